#include "hooks/Pair.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <BRepTools.hxx>
#include <chrono>
#include <fstream>

namespace locus {
namespace {

double milliseconds() {
  using namespace std::chrono;
  return duration<double, std::milli>(steady_clock::now().time_since_epoch()).count();
}

std::string nameOf(const Handle(Standard_Transient) & geometry) {
  std::string type = geometry ? geometry->DynamicType()->Name() : "nothing";
  return type.substr(type.find('_') + 1);
}

}  // namespace

Pair::Pair(Engine& engine, const char* kind, const Handle(Standard_Transient) & a,
           const Handle(Standard_Transient) & b)
    : Pair(engine, std::string(kind) + " " + nameOf(a) + " " + nameOf(b)) {}

Pair::Pair(Engine& engine, std::string name)
    : engine_(engine), name_(std::move(name)), start_(milliseconds()) {}

void Pair::keep(const TopoDS_Shape& a, const TopoDS_Shape& b) {
  shapes_[0] = a;
  shapes_[1] = b;
}

void Pair::route(const std::string& why) {
  routed_ = true;
  engine_.routed();
  log("occt", why);
}

Reader Pair::ask(const Writer& request, const Stop& stop) {
  Reader reply(engine_.ask(request.numbers, stop));
  std::string failure = reply.text();
  if (!failure.empty()) throw Standard_Failure(failure.c_str());
  return reply;
}

void Pair::fail(const std::string& reason) {
  engine_.fellBack(name_ + ": " + reason);
  log("fallback", reason + save(reason));
}

// Writes a new folder under $LOCUS_CASES, and returns a remark for the log.
std::string Pair::save(const std::string& reason) const {
  const char* cases = getenv("LOCUS_CASES");
  if (!cases || !*cases || shapes_[0].IsNull() || shapes_[1].IsNull()) return "";
  mkdir(cases, 0777);
  std::string folder = std::string(cases) + "/pair-XXXXXX";
  bool saved = mkdtemp(folder.data()) &&
               BRepTools::Write(shapes_[0], (folder + "/a.brep").c_str()) &&
               BRepTools::Write(shapes_[1], (folder + "/b.brep").c_str()) &&
               std::ofstream(folder + "/note.txt") << name_ << ": " << reason << "\n";
  return (saved ? "; saved in " : "; could not be saved in ") + folder;
}

void Pair::log(const char* solver, const std::string& remark) const {
  if (!isLogged()) return;
  long microseconds = long(1000 * (milliseconds() - start_));
  append(std::string(solver) + " " + name_ + " " + std::to_string(microseconds) + "us" +
         (remark.empty() ? "" : " " + remark) + "\n");
}

bool Pair::isLogged() {
  const char* path = getenv("LOCUS_LOG");
  return path && *path;
}

// One write to a file in append mode, so that lines of several threads and processes stay whole.
void Pair::append(const std::string& lines) {
  if (!isLogged()) return;
  const char* path = getenv("LOCUS_LOG");
  bool toStderr = std::string(path) == "-";
  int file = toStderr ? 2 : open(path, O_WRONLY | O_APPEND | O_CREAT | O_CLOEXEC, 0666);
  if (file < 0) return;
  [[maybe_unused]] ssize_t written = write(file, lines.data(), lines.size());
  if (!toStderr) close(file);
}

}  // namespace locus
