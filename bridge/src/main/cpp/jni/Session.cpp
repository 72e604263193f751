#include "jni/Session.hpp"

#include <OSD_Parallel.hxx>
#include <OSD_ThreadPool.hxx>

#include "jni/Jni.hpp"

namespace locus {
namespace {

thread_local Session* own = nullptr;
std::atomic<Session*> parallel{nullptr};

// A call into Java, which leaves behind no local reference and no pending exception. One of OCCT's
// workers joins the JVM for this call only: it outlives the JVM, and could not leave it then.
class Upcall {
 public:
  Upcall() {
    void** slot = reinterpret_cast<void**>(&env);
    visiting_ = virtualMachine()->GetEnv(slot, JNI_VERSION_1_8) != JNI_OK;
    if (visiting_ && virtualMachine()->AttachCurrentThreadAsDaemon(slot, nullptr) != JNI_OK) {
      throw Standard_Failure("a thread could not join the JVM");
    }
    env->PushLocalFrame(4);
  }

  ~Upcall() {
    env->ExceptionClear();
    env->PopLocalFrame(nullptr);
    if (visiting_) virtualMachine()->DetachCurrentThread();
  }

  JNIEnv* env;

 private:
  Running java_{Running::Java};
  bool visiting_;
};

}  // namespace

Session::Session(JNIEnv* env, jobject listener, bool hooked, int threads)
    : env_(env), hooked_(hooked) {
  {
    Running java(Running::Java);
    listener_ = env->NewGlobalRef(listener);
    jclass type = env->GetObjectClass(listener);
    answer_ = env->GetMethodID(type, "answer", "([D)[D");
    fellBack_ = env->GetMethodID(type, "fellBack", "(Ljava/lang/String;)V");
    proceed_ = env->GetMethodID(type, "proceed", "(D)Z");
  }
  Session* none = nullptr;
  hasWorkers_ = threads > 1 && parallel.compare_exchange_strong(none, this);
  if (hasWorkers_) {
    OSD_Parallel::SetUseOcctThreads(true);
    const Handle(OSD_ThreadPool)& pool = OSD_ThreadPool::DefaultPool();
    if (!pool->IsInUse()) pool->Init(Min(threads, OSD_Parallel::NbLogicalProcessors()));
    pool->SetNbDefaultThreadsToLaunch(pool->NbThreads());
  }
  own = this;
}

Session::~Session() {
  own = nullptr;
  if (hasWorkers_) parallel = nullptr;
  Running java(Running::Java);
  env_->DeleteGlobalRef(listener_);
}

bool Session::isParallel() { return parallel != nullptr; }

Engine* Session::current() {
  void* env;
  bool worker = virtualMachine()->GetEnv(&env, JNI_VERSION_1_8) != JNI_OK;
  Session* session = worker ? parallel.load() : own;
  return session && session->hooked_ ? session : nullptr;
}

Numbers Session::ask(const Numbers& request, const Stop&) {
  Upcall call;
  jdoubleArray question = toJava(call.env, request);
  jobject reply = question ? call.env->CallObjectMethod(listener_, answer_, question) : nullptr;
  if (call.env->ExceptionCheck()) throw Standard_Failure("Java ran out of memory or stack");
  return fromJava(call.env, static_cast<jdoubleArray>(reply));
}

void Session::fellBack(const std::string& reason) {
  Upcall call;
  jstring text = call.env->NewStringUTF(reason.c_str());
  if (text) call.env->CallVoidMethod(listener_, fellBack_, text);
}

bool Session::proceed(double done) {
  return Upcall().env->CallBooleanMethod(listener_, proceed_, done);
}

}  // namespace locus
