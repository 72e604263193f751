// What the shim finds out about the OCCT of the process that it was loaded into.
#pragma once

#define BUILD \
  "_ZN15BOPAlgo_Builder15PerformInternalERK18BOPAlgo_PaveFillerRK21Message_ProgressRange"

#pragma GCC visibility push(hidden)
namespace locus {

// Returns the name of the loaded file with an index, or null past the last.
const char* loadedFile(int index);

// Returns the function that a call from this address would have reached without the shim.
void* findOriginal(const void* caller, const char* symbol);

// Returns a hook by name, if the original lies in the OCCT that the hooks were compiled against.
// Otherwise tells the user so, once, and returns null.
void* findHook(const void* original, const char* name);

// Returns whether a loaded TKBO calls its own functions directly, past the shim, and if so tells
// the user. That is what linking it with -Bsymbolic-functions does.
bool bypassesShim(const char* file);

// Says, once, why the program keeps its own intersector. Outside the drop-in it says nothing.
void standAside(const char* reason, const char* detail);

}  // namespace locus
#pragma GCC visibility pop
