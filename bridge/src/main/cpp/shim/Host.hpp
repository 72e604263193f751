// What the shim finds out about the OCCT of the process that it was loaded into.
#pragma once

#pragma GCC visibility push(hidden)
namespace locus {

// Returns the function that a call from this address would have reached without the shim.
void* findOriginal(const void* caller, const char* symbol);

// Returns a hook by name, if the original lies in the OCCT that the hooks were compiled against.
// Otherwise tells the user so, once, and returns null.
void* findHook(const void* original, const char* name);

// Says, once, why the program keeps its own intersector.
void standAside(const char* reason, const char* detail);

}  // namespace locus
#pragma GCC visibility pop
