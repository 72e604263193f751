/**
 * The command line, one class for each command. A command prints through its {@code CommandSpec},
 * returns an {@code ExitStatus}, and throws {@link dev.locus.format.BadInput} for a fault that the
 * user can mend; {@link dev.locus.cli.Main} turns that into one line on standard error.
 */
package dev.locus.cli;
