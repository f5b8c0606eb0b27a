// What surrounds the chart: search and filters, the legend, and the card of one pairing.

const ZOOMS = ["month", "week", "legs"];
const LEGEND = ["flight", "layover", "standby", "training", "leave", "off", "fixed", "open", "downgrade", "pinned", "violating"];

class Tools {
  #search = Object.assign(element("input"), { type: "search", name: "query" });
  #lists = Object.fromEntries(["base", "rank", "order"].map(name => [name, Object.assign(element("select"), { name })]));
  #count = element("span", "gantt-count");
  #zooms = ZOOMS.map(value => Object.assign(element("button"), { type: "button", value }));

  constructor(onFilter, onZoom) {
    this.node = element("div", "gantt-tools", this.#search, ...Object.values(this.#lists), this.#count, element("div", "gantt-zoom", ...this.#zooms));
    this.node.addEventListener("input", onFilter);
    for (const button of this.#zooms) button.addEventListener("click", () => onZoom(button.value));
  }

  get filters() {
    const { base, rank, order } = this.#lists;
    return { query: this.#search.value.trim().toLowerCase(), base: base.value, rank: rank.value, order: order.value };
  }

  load({ text, crew }) {
    const valuesOf = name => [...new Set(crew.map(person => person[name]))].sort().map(value => [value, value]);
    this.#search.placeholder = this.#search.ariaLabel = text.search;
    this.#fill("base", text.bases, valuesOf("base"));
    this.#fill("rank", text.ranks, valuesOf("rank"));
    this.#fill("order", text.order, [[text.most, "most"], [text.least, "least"]]);
    for (const button of this.#zooms) button.textContent = text[button.value];
  }

  show(count, zoom) {
    this.#count.textContent = count;
    for (const button of this.#zooms) button.ariaPressed = String(button.value === zoom);
  }

  clear() {
    this.#search.value = this.#lists.base.value = this.#lists.rank.value = "";
  }

  #fill(name, all, choices) {
    const list = this.#lists[name];
    const chosen = list.value;
    list.ariaLabel = all;
    list.replaceChildren(...[[all, ""], ...choices].map(([label, value]) => new Option(label, value, false, value === chosen)));
  }
}

/** Only what the roster holds is explained. */
function legendOf({ text, pairings, crew }) {
  const used = new Set();
  for (const pairing of pairings) {
    used.add(pairing.kind);
    for (const seat of pairing.seats) {
      if (!seat.person) used.add("open");
      if (seat.flags) marksOf(seat).forEach(mark => used.add(mark));
    }
  }
  for (const person of crew) person.activities.forEach(activity => used.add(activity.kind));
  return LEGEND.filter(name => used.has(name)).map(name => element("span", `key ${name}`, text[name]));
}

function detailsOf(model, pairing, onClose) {
  const text = model.text;
  const table = (heading, rows) => element("table", "table",
    element("tr", "", Object.assign(element("th", "", heading), { colSpan: 3 })),
    ...rows.map(cells => element("tr", "", ...cells.map(cell => element("td", "", cell)))));
  const team = pairing.seats.map(({ role, person, ...seat }) => person
    ? [role, `${person.id} ${person.name}`, [person.grade, ...marksOf(seat).map(mark => text[mark])].join(" · ")]
    : [role, element("span", "badge bad", text.open), ""]);
  const legs = model.legsOf(pairing)
    .map(leg => [leg.deadhead ? `${leg.flight} ${text.deadhead}` : leg.flight, `${leg.from}–${leg.to}`, model.span(leg)]);
  const facts = [pairing.base, `${text.block} ${duration(pairing.block)}`, `${text.duty} ${duration(pairing.duty)}`, pairing.tags];
  return [
    Object.assign(element("button", "", "×"), { type: "button", ariaLabel: text.close, onclick: onClose }),
    element("h3", "", pairing.id),
    element("p", "", model.span(pairing)),
    element("p", "", facts.filter(Boolean).join(" · ")),
    table(`${text.team} · ${pairing.complement}${pairing.option ? ` · ${text.option} ${pairing.option}` : ""}`, team),
    ...(legs.length > 0 ? [table(text.legs, legs)] : []),
  ];
}
