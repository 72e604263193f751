/**
 * Generated Booleans: chains of pads, pockets, revolutions and grooves, placed as users place them.
 * A feature knows which points it holds from its profile alone, which makes it a judge.
 */
package dev.locus.models.solids;
