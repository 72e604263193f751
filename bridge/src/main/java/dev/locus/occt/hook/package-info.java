/**
 * Answers OCCT's hooks, in the JVM that runs a Boolean or as a server beside another program.
 *
 * <p>A request is a question, a tolerance, a surface led by its length, and then a second surface,
 * a curve or nothing; {@code BooleanReply} describes that for a whole Boolean. A reply starts with
 * a text, which is empty if the pair is solved and otherwise says why not. No exception leaves this
 * package. Start at {@code Solver}.
 */
package dev.locus.occt.hook;
