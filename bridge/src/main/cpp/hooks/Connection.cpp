#include "hooks/Connection.hpp"

#include <poll.h>
#include <signal.h>
#include <sys/socket.h>
#include <unistd.h>

#include <algorithm>

namespace locus {
namespace {

using namespace std::chrono;

// Beyond its time limit, a JVM gets this long to start, to notice the limit and to say so.
constexpr seconds kGrace(3);

// How often a waiting thread asks whether its user has cancelled.
constexpr milliseconds kBetweenPolls(50);

// A longer limit would overflow the clock.
constexpr double kMostSeconds = 1e9;

steady_clock::time_point now() { return steady_clock::now(); }

}  // namespace

Connection::~Connection() {
  if (server.socket >= 0) close(server.socket);
}

bool Connection::hasGreeted() {
  std::lock_guard<std::mutex> lock(mutex_);
  return greeted_;
}

Connection::Outcome Connection::exchange(const Numbers& request, double limit, const Stop& stop,
                                         Numbers& reply) {
  limit = std::min(limit, kMostSeconds);
  Time deadline = now() + kGrace + duration_cast<nanoseconds>(duration<double>(limit));
  std::unique_lock<std::mutex> lock(mutex_);
  double id = ++lastId_;
  std::optional<Numbers>& slot = awaited_[id];
  lock.unlock();
  bool sent = server.socket >= 0 && send(id, request, limit, deadline);
  bool cancelled = false;
  lock.lock();
  while (sent && !slot && !broken_ && !cancelled && now() < deadline) {
    if (reading_) {
      changed_.wait_for(lock, kBetweenPolls);
    } else {
      readOne(lock, deadline);
    }
    lock.unlock();
    cancelled = stop && stop();
    lock.lock();
  }
  std::optional<Numbers> answer = std::move(awaited_.extract(id).mapped());
  lock.unlock();
  if (answer) {
    reply = std::move(*answer);
    return Answered;
  }
  return cancelled && send(-id, {}, 0, now() + kGrace) ? Cancelled : giveUp(deadline);
}

Connection::Outcome Connection::giveUp(Time deadline) {
  std::lock_guard<std::mutex> lock(mutex_);
  // While the other end is open the JVM lives, so its number has not gone to another process.
  if (server.socket >= 0 && !isReady(POLLRDHUP, now())) kill(-server.process, SIGKILL);
  broken_ = true;
  return now() < deadline ? Gone : Stalled;
}

bool Connection::send(double id, const Numbers& request, double limit, Time deadline) {
  std::unique_lock<std::timed_mutex> lock(sendMutex_, deadline);
  double head[3] = {id, double(request.size()), limit};
  return lock && transfer(head, 3, true, deadline) &&
         transfer(request.data(), request.size(), true, deadline);
}

void Connection::readOne(std::unique_lock<std::mutex>& lock, Time deadline) {
  reading_ = true;
  lock.unlock();
  double head[2];
  bool begun = isReady(POLLIN, now() + kBetweenPolls);
  bool read = begun && transfer(head, 2, false, deadline);
  Numbers body(read ? size_t(head[1]) : 0);
  read = read && transfer(body.data(), body.size(), false, deadline);
  lock.lock();
  if (read && awaited_.count(head[0])) awaited_[head[0]] = std::move(body);
  greeted_ |= read;
  broken_ |= begun && !read;
  reading_ = false;
  changed_.notify_all();
}

bool Connection::isReady(short event, Time deadline) const {
  pollfd socket = {server.socket, event, 0};
  do {
    milliseconds left = ceil<milliseconds>(deadline - now());
    if (poll(&socket, 1, std::clamp(left, milliseconds(0), kBetweenPolls).count()) > 0) return true;
  } while (now() < deadline);
  return false;
}

bool Connection::transfer(const double* numbers, size_t count, bool out, Time deadline) const {
  char* at = reinterpret_cast<char*>(const_cast<double*>(numbers));
  for (size_t left = count * sizeof(double); left > 0;) {
    if (!isReady(out ? POLLOUT : POLLIN, deadline)) return false;
    ssize_t done = out ? ::send(server.socket, at, left, MSG_NOSIGNAL | MSG_DONTWAIT)
                       : recv(server.socket, at, left, MSG_DONTWAIT);
    if (done < 0 && (errno == EINTR || errno == EAGAIN)) continue;
    if (done <= 0) return false;
    at += done;
    left -= done;
  }
  return true;
}

}  // namespace locus
