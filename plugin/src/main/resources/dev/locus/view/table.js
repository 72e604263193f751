// The list of cases, which sorts and filters.
import { html } from "./dom.js";
import { digits, passes, rank, time, verdict } from "./text.js";

const speedUp = (c) => (passes(c.locus) && passes(c.occt) ? c.occt.seconds / c.locus.seconds : 0);

const COLUMNS = [
  { title: "Case", key: (c) => c.name, cell: (c) => html("button", { title: c.name }, c.name) },
  ...[
    ["Locus", "locus"],
    ["OCCT", "occt"],
  ].flatMap(([title, who]) => [
    { title, key: (c) => rank(c[who]), cell: (c) => verdict(c[who]) },
    {
      title: "Time",
      key: (c) => c[who].seconds,
      cell: (c) => time(c[who].seconds),
      style: "number",
    },
  ]),
  {
    title: "Speed-up",
    key: speedUp,
    cell: (c) => (speedUp(c) ? `${digits(speedUp(c))}×` : ""),
    style: "number",
  },
];

const FILTERS = {
  "All cases": () => true,
  "OCCT fails": (c) => !passes(c.occt),
  "Locus fails": (c) => !passes(c.locus),
  "Both pass": (c) => passes(c.locus) && passes(c.occt),
};

class CaseTable {
  #cases;
  #rows;
  #order;
  #body = html("tbody");
  #count = html("span", { role: "status" });
  #search = html("input", {
    type: "search",
    placeholder: "Filter by name",
    "aria-label": "Filter by name",
    input: () => this.#refresh(),
  });
  #filter = html(
    "select",
    { "aria-label": "Filter by verdict", change: () => this.#refresh() },
    Object.keys(FILTERS).map((name) => html("option", {}, name)),
  );
  #headers = COLUMNS.map((column, i) =>
    html(
      "th",
      { class: column.style, click: () => this.#sort(i) },
      html("button", {}, column.title),
    ),
  );

  /** Calls `choose` with the index of a case that the reader picks. */
  constructor(parent, cases, choose) {
    this.#cases = cases;
    this.#order = [...cases.keys()];
    this.#rows = cases.map((one, i) =>
      html(
        "tr",
        { click: () => choose(i) },
        COLUMNS.map((column) => html("td", { class: column.style }, column.cell(one))),
      ),
    );
    const table = html("table", {}, html("thead", {}, html("tr", {}, this.#headers)), this.#body);
    parent.append(
      html("div", { class: "filters" }, this.#search, this.#filter, this.#count),
      html("div", { class: "scroll" }, table),
    );
    this.#refresh();
  }

  mark(index) {
    for (const [i, row] of this.#rows.entries()) {
      row.setAttribute("aria-current", i === index);
    }
  }

  #sort(column) {
    const sign = this.#headers[column].ariaSort === "ascending" ? -1 : 1;
    for (const header of this.#headers) {
      header.ariaSort = null;
    }
    this.#headers[column].ariaSort = sign > 0 ? "ascending" : "descending";
    const keys = this.#cases.map(COLUMNS[column].key);
    this.#order.sort((i, j) => sign * ((keys[i] > keys[j]) - (keys[i] < keys[j])));
    this.#refresh();
  }

  #refresh() {
    const wanted = this.#search.value.trim().toLowerCase();
    const shown = this.#order.filter(
      (i) =>
        this.#cases[i].name.toLowerCase().includes(wanted) &&
        FILTERS[this.#filter.value](this.#cases[i]),
    );
    this.#body.replaceChildren(...shown.map((i) => this.#rows[i]));
    this.#count.textContent = `${shown.length} of ${this.#cases.length}`;
  }
}

export { CaseTable };
