// The engine of the drop-in: a JVM in a process of its own, started on first need. Inside the
// host, a JVM would take over signals, the locale and the main thread's stack, and would not
// survive a fork.

#include <pthread.h>
#include <unistd.h>

#include <cstdio>
#include <memory>
#include <sstream>

#include "hooks/Connection.hpp"

namespace locus {
namespace {

// How long a user waits before OCCT takes over, unless LOCUS_TIMEOUT is set.
constexpr double kSecondsForPair = 10, kSecondsForBoolean = 30;

double secondsFor(const Numbers& request) {
  const char* setting = getenv("LOCUS_TIMEOUT");
  std::istringstream text(setting ? setting : "");
  text.imbue(std::locale::classic());
  if (double seconds; text >> seconds && seconds > 0) return seconds;
  return request.front() == double(Question::Boolean) ? kSecondsForBoolean : kSecondsForPair;
}

class Sidecar : public Engine {
 public:
  Numbers ask(const Numbers& request, const Stop& stop) override {
    std::shared_ptr<Connection> used = connect();
    if (!used) throw Standard_Failure("Java is not running");
    Numbers reply;
    Connection::Outcome outcome = used->exchange(request, secondsFor(request), stop, reply);
    if (outcome == Connection::Answered) return reply;
    if (outcome == Connection::Cancelled) throw Standard_Failure("the program has cancelled it");
    lose(used, outcome == Connection::Gone && !used->hasGreeted());
    throw Standard_Failure(outcome == Connection::Gone ? "Java is not running"
                                                       : "Java did not answer in time");
  }

  bool buildsSolids() const override { return true; }

  // After a fork the socket belongs to the parent, and the locks to threads that are gone.
  void abandon() {
    if (connection_) close(connection_->server.socket);
  }

 private:
  static constexpr int kMostStarts = 3;

  std::shared_ptr<Connection> connect() {
    std::lock_guard<std::mutex> lock(mutex_);
    if (!connection_ && starts_ < kMostStarts) {
      starts_++;
      connection_ = std::make_shared<Connection>();
    }
    return connection_;
  }

  void lose(const std::shared_ptr<Connection>& lost, bool neverStarted) {
    std::lock_guard<std::mutex> lock(mutex_);
    if (lost != connection_) return;
    connection_.reset();
    if (neverStarted) starts_ = kMostStarts;
    if (starts_ == kMostStarts) {
      dprintf(2, "locus: Java %s. The program goes on with its own intersector.\n",
              neverStarted ? "does not start" : "keeps stopping or stalling");
    }
  }

  std::mutex mutex_;
  std::shared_ptr<Connection> connection_;
  int starts_ = 0;
};

// Never destroyed: the host's threads may still be at work while it exits.
Sidecar* sidecar = [] {
  pthread_atfork(nullptr, nullptr, [] {
    sidecar->abandon();
    sidecar = new Sidecar;
  });
  return new Sidecar;
}();

}  // namespace

Engine* (*currentEngine)() = []() -> Engine* { return sidecar; };

}  // namespace locus
