// Starts the JVM that answers a host's hooks.
#pragma once

#include <sys/types.h>

namespace locus {

struct Server {
  int socket = -1;
  pid_t process = 0;  // It leads a process group.
};

// Starts $LOCUS_JAVA with the class path $LOCUS_CLASSPATH and returns a socket that is connected
// to its standard input, or -1. The host sees no child process and no signal; the JVM ends when
// the socket closes.
Server spawnServer();

}  // namespace locus
