// How numbers and verdicts are spelled.
import { html } from "./dom.js";

/** From the best verdict to the worst. The signs tell them apart without colour. */
const SIGNS = { right: "✓", unrefuted: "○", unresolved: "?", failed: "!", wrong: "✗" };

function digits(value, count = 3) {
  const rounded = Number(Number(value).toPrecision(count));
  return rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded);
}

function time(seconds) {
  return seconds < 1 ? `${digits(1000 * seconds)} ms` : `${digits(seconds)} s`;
}

function verdict(side) {
  const attributes = { class: `verdict ${side.verdict}`, title: side.reason };
  return html("span", attributes, `${SIGNS[side.verdict]} ${side.verdict}`);
}

function rank(side) {
  return Object.keys(SIGNS).indexOf(side.verdict);
}

function passes(side) {
  return side.verdict === "right" || side.verdict === "unrefuted";
}

export { digits, passes, rank, time, verdict };
