// Starts the page. The part of the address after "#" names the case that is shown.
import { showCase } from "./detail.js";
import { scoreboard } from "./scoreboard.js";
import { CaseTable } from "./table.js";
import { passes } from "./text.js";

const part = (id) => document.getElementById(id);
const { report, scenes } = JSON.parse(part("data").textContent);
const { cases, environment, settings } = report;
const anchors = cases.map((one) => `#${encodeURIComponent(one.name)}`);

function choose(index) {
  table?.mark(index);
  showCase(part("detail"), cases[index], scenes[index]);
}

/** Without an address, opens on a case where the two sides differ. */
function chooseFromAddress() {
  const named = anchors.indexOf(location.hash);
  const differing = cases.findIndex((one) => one.occt && passes(one.locus) !== passes(one.occt));
  choose(named >= 0 ? named : Math.max(0, differing));
}

function pick(index) {
  history.replaceState(null, "", anchors[index]);
  choose(index);
}

const table = cases.length > 1 ? new CaseTable(part("cases"), cases, pick) : null;
document.title = table ? "Locus and Open CASCADE" : `${cases[0].name} – Locus`;
if (table) {
  part("scoreboard").append(...scoreboard(report.score));
}
if (environment) {
  part("environment").textContent =
    `Locus ${environment.locus}, OCCT ${environment.occt}, Java ${environment.java}; ` +
    `${settings.threads} of ${environment.processors} processors. ` +
    "OCCT is judged on the point set alone, and Locus on its whole graph.";
}
window.addEventListener("hashchange", chooseFromAddress);
chooseFromAddress();
