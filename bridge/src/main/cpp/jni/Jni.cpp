#include "jni/Jni.hpp"

#include <signal.h>

#include <Message.hxx>
#include <Message_Messenger.hxx>
#include <OSD_SIGSEGV.hxx>
#include <Standard_Version.hxx>
#include <iostream>
#include <mutex>
#include <unordered_map>

#include "jni/Session.hpp"

namespace locus {
namespace {

JavaVM* machine;
jclass exceptionClass;
struct sigaction javaHandler;

// Initial-exec storage is never allocated on first use, so a signal handler may read it.
__attribute__((tls_model("initial-exec"))) thread_local Running::Code running = Running::Unknown;

std::mutex shapesMutex;
auto& shapes = *new std::unordered_map<jlong, TopoDS_Shape>;
jlong lastShape = 0;

bool isOcctWorker() {
  void* env;
  return running == Running::Unknown && Session::isParallel() &&
         machine->GetEnv(&env, JNI_VERSION_1_8) == JNI_EDETACHED;
}

// OCCT dereferences null on some damaged shapes, and counts on its own handler to turn that into
// an exception. That handler would break the JVM, which uses the signal, so this one sorts them.
void onFault(int signal, siginfo_t* info, void* context) {
  if (running != Running::Occt && !isOcctWorker()) {
    return javaHandler.sa_sigaction(signal, info, context);
  }
  pthread_sigmask(SIG_SETMASK, &static_cast<ucontext_t*>(context)->uc_sigmask, nullptr);
  jumpWith<OSD_SIGSEGV>("Open CASCADE made an invalid memory access");
}

void catchFaults() {
  sigaction(SIGSEGV, nullptr, &javaHandler);
  if (javaHandler.sa_flags & SA_SIGINFO) {
    struct sigaction handler = javaHandler;
    handler.sa_sigaction = onFault;
    sigaction(SIGSEGV, &handler, nullptr);
  }
}

}  // namespace

Running::Running(Code code) : before_(running) {
  static const locale_t plain = newlocale(LC_ALL_MASK, "C", nullptr);
  locale_ = uselocale(code == Occt ? plain : LC_GLOBAL_LOCALE);
  running = code;
}

Running::~Running() {
  running = before_;
  uselocale(locale_);
}

JavaVM* virtualMachine() { return machine; }

void throwToJava(JNIEnv* env, const char* message) {
  Running java(Running::Java);
  if (!env->ExceptionCheck()) env->ThrowNew(exceptionClass, message);
}

Numbers fromJava(JNIEnv* env, jdoubleArray array) {
  Running java(Running::Java);
  Numbers numbers(env->GetArrayLength(array));
  env->GetDoubleArrayRegion(array, 0, numbers.size(), numbers.data());
  return numbers;
}

jdoubleArray toJava(JNIEnv* env, const Numbers& numbers) {
  Running java(Running::Java);
  jdoubleArray array = env->NewDoubleArray(numbers.size());
  if (array) env->SetDoubleArrayRegion(array, 0, numbers.size(), numbers.data());
  return array;
}

jlong keep(const TopoDS_Shape& shape) {
  if (shape.IsNull()) throw Standard_Failure("there is no shape");
  std::lock_guard<std::mutex> lock(shapesMutex);
  shapes[++lastShape] = shape;
  return lastShape;
}

TopoDS_Shape shapeOf(jlong id) {
  std::lock_guard<std::mutex> lock(shapesMutex);
  auto found = shapes.find(id);
  if (found == shapes.end()) throw Standard_Failure("the shape is closed");
  return found->second;
}

NATIVE(void, release, jlong id) {
  guarded(env, [&] {
    std::unique_lock<std::mutex> lock(shapesMutex);
    auto last = shapes.extract(id);
    lock.unlock();
  });
}

NATIVE(jstring, version) { return env->NewStringUTF(OCC_VERSION_COMPLETE); }

extern "C" JNIEXPORT jint JNI_OnLoad(JavaVM* vm, void*) {
  JNIEnv* env;
  machine = vm;
  if (vm->GetEnv(reinterpret_cast<void**>(&env), JNI_VERSION_1_8) != JNI_OK) return JNI_ERR;
  jclass found = env->FindClass("dev/locus/occt/OcctException");
  if (!found) return JNI_ERR;
  exceptionClass = static_cast<jclass>(env->NewGlobalRef(found));
  // Standard output belongs to the Java program.
  Message::DefaultMessenger()->ChangePrinters().Clear();
  std::cout.setstate(std::ios::failbit);
  currentEngine = Session::current;
  catchFaults();
  return JNI_VERSION_1_8;
}

}  // namespace locus
