// A program whose OCCT is static, or bound to itself, may never call the shim, and its user would
// believe that Locus is at work. So the program is looked into at its start, and the libraries that
// it has opened since at its end. Static OCCT is recognised by the type name of its Boolean filler,
// which survives stripping.

#include <dlfcn.h>
#include <errno.h>
#include <link.h>
#include <string.h>

#include "shim/Host.hpp"

namespace {

constexpr char kTypeName[] = "18BOPAlgo_PaveFiller";

// The name stands alone in type information; in a symbol that is only imported, a letter leads.
bool holdsTypeName(const char* start, size_t size) {
  const char* end = start + size;
  for (const char* at = start; at < end; at++) {
    at = static_cast<const char*>(memmem(at, end - at, kTypeName, sizeof kTypeName));
    if (!at) return false;
    if (at != kTypeName && (at == start || at[-1] < 'A' || at[-1] > 'Z')) return true;
  }
  return false;
}

int inspect(dl_phdr_info* file, size_t, void* programOnly) {
  const char* name = *file->dlpi_name ? file->dlpi_name : program_invocation_name;
  for (int i = 0; i < file->dlpi_phnum && !strstr(name, "libTKBO."); i++) {
    const ElfW(Phdr)& segment = file->dlpi_phdr[i];
    const char* start = reinterpret_cast<const char*>(file->dlpi_addr + segment.p_vaddr);
    if (segment.p_type == PT_LOAD && (segment.p_flags & (PF_R | PF_W)) == PF_R &&
        holdsTypeName(start, segment.p_filesz)) {
      locus::standAside("Open CASCADE is linked statically into", name);
      return 1;
    }
  }
  return programOnly != nullptr;
}

int isSharedOcct(dl_phdr_info* file, size_t, void*) {
  return strstr(file->dlpi_name, "libTKernel.") != nullptr;
}

void search(bool programOnly) {
  for (int i = 0; const char* file = locus::loadedFile(i); i++) {
    if (strstr(file, "libTKBO.")) locus::bypassesShim(file);
  }
  if (!dl_iterate_phdr(isSharedOcct, nullptr)) {
    dl_iterate_phdr(inspect, programOnly ? &programOnly : nullptr);
  }
}

__attribute__((constructor)) void atStart() { search(true); }

__attribute__((destructor)) void atEnd() { search(false); }

}  // namespace
