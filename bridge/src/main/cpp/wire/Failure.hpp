// OCCT's exceptions, whose classes version 8.0 has rebuilt.
#pragma once

#include <Standard_ErrorHandler.hxx>
#include <Standard_Failure.hxx>
#include <Standard_Version.hxx>

namespace locus {

// Returns a failure's message, or its type if it has none.
inline const char* describe(const Standard_Failure& failure) {
#if OCC_VERSION_MAJOR >= 8
  return *failure.what() ? failure.what() : failure.ExceptionType();
#else
  return *failure.GetMessageString() ? failure.GetMessageString() : failure.DynamicType()->Name();
#endif
}

// Leaves a signal handler for the nearest OCC_CATCH_SIGNALS, which throws the failure.
template <typename Failure>
void jumpWith(const char* message) {
#if OCC_VERSION_MAJOR >= 8
  Standard_ErrorHandler::Abort(Failure(message));
#else
  Failure::NewInstance(message)->Jump();
#endif
}

}  // namespace locus
