/**
 * Builds the result of a Boolean from the patches of both operands: labels each as in, out or on
 * the other, selects, and sews by shared segments. A result is returned only if it closes and
 * passes the check; where it does not, that neighbourhood is loosened and done again.
 */
package dev.locus.brep.bool;
