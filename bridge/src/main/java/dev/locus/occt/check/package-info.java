/**
 * Compares a Boolean's result with its operands along thousands of rays through their meshes. On a
 * ray the operation is one on intervals, which needs no intersection curve and cannot go wrong the
 * way the result did. Meshes are approximate, so what this finds is only a suspicion.
 */
package dev.locus.occt.check;
