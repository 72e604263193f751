// One Boolean that Java has asked for. While it lives, the hooks call its Java object.
#pragma once

#include <jni.h>

#include <atomic>

#include "hooks/Engine.hpp"

namespace locus {

class Session : public Engine {
 public:
  // The listener is a dev.locus.occt.jni.Listener. Unhooked, it hears only of progress.
  Session(JNIEnv* env, jobject listener, bool hooked, int threads);
  ~Session() override;

  // OCCT's workers cannot tell whom they work for, so one session at a time may use them.
  bool hasWorkers() const { return hasWorkers_; }
  bool isHooked() const { return hooked_; }
  static bool isParallel();
  static Engine* current();

  Numbers ask(const Numbers& request, const Stop&) override;
  void routed() override { routedPairs++; }
  void fellBack(const std::string& reason) override;

  // Reports the share of work done, and returns whether to go on.
  bool proceed(double done);

  std::atomic<int> routedPairs{0};

 private:
  JNIEnv* env_;
  jobject listener_;
  jmethodID answer_, fellBack_, proceed_;
  bool hooked_;
  bool hasWorkers_ = false;
};

}  // namespace locus
