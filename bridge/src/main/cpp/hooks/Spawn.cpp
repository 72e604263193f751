#include "hooks/Spawn.hpp"

#include <fcntl.h>
#include <sched.h>
#include <signal.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>
#include <cstring>
#include <sstream>
#include <string>
#include <vector>

namespace locus {
namespace {

std::vector<std::string> commandLine(const char* java, const char* classPath) {
  std::vector<std::string> words = {java};
  if (const char* file = getenv("LOCUS_OPTIONS_FILE")) words.push_back(std::string("@") + file);
  // Most programs have few curved pairs. The optimising compiler would cost them more time than it
  // saves, so it waits for ten times the usual number of calls.
  words.insert(words.end(),
               {"-XX:Tier4InvocationThreshold=50000", "-XX:Tier4MinInvocationThreshold=6000",
                "-XX:Tier4CompileThreshold=150000", "-XX:Tier4BackEdgeThreshold=400000"});
  if (const char* classes = getenv("LOCUS_CLASS_DATA")) {
    words.push_back(std::string("-XX:SharedArchiveFile=") + classes);
  }
  const char* options = getenv("LOCUS_JAVA_OPTS");
  std::istringstream given(options ? options : "");
  for (std::string word; given >> word;) words.push_back(word);
  words.insert(words.end(), {"-cp", classPath, "dev.locus.occt.hook.Server"});
  return words;
}

struct Launch {
  std::vector<std::string> words;
  std::string locale;
  pid_t server = 0;
  posix_spawn_file_actions_t files;
  posix_spawnattr_t attributes;
  std::vector<const char*> arguments;
  std::vector<const char*> environment;

  Launch(const char* java, const char* classPath, int socket) {
    words = commandLine(java, classPath);
    for (const std::string& word : words) arguments.push_back(word.c_str());
    arguments.push_back(nullptr);
    if (const char* name = getenv("LOCUS_JAVA_LOCALE")) {
      locale = std::string("LC_ALL=") + name;
      environment.push_back(locale.c_str());
    }
    // The host's libraries and locale, and the shim, are no business of the JVM.
    for (char** entry = environ; *entry; entry++) {
      if (strncmp(*entry, "LD_", 3) != 0 && strncmp(*entry, "LC_", 3) != 0)
        environment.push_back(*entry);
    }
    environment.push_back(nullptr);
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, socket, STDIN_FILENO);
    posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO);
    posix_spawn_file_actions_addclosefrom_np(&files, STDERR_FILENO + 1);
    sigset_t none;
    sigemptyset(&none);
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, &none);
    // In a session of its own, the JVM does not get the terminal's Ctrl-C.
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGMASK);
  }

  ~Launch() {
    posix_spawn_file_actions_destroy(&files);
    posix_spawnattr_destroy(&attributes);
  }
};

int launch(void* data) {
  auto* plan = static_cast<Launch*>(data);
  return posix_spawn(&plan->server, plan->arguments[0], &plan->files, &plan->attributes,
                     const_cast<char**>(plan->arguments.data()),
                     const_cast<char**>(plan->environment.data()));
}

// The JVM's parent is a clone that ends at once and has no exit signal. Unlike a fork, that sends
// the host no SIGCHLD, is hidden from its wait() and copies none of its memory.
bool launchDetached(Launch& plan) {
  constexpr size_t kStackBytes = 256 * 1024;
  std::vector<char> stack(kStackBytes);
  sigset_t all, before;
  sigfillset(&all);
  pthread_sigmask(SIG_SETMASK, &all, &before);
  pid_t parent = clone(launch, stack.data() + stack.size(), CLONE_VM | CLONE_VFORK, &plan);
  int status = -1;
  if (parent > 0) waitpid(parent, &status, __WCLONE);
  pthread_sigmask(SIG_SETMASK, &before, nullptr);
  return status == 0;
}

}  // namespace

Server spawnServer() {
  const char* java = getenv("LOCUS_JAVA");
  const char* classPath = getenv("LOCUS_CLASSPATH");
  int ends[2];
  if (!java || !classPath || socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) {
    return {};
  }
  Launch plan(java, classPath, ends[1]);
  // A host that has closed a standard stream must not find the socket in its place.
  int socket = launchDetached(plan) ? fcntl(ends[0], F_DUPFD_CLOEXEC, STDERR_FILENO + 1) : -1;
  close(ends[0]);
  close(ends[1]);
  return {socket, plan.server};
}

}  // namespace locus
