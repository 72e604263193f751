/**
 * Tests of solids, and of the result of a Boolean against its operands. They share only the model
 * and its measures with the builder. All but the counting of edges rest on samples.
 */
package dev.locus.brep.check;
