package dev.locus.cli;

import java.io.PrintWriter;

/** A command whose options are set, and that needs no parser to run. */
interface Runner {
  /** Returns the exit status. */
  int run(PrintWriter out, PrintWriter err);
}
