// The engine of the drop-in: a JVM in a process of its own, started on first need. Inside the
// host, a JVM would take over signals, the locale and the main thread's stack, and would not
// survive a fork.
//
// A message is an id, a count and that many numbers, all doubles. Threads send freely; whichever
// of them is waiting reads the next reply and leaves it for its owner.

#include <pthread.h>
#include <sys/socket.h>
#include <unistd.h>

#include <condition_variable>
#include <cstdio>
#include <map>
#include <memory>
#include <mutex>

#include "hooks/Engine.hpp"
#include "hooks/Spawn.hpp"

namespace locus {
namespace {

class Connection {
 public:
  const int socket = spawnServer();

  ~Connection() {
    if (socket >= 0) close(socket);
  }

  // Returns false if the JVM is gone.
  bool exchange(const Numbers& request, Numbers& reply) {
    std::unique_lock<std::mutex> sending(sendMutex_);
    double id = ++lastId_;
    double head[2] = {id, double(request.size())};
    if (!transfer(head, 2, true) || !transfer(request.data(), request.size(), true)) return false;
    sending.unlock();
    std::unique_lock<std::mutex> lock(mutex_);
    while (!replies_.count(id)) {
      if (broken_) return false;
      if (reading_) {
        changed_.wait(lock);
      } else {
        readOne(lock);
      }
    }
    reply = std::move(replies_.extract(id).mapped());
    return true;
  }

 private:
  void readOne(std::unique_lock<std::mutex>& lock) {
    reading_ = true;
    lock.unlock();
    double head[2];
    bool read = transfer(head, 2, false);
    Numbers body(read ? size_t(head[1]) : 0);
    read = read && transfer(body.data(), body.size(), false);
    lock.lock();
    if (read) replies_[head[0]] = std::move(body);
    broken_ = !read;
    reading_ = false;
    changed_.notify_all();
  }

  bool transfer(const double* numbers, size_t count, bool out) {
    char* at = reinterpret_cast<char*>(const_cast<double*>(numbers));
    for (size_t left = count * sizeof(double); left > 0;) {
      ssize_t done = out ? send(socket, at, left, MSG_NOSIGNAL) : recv(socket, at, left, 0);
      if (done < 0 && errno == EINTR) continue;
      if (done <= 0) return false;
      at += done;
      left -= done;
    }
    return true;
  }

  std::mutex sendMutex_;
  double lastId_ = 0;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::map<double, Numbers> replies_;
  bool reading_ = false;
  bool broken_ = false;
};

class Sidecar : public Engine {
 public:
  Numbers ask(const Numbers& request) override {
    Numbers reply;
    std::shared_ptr<Connection> used = connect();
    if (used && used->exchange(request, reply)) return reply;
    std::lock_guard<std::mutex> lock(mutex_);
    if (used && used == connection_) {
      connection_.reset();
      if (starts_ == kMostStarts) {
        dprintf(2,
                "locus: Java does not start or keeps stopping. The program goes on with its own "
                "intersector.\n");
      }
    }
    throw Standard_Failure("Java is not running");
  }

  // After a fork the socket belongs to the parent, and the locks to threads that are gone.
  void abandon() {
    if (connection_) close(connection_->socket);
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
