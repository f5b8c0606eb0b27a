// Builds the chart's elements at one scale. It keeps no state.

const ROW_HEIGHT = 28;
const LETTER_WIDTH = 6.2;
const DAY_WIDTH_FOR_LEGS = 480;
const HOUR_TICKS = [3, 6, 9, 12, 15, 18, 21];

class Drawing {
  constructor(model, labelWidth, dayWidth) {
    Object.assign(this, { model, labelWidth, dayWidth, text: model.text, scale: dayWidth / 1440 });
    this.days = model.data.midnights.slice(0, -1).map((start, index) => {
      const date = model.localTime(start);
      const outside = index < model.data.period[0] || index > model.data.period[1];
      return { start, end: model.data.midnights[index + 1], date, kind: outside ? "outside" : date.getUTCDay() % 6 === 0 ? "weekend" : "" };
    });
  }

  axis() {
    const label = element("div", "gantt-label", element("span", "", this.text.crew), element("time", "", this.text.block));
    const days = this.days.map(day => this.#place(element("div", `gantt-day ${day.kind}`, ...this.#heading(day)), day));
    return element("div", "gantt-axis", label, ...days);
  }

  columns() {
    return this.days.map(day => this.#place(element("div", `gantt-column ${day.kind}`), day));
  }

  row({ person, seats, hits, heading }) {
    const label = person
      ? [["b", person.id], ["span", person.name], ["small", person.grade], ["time", duration(person.block)]]
        .map(([tag, text]) => element(tag, "", text))
      : heading ?? [];
    const row = element("div", person?.violating ? "gantt-row violating" : "gantt-row", element("div", "gantt-label", ...label));
    row.dataset.crew = person?.id ?? "";
    if (person) row.firstChild.title = [person.id, person.name, person.base, person.rank, person.grade].filter(Boolean).join(" · ");
    row.append(...(person?.activities ?? []).map(activity => this.#activity(activity)), ...seats.map(seat => this.#bar(seat, hits)));
    return row;
  }

  #heading({ start, end, date }) {
    const weekday = this.text.weekdays[date.getUTCDay()];
    const monthAndDay = date.toISOString().slice(5, 10);
    if (this.dayWidth >= DAY_WIDTH_FOR_LEGS) {
      // On the day of a clock change the hours are not evenly spaced.
      const ticks = (end - start === 1440 ? HOUR_TICKS : []).map(hour => {
        const tick = element("i", "", duration(hour * 60));
        tick.style.left = `${hour * 60 * this.scale}px`;
        return tick;
      });
      return [element("b", "", `${monthAndDay} ${weekday}`), ...ticks];
    }
    if (this.dayWidth < 17) return date.getUTCDay() === 1 ? [element("b", "", monthAndDay)] : [];
    return [element("b", "", this.dayWidth > 60 ? monthAndDay : String(date.getUTCDate())), this.dayWidth > 26 ? weekday : ""];
  }

  #activity(activity) {
    const node = this.#place(element("div", `gantt-activity ${activity.kind}`, this.#fitting(activity, activity.label)), activity);
    node.title = `${activity.label} · ${this.model.span(activity)}`;
    return node;
  }

  #bar(seat, hits) {
    const { pairing, person } = seat;
    const marks = person ? marksOf(seat) : ["open"];
    const bar = this.#place(element("div", ["gantt-bar", pairing.kind, ...marks].join(" ")), pairing);
    Object.assign(bar.dataset, { pairing: pairing.id, crew: person?.id ?? "" });
    Object.assign(bar, { tabIndex: -1, role: "button" });
    bar.title = bar.ariaLabel = [pairing.id, seat.role, this.model.span(pairing), ...marks.map(mark => this.text[mark])].filter(Boolean).join(" · ");
    bar.classList.toggle("dimmed", Boolean(hits && !hits.has(pairing)));
    const legs = this.model.legsOf(pairing);
    if (this.dayWidth >= DAY_WIDTH_FOR_LEGS && legs.length > 0) {
      bar.classList.add("with-legs");
      bar.append(...legs.flatMap((leg, index) => this.#leg(pairing, leg, legs[index + 1])));
    } else {
      const route = legs.length > 0 ? [legs[0].from, ...legs.map(leg => leg.to)].join("–") : "";
      bar.append(this.#fitting(pairing, `${pairing.id}  ${route}`.trim(), pairing.id));
    }
    return bar;
  }

  #leg(pairing, leg, next) {
    const label = this.#fitting(leg, `${leg.flight} ${leg.from}–${leg.to}`, `${leg.from}–${leg.to}`, leg.to);
    const parts = [[element("span", leg.deadhead ? "gantt-leg deadhead" : "gantt-leg", label), leg]];
    if (next) {
      const ground = { start: leg.end, end: next.start };
      parts.push([element("span", "", this.#fitting(ground, `${pairing.id} · ${leg.to} ${duration(ground.end - ground.start)}`)), ground]);
    }
    return parts.map(([node, time]) => this.#place(node, time, -pairing.start * this.scale));
  }

  /** The first label that fits whole. */
  #fitting({ start, end }, ...labels) {
    const letters = label => [...label].reduce((sum, letter) => sum + (letter > "\u2e7f" ? 1.8 : 1), 0);
    return labels.find(label => letters(label) * LETTER_WIDTH + 2 <= (end - start) * this.scale) ?? "";
  }

  #place(node, { start, end }, offset = this.labelWidth) {
    const [from, to] = [Math.max(0, start), Math.min(this.model.minutes, end)];
    node.style.left = `${offset + from * this.scale}px`;
    node.style.width = `${(to - from) * this.scale}px`;
    return node;
  }
}
