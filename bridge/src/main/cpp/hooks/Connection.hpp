// The socket to one JVM, which dev.locus.occt.hook.Server answers.
//
// Messages are doubles. A request is an id, a count, a time limit in seconds and that many numbers;
// with the id negated, it withdraws an earlier one. A reply is an id, a count and the numbers. The
// JVM greets with the id 0. Threads send freely; whichever of them is waiting reads the next reply
// and leaves it for its owner.
#pragma once

#include <chrono>
#include <condition_variable>
#include <map>
#include <mutex>
#include <optional>

#include "hooks/Engine.hpp"
#include "hooks/Spawn.hpp"

namespace locus {

class Connection {
 public:
  enum Outcome { Answered, Cancelled, Stalled, Gone };

  ~Connection();

  // Waits a little longer than the time limit. A JVM that has not answered by then is killed.
  Outcome exchange(const Numbers& request, double seconds, const Stop& stop, Numbers& reply);

  bool hasGreeted();

  const Server server = spawnServer();

 private:
  using Time = std::chrono::steady_clock::time_point;

  bool send(double id, const Numbers& request, double seconds, Time deadline);
  void readOne(std::unique_lock<std::mutex>& lock, Time deadline);
  bool isReady(short event, Time deadline) const;
  bool transfer(const double* numbers, size_t count, bool out, Time deadline) const;
  Outcome giveUp(Time deadline);

  std::timed_mutex sendMutex_;
  std::mutex mutex_;
  std::condition_variable changed_;
  double lastId_ = 0;
  std::map<double, std::optional<Numbers>> awaited_;
  bool greeted_ = false;
  bool reading_ = false;
  bool broken_ = false;
};

}  // namespace locus
