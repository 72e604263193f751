#include "shim/Host.hpp"

#include <dlfcn.h>
#include <limits.h>
#include <link.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <Standard_Version.hxx>

namespace locus {
namespace {

const char* fileOf(const void* address) {
  Dl_info info;
  return dladdr(address, &info) && info.dli_fname ? info.dli_fname : "";
}

const char* shimFile() { return fileOf(reinterpret_cast<const void*>(&findOriginal)); }

// Looks in a loaded file and in the files that it needs. RTLD_NEXT would miss an OCCT that the
// host opened privately, as Python and DRAW do.
void* findIn(const char* file, const char* symbol) {
  void* library = *file ? dlopen(file, RTLD_LAZY | RTLD_NOLOAD) : nullptr;
  void* found = library ? dlsym(library, symbol) : nullptr;
  return found && strcmp(fileOf(found), shimFile()) != 0 ? found : nullptr;
}

}  // namespace

const char* loadedFile(int index) {
  struct Search {
    int left;
    const char* name;
  } search = {index, nullptr};
  dl_iterate_phdr(
      [](dl_phdr_info* info, size_t, void* data) -> int {
        auto* state = static_cast<Search*>(data);
        if (state->left-- == 0) state->name = info->dlpi_name;
        return state->name != nullptr;
      },
      &search);
  return search.name;
}

namespace {

bool endsWith(const char* text, const char* end) {
  return strlen(text) >= strlen(end) && strcmp(text + strlen(text) - strlen(end), end) == 0;
}

// The hooks depend on the layout of OCCT's classes, which any release may change, and must link
// to the very copy that the host uses.
bool isOurOcct(const char* file, const char* realFile) {
  return endsWith(realFile, ".so." OCC_VERSION_COMPLETE) &&
         endsWith(file, strstr(OCCT_SONAME, ".so")) &&
         dlopen(OCCT_SONAME, RTLD_LAZY | RTLD_NOLOAD) != nullptr;
}

}  // namespace

void* findOriginal(const void* caller, const char* symbol) {
  void* found = findIn(fileOf(caller), symbol);
  for (int i = 0; !found && loadedFile(i); i++) found = findIn(loadedFile(i), symbol);
  return found;
}

void* findHook(const void* original, const char* name) {
  char path[PATH_MAX];
  const char* file = fileOf(original);
  const char* realFile = realpath(file, path) ? path : file;
  if (!name || !isOurOcct(file, realFile)) {
    standAside("Locus was built for shared Open CASCADE " OCC_VERSION_COMPLETE ", not for",
               realFile);
    return nullptr;
  }
  if (bypassesShim(file)) return nullptr;
  const char* shim = shimFile();
  const char* slash = strrchr(shim, '/');
  snprintf(path, sizeof path, "%.*sliblocus-hooks.so", slash ? int(slash + 1 - shim) : 0, shim);
  void* hooks = dlopen(path, RTLD_NOW);
  void* hook = hooks ? dlsym(hooks, name) : nullptr;
  if (!hook) standAside("the hooks did not load:", dlerror());
  return hook;
}

// A table of virtual functions is bound when its library is loaded, and as the library's calls are.
bool bypassesShim(const char* file) {
  void* own = findIn(file, BUILD);
  void* table = findIn(file, "_ZTV11BOPAlgo_BOP");
  Dl_info info;
  void* entry = nullptr;
  if (!own || !table || !dladdr1(table, &info, &entry, RTLD_DL_SYMENT) || !entry) return false;
  bool bound = memmem(table, static_cast<ElfW(Sym)*>(entry)->st_size, &own, sizeof own) != nullptr;
  if (bound)
    standAside("no hook can reach a library linked with -Bsymbolic-functions, as is", file);
  return bound;
}

void standAside(const char* reason, const char* detail) {
  static bool said = false;
  const char* preloaded = getenv("LD_PRELOAD");
  if (preloaded && strstr(preloaded, "liblocus-shim") &&
      !__atomic_exchange_n(&said, true, __ATOMIC_RELAXED)) {
    dprintf(2,
            "locus: %s %s. The program keeps its own intersector. Locus's FreeCAD add-on works "
            "with any Open CASCADE: see 'locus install-freecad --help'.\n",
            reason, detail);
  }
}

}  // namespace locus
