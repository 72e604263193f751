/**
 * Turns a proved graph into a result: follows each arc on both inputs, joins arcs into edges and
 * fits them. It works in floating point, and changes nothing but vertices of degree two.
 */
package dev.locus.exact.graph;
