// What every native method shares: a guard round its body, and conversions.
#pragma once

#include <jni.h>

#include <TopoDS_Shape.hxx>
#include <chrono>
#include <clocale>
#include <exception>

#include "wire/Failure.hpp"
#include "wire/Wire.hpp"

// Declares a static method of dev.locus.occt.jni.Native.
#define NATIVE(type, name, ...)                                                                \
  extern "C" JNIEXPORT type JNICALL Java_dev_locus_occt_jni_Native_##name(JNIEnv* env, jclass, \
                                                                          ##__VA_ARGS__)

namespace locus {

// Marks the thread as running OCCT or Java. In OCCT, numbers have a decimal point whatever the
// user's locale, and a fault becomes an exception.
class Running {
 public:
  enum Code { Unknown, Occt, Java };
  explicit Running(Code code);
  ~Running();

 private:
  Code before_;
  locale_t locale_;
};

JavaVM* virtualMachine();

void throwToJava(JNIEnv* env, const char* message);

// Runs the body of a native method, and turns whatever it throws into an OcctException.
template <typename Body>
auto guarded(JNIEnv* env, Body body) -> decltype(body()) {
  Running running(Running::Occt);
  try {
    OCC_CATCH_SIGNALS
    return body();
  } catch (const Standard_Failure& failure) {
    throwToJava(env, describe(failure));
  } catch (const std::exception& failure) {
    throwToJava(env, failure.what());
  } catch (...) {
    throwToJava(env, "an unknown exception");
  }
  return decltype(body())();
}

Numbers fromJava(JNIEnv* env, jdoubleArray array);
jdoubleArray toJava(JNIEnv* env, const Numbers& numbers);

// Java holds shapes by number, never by address, so a stale number is an error and not a crash.
jlong keep(const TopoDS_Shape& shape);
TopoDS_Shape shapeOf(jlong id);

class Stopwatch {
 public:
  double nanoseconds() const {
    return std::chrono::duration<double, std::nano>(Clock::now() - start_).count();
  }

 private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point start_ = Clock::now();
};

}  // namespace locus
