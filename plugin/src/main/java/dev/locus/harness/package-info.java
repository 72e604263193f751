/**
 * Compares Locus with OCCT's own intersectors. Both run in one worker process, turn by turn, so
 * their times are comparable; a supervisor replaces the worker if either crashes or hangs. A result
 * is judged against the case's answer if there is one, and otherwise each point that only one side
 * found is settled by its distance to both inputs.
 */
package dev.locus.harness;
