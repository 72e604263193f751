// How each kind of mark looks, in space, in the domains and in the legend. The colours are those of
// Okabe and Ito, and no two kinds differ by colour alone.
import { html, svg } from "./dom.js";

/** Coordinates are whole numbers, this many to a scene's diagonal or to a domain's side. */
const UNITS = 100000;

const INK = "#1b2430";
const INPUT_COLOURS = ["#56b4e9", "#9aa3ad"];

const DOT = "M-3 0A3 3 0 1 0 3 0A3 3 0 1 0-3 0";
const RING = "M-6 0A6 6 0 1 0 6 0A6 6 0 1 0-6 0";
const DIAMOND = "M0-8L8 0L0 8L-8 0Z";
const TRIANGLE = "M0-7L7 6H-7Z";
const CROSS = "M-7-4L-4-7L0-3L4-7L7-4L3 0L7 4L4 7L0 3L-4 7L-7 4L-3 0Z";

/** In the order of drawing. A line is a list of layers; a point is a path in a 20-unit square. */
const STYLES = {
  unresolved: {
    label: "unresolved",
    line: [
      { colour: INK, width: 5 },
      { colour: "#f0e442", width: 4, dash: [5, 5] },
    ],
    area: "#f0e44288",
  },
  curve: {
    label: "intersection",
    line: [{ colour: "#00467a", width: 2.2 }],
    point: { path: DOT, fill: INK },
  },
  tangential: {
    label: "tangent edge",
    line: [
      { colour: INK, width: 6.5 },
      { colour: "#ffb81c", width: 4 },
    ],
    point: { path: DOT, fill: "#ffb81c" },
  },
  missed: {
    label: "missed",
    line: [{ colour: "#d55e00", width: 3.5, dash: [6, 8] }],
    point: { path: TRIANGLE, fill: "#d55e00" },
  },
  vertex: { point: { path: DOT, fill: "#00467a" } },
  isolated: { label: "isolated point", point: { path: RING, fill: "#fff" } },
  invented: {
    label: "invented",
    line: [{ colour: "#cc79a7", width: 7, dash: [0.1, 10] }],
    point: { path: CROSS, fill: "#cc79a7" },
  },
  singular: { label: "singular point", point: { path: DIAMOND, fill: "#00c794" } },
};

/** Returns the SVG elements of a mark, from its points [x, y] in pixels. */
function flatMark(kind, points) {
  const style = STYLES[kind];
  if (points.length === 1) {
    const { path, fill } = style.point ?? STYLES.vertex.point;
    const transform = `translate(${points[0]}) scale(0.8)`;
    return [
      svg("path", { class: kind, d: path, fill, stroke: INK, "stroke-width": 1.5, transform }),
    ];
  }
  return style.line.map((layer, i) =>
    svg("polyline", {
      class: kind,
      points: points.join(" "),
      fill: (i === 0 && style.area) || "none",
      stroke: layer.colour,
      "stroke-width": 0.8 * layer.width,
      "stroke-dasharray": layer.dash?.join(" "),
      "stroke-linecap": style.area ? "butt" : "round",
      "stroke-linejoin": "round",
    }),
  );
}

/** Explains the kinds of mark that occur. */
function legend(marks) {
  const entries = Object.entries(STYLES).flatMap(([kind, { label }]) => {
    const sizes = marks.filter((mark) => mark.kind === kind).map((mark) => mark.points.length);
    const samples = [
      sizes.some((size) => size > 3) && [
        [4, 8],
        [26, 8],
      ],
      sizes.includes(3) && [[15, 8]],
    ].filter(Boolean);
    const pictures = samples.map((points) => svg("svg", {}, flatMark(kind, points)));
    return label && samples.length ? [html("span", {}, pictures, label)] : [];
  });
  const help = html(
    "p",
    {},
    "Drag to turn, scroll to zoom, right-drag to pan, double-click to reset.",
  );
  return html("div", { class: "legend" }, entries, help);
}

/** Returns marks in the order in which they are drawn. */
function layered(marks) {
  const kinds = Object.keys(STYLES);
  return marks.toSorted((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind));
}

export { flatMark, INK, INPUT_COLOURS, layered, legend, STYLES, UNITS };
