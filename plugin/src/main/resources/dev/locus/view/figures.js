// The figures of an operation, side by side.
import { html } from "./dom.js";
import { digits, time } from "./text.js";

function amount({ length, points }) {
  const parts = [
    length > 0 && `length ${digits(length)}`,
    points > 0 && `${points} point${points > 1 ? "s" : ""}`,
  ];
  return parts.filter(Boolean).join(", ") || "nothing";
}

const yesNo = (flag) => (flag === undefined ? undefined : flag ? "yes" : "no");

const GRAPH_ROWS = {
  Guarantee: (graph) => graph.guarantee,
  Components: (graph) => graph.components,
  Branches: (graph) => graph.branches,
  "Isolated points": (graph) => graph.points,
  "Singular points": (graph) => graph.singular_points,
  "Tangent edges": (graph) => graph.tangent_edges,
  Overlaps: (graph) => graph.overlaps,
  Length: (graph) => digits(graph.length, 5),
  "Largest distance from the inputs": (graph) => digits(graph.largest_distance, 2),
  "Control points": (graph) => graph.control_points,
  Valid: (graph) => yesNo(graph.valid),
};

const JUDGED_ROWS = {
  Missed: (graph) => amount(graph.missed),
  Invented: (graph) => amount(graph.invented),
};

const SOLID_ROWS = {
  Valid: (solid) => yesNo(solid.valid),
  Solids: (solid) => solid.solids,
  Volume: (solid) => digits(solid.volume, 8),
  "Largest tolerance": (solid) => digits(solid.tolerance, 2),
  "Fallbacks to OCCT": (solid) => solid.fallbacks || undefined,
};

function rows(definitions, values) {
  return Object.entries(definitions).flatMap(([label, read]) => {
    const cells = values.map((value) => value && read(value));
    if (cells.every((cell) => cell === undefined)) {
      return [];
    }
    return [
      html(
        "tr",
        {},
        html("th", { scope: "row" }, label),
        cells.map((cell) => html("td", {}, cell ?? "–")),
      ),
    ];
  });
}

function figureTable(sides) {
  const compared = sides.length > 1;
  const timing = {
    [compared ? "Time, warm" : "Time, with start-up"]: (side) => time(side.seconds),
  };
  const body = [
    ...rows(
      { ...GRAPH_ROWS, ...(compared && JUDGED_ROWS) },
      sides.map((side) => side.graph),
    ),
    ...rows(
      SOLID_ROWS,
      sides.map((side) => side.solid),
    ),
    ...rows(timing, sides),
  ];
  const heading = html(
    "tr",
    {},
    html("td"),
    sides.map((side) => html("th", {}, side.intersector)),
  );
  return html("table", { class: "figures" }, html("thead", {}, heading), html("tbody", {}, body));
}

export { figureTable };
