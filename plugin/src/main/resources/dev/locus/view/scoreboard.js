// The totals at the top of a report.
import { html } from "./dom.js";
import { digits, time } from "./text.js";

function tile(title, figure, note) {
  return html("div", { class: "tile" }, title, html("strong", {}, figure), html("p", {}, note));
}

function tally(title, { verdicts, median_seconds }, cases) {
  const passed = (verdicts.right ?? 0) + (verdicts.unrefuted ?? 0);
  const counts = Object.entries(verdicts).map(([name, count]) => `${count} ${name}`);
  return tile(
    title,
    `${passed} of ${cases}`,
    `${counts.join(", ")}; median ${time(median_seconds)}`,
  );
}

function scoreboard(score) {
  const tiles = [
    tally("Locus passes", score.locus, score.cases),
    tally("OCCT passes", score.occt, score.cases),
  ];
  if (score.speed_up !== undefined) {
    const note = `geometric mean where both pass (${score.compared}); least ${digits(score.least_speed_up)}×`;
    tiles.push(tile("OCCT's time over Locus's", `${digits(score.speed_up)}×`, note));
  }
  if (score.control_point_ratio !== undefined) {
    const ratio = `${digits(score.control_point_ratio, 2)}×`;
    tiles.push(tile("Locus's control points over OCCT's", ratio, "median where both pass"));
  }
  return [html("h1", {}, "Locus and Open CASCADE"), html("div", { class: "tiles" }, tiles)];
}

export { scoreboard };
