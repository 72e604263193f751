// One case: for each side its 3D view and domains, then the legend and the figures.
import { html } from "./dom.js";
import { domainFigures } from "./domain.js";
import { figureTable } from "./figures.js";
import { Space } from "./space.js";
import { legend } from "./styles.js";
import { verdict } from "./text.js";

const NAMES = ["Locus", "OCCT"];
const space = new Space();

function panels(sides, scene, pictures) {
  const spaces = space.show(scene, pictures);
  const isBoolean = sides.every((side) => !side.graph);
  const domains = isBoolean ? [] : [0, 1].map((side) => domainFigures(scene, side, pictures));
  return sides.map((side, i) =>
    html(
      "div",
      { class: "panel" },
      html("h3", {}, NAMES[i], sides.length > 1 || side.reason ? verdict(side) : null),
      html("p", { class: "reason", title: side.reason }, side.reason),
      html(
        "div",
        { class: "views" },
        spaces[i],
        html(
          "div",
          { class: "domains" },
          domains.map((d) => d[i]),
        ),
      ),
    ),
  );
}

/** Shows a case; of solids, first the operation that gave the case its verdict. */
function showCase(parent, one, scene, chosen) {
  const heading = [html("h2", {}, one.name), html("p", {}, one.error ?? one.about)];
  if (one.error) {
    parent.replaceChildren(...heading);
    return;
  }
  const operations = one.operations ?? [one];
  const blamed = operations.findIndex(({ name }) =>
    [one.locus, one.occt].some((side) => side?.reason.startsWith(`${name}:`)),
  );
  const index = chosen ?? Math.max(0, blamed);
  const sides = [operations[index].locus, operations[index].occt].filter(Boolean);
  const pictures = scene.pictures[index];
  const tabs = (one.operations ?? []).map(({ name }, i) =>
    html(
      "button",
      { "aria-pressed": i === index, click: () => showCase(parent, one, scene, i) },
      name,
    ),
  );
  parent.replaceChildren(
    ...heading,
    html("div", { class: "tabs" }, tabs),
    html("div", { class: "panels" }, panels(sides, scene, pictures)),
    legend(pictures.flatMap((picture) => picture.marks)),
    figureTable([...sides, ...(operations[index].locus.alternatives ?? [])]),
  );
  if (chosen !== undefined) {
    tabs[chosen].focus();
  }
}

export { showCase };
