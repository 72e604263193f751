// A result in the parameter domain of one input.
import { html, svg } from "./dom.js";
import { flatMark, INPUT_COLOURS, layered, UNITS } from "./styles.js";
import { digits } from "./text.js";

const SIDE = 160;
const MARGIN = 8;
const CURVE_HEIGHT = 10;

function drawing(domain, runs, colour) {
  const isCurve = domain.ranges.length === 2;
  const height = isCurve ? CURVE_HEIGHT : SIDE;
  const pixels = (places) =>
    Array.from({ length: places.length / 2 }, (_, i) => [
      (SIDE * places[2 * i]) / UNITS,
      isCurve ? height / 2 : SIDE * (1 - places[2 * i + 1] / UNITS),
    ]);
  const whole = `M0 0H${SIDE}V${height}H0Z`;
  const face = domain.loops.map((loop) => `M${pixels(loop).join(" ")}Z`).join("") || whole;
  return svg(
    "svg",
    { viewBox: `${-MARGIN} ${-MARGIN} ${SIDE + 2 * MARGIN} ${height + 2 * MARGIN}`, role: "img" },
    svg("path", { d: whole, fill: "none", stroke: "#d9dee5" }),
    svg("path", { d: face, fill: `${colour}33`, "fill-rule": "evenodd", stroke: colour }),
    runs.flatMap((run) => flatMark(run.kind, pixels(run.places))),
  );
}

function ranges(domain) {
  const [u0, u1, v0, v1] = domain.ranges.map((end) => digits(end));
  const lines = v0 === undefined ? [`t ${u0} to ${u1}`] : [`u ${u0} to ${u1}`, `v ${v0} to ${v1}`];
  return lines.map((line) => html("div", {}, line));
}

function runsOn(side, marks) {
  return layered(marks).flatMap((mark) =>
    mark.runs[side].map((run) => ({ ...run, kind: mark.kind })),
  );
}

/** Returns the parts that a result touches, those with faults and then the busiest first. */
function partsOf(runs) {
  const weights = new Map();
  for (const run of runs) {
    const fault = ["missed", "invented", "unresolved"].includes(run.kind);
    weights.set(run.part, (weights.get(run.part) ?? 0) + (fault ? UNITS : 1));
  }
  return weights.size ? [...weights.keys()].sort((a, b) => weights.get(b) - weights.get(a)) : [0];
}

/** Returns a figure of one input for each picture. They show the same face, which can be chosen. */
function domainFigures(scene, side, pictures) {
  const index = Math.min(side, scene.inputs.length - 1);
  const input = scene.inputs[index];
  const runs = pictures.map((picture) => runsOn(side, picture.marks));
  const parts = partsOf(runs.flat());
  const figures = pictures.map(() => ({
    body: html("div"),
    chooser: html(
      "select",
      { "aria-label": "Part", change: (event) => show(Number(event.target.value)) },
      parts.map((part) => html("option", { value: part }, `part ${part}`)),
    ),
  }));

  function show(part) {
    const domain = input.domains[part];
    for (const [i, { body, chooser }] of figures.entries()) {
      const own = runs[i].filter((run) => run.part === part);
      body.replaceChildren(
        drawing(domain, own, INPUT_COLOURS[index]),
        html("div", {}, ranges(domain)),
      );
      chooser.value = part;
    }
  }

  show(parts[0]);
  return figures.map(({ body, chooser }) =>
    html(
      "figure",
      {},
      html("figcaption", { title: input.name }, html("b", {}, "AB"[side]), ` ${input.name}`),
      input.domains.length > 1 ? chooser : null,
      body,
    ),
  );
}

export { domainFigures };
