// The chart itself. Only the rows in view exist as elements, so its size does not depend on the airline's.

const STICKY_LANES = 3;
const FOLDED_LANES = 8;
const SPARE_ROWS = 8;

class Gantt {
  #tools = new Tools(() => this.#layOut({ top: 0 }), zoom => this.#zoomTo(zoom));
  #top = element("div", "gantt-top");
  #columns = element("div");
  #body = element("div", "gantt-rows");
  #sheet = element("div", "gantt-sheet", this.#columns, this.#top, this.#body);
  #scroll = Object.assign(element("div", "gantt-scroll", this.#sheet), { tabIndex: 0, role: "group" });
  #legend = element("div", "gantt-legend");
  #details = Object.assign(element("aside", "gantt-details"), { hidden: true });
  #resizing = new ResizeObserver(() => (this.#scroll.clientWidth === this.#width ? this.#drawRows() : this.#layOut()));
  #drawn = new Map();
  #zoom = "month";
  #showsAllLanes = false;
  #root; #showsDetails; #model; #drawing; #rows; #sticky; #selected; #width;

  constructor(root, data, { details = true } = {}) {
    [this.#root, this.#showsDetails] = [root, details];
    root.classList.add("gantt");
    root.replaceChildren(this.#tools.node, this.#scroll, this.#legend, this.#details);
    this.#scroll.addEventListener("scroll", () => this.#drawRows(), { passive: true });
    this.#scroll.addEventListener("click", event => this.select(event.target.closest(".gantt-bar")?.dataset.pairing));
    this.#scroll.addEventListener("keydown", event => this.#onKey(event));
    this.update(data);
    this.#resizing.observe(this.#scroll);
  }

  /** Shows another roster, keeping the scroll position, the zoom, the filters and the focus. */
  update(data) {
    this.#model = new Model(data);
    this.#scroll.ariaLabel = data.text.chart;
    this.#tools.load(this.#model);
    this.#legend.replaceChildren(...legendOf(this.#model));
    this.#layOut();
    this.select(this.#selected);
  }

  /** Marks every bar of a pairing; with no id, none. */
  select(id) {
    const pairing = this.#model.pairingById.get(id);
    this.#selected = pairing?.id;
    this.#markSelected(this.#sheet);
    this.#details.hidden = !(pairing && this.#showsDetails);
    if (!this.#details.hidden) {
      this.#details.replaceChildren(...detailsOf(this.#model, pairing, () => this.select()));
      this.#details.classList.toggle("left", this.#xOf(pairing.end) - this.#scroll.scrollLeft > this.#width - this.#details.offsetWidth - 24);
    }
  }

  /** Scrolls to a pairing, a person, or that person's bar on that pairing, clearing filters that hide it. */
  reveal({ pairing, crew }) {
    const holds = row => row.seats.some(seat => seat.pairing.id === pairing);
    const find = () => this.#rows.findIndex(crew ? row => row.person?.id === crew : holds);
    if (find() < 0) {
      this.#tools.clear();
      this.#showsAllLanes ||= !crew && this.#model.pairingById.get(pairing)?.open > 0;
      this.#layOut();
    }
    const index = find();
    if (index >= 0) this.#goTo(index, this.#model.pairingById.get(pairing));
    this.select(pairing);
  }

  dispose() {
    this.#resizing.disconnect();
    this.#root.replaceChildren();
  }

  #zoomTo(zoom) {
    const middle = (this.#width - this.#drawing.labelWidth) / 2;
    const minute = this.#model.pairingById.get(this.#selected)?.start ?? (this.#scroll.scrollLeft + middle) / this.#drawing.scale;
    this.#zoom = zoom;
    this.#layOut();
    this.#scroll.scrollLeft = minute * this.#drawing.scale - middle;
  }

  #layOut({ top = this.#scroll.scrollTop } = {}) {
    const [model, text] = [this.#model, this.#model.text];
    const focused = this.#sheet.contains(document.activeElement) ? { ...document.activeElement.dataset } : null;
    this.#width = this.#scroll.clientWidth;
    const labelWidth = this.#width < 700 ? 170 : 260;
    const room = this.#width - labelWidth;
    const fit = Math.max(6, room / (model.minutes / 1440));
    this.#drawing = new Drawing(model, labelWidth, Math.max(fit, { month: 0, week: Math.min(room / 7, 400), legs: 960 }[this.#zoom]));
    this.#root.style.setProperty("--label", `${labelWidth}px`);
    this.#root.style.setProperty("--row", `${ROW_HEIGHT}px`);
    this.#sheet.style.width = `${Math.floor(this.#xOf(model.minutes))}px`;

    const { people, open, lanes: packed } = model.select(this.#tools.filters);
    const lanes = this.#openLanes(packed, open.length);
    [this.#rows, this.#sticky] = [[...lanes, ...people], Math.min(lanes.length, STICKY_LANES)];
    this.#tools.show(text.count.replace("{0}", people.length).replace("{1}", model.crew.length), this.#zoom);
    this.#columns.replaceChildren(...this.#drawing.columns());
    this.#top.replaceChildren(this.#drawing.axis(), ...lanes.slice(0, this.#sticky).map((_, index) => this.#row(index)));
    this.#top.lastChild.classList.toggle("covered", open.length === 0);
    this.#body.style.minHeight = `${(this.#rows.length - this.#sticky) * ROW_HEIGHT}px`;
    this.#body.replaceChildren(...(this.#rows.length > this.#sticky ? [] : [element("p", "gantt-empty", text.nobody)]));
    this.#drawn.clear();
    this.#scroll.scrollTop = top;
    this.#drawRows();
    if (focused) (this.#barOf(focused.pairing, focused.crew) ?? this.#barOf(focused.pairing) ?? this.#scroll).focus({ preventScroll: true });
  }

  /** A month that is mostly open has hundreds of lanes, which would push the crew out of sight: they fold. */
  #openLanes(packed, count) {
    const text = this.#model.text;
    const lanes = packed.length === 0 ? [{ seats: [] }] : packed.slice(0, this.#showsAllLanes ? undefined : FOLDED_LANES);
    lanes[0].heading = [element("b", "", text.openTime), element("span"), element("time", "", String(count))];
    if (packed.length > FOLDED_LANES) {
      const folded = count - lanes.reduce((sum, lane) => sum + lane.seats.length, 0);
      const toggle = Object.assign(element("button", "gantt-more", folded ? text.unfold.replace("{0}", folded) : text.fold), { type: "button" });
      toggle.addEventListener("click", () => {
        this.#showsAllLanes = !this.#showsAllLanes;
        this.#layOut({ top: 0 });
      });
      lanes[1].heading = [toggle];
    }
    return lanes;
  }

  #drawRows() {
    const inView = this.#sticky + Math.floor(this.#scroll.scrollTop / ROW_HEIGHT);
    const first = Math.max(this.#sticky, inView - SPARE_ROWS);
    const end = Math.min(this.#rows.length, inView + Math.ceil(this.#scroll.clientHeight / ROW_HEIGHT) + SPARE_ROWS);
    for (const [index, row] of this.#drawn) {
      // The row with the focus stays, or a key press or a drag would lose its source.
      if ((index < first || index >= end) && !row.contains(document.activeElement)) {
        row.remove();
        this.#drawn.delete(index);
      }
    }
    for (let index = first; index < end; index++) {
      if (!this.#drawn.has(index)) {
        const row = this.#body.appendChild(this.#row(index));
        row.style.top = `${(index - this.#sticky) * ROW_HEIGHT}px`;
        this.#drawn.set(index, row);
      }
    }
  }

  #row(index) {
    const row = this.#drawing.row(this.#rows[index]);
    row.dataset.index = index;
    this.#markSelected(row);
    return row;
  }

  #markSelected(within) {
    for (const bar of within.querySelectorAll(".gantt-bar")) bar.classList.toggle("selected", bar.dataset.pairing === this.#selected);
  }

  #barOf(pairing, crew) {
    return [...this.#sheet.querySelectorAll(".gantt-bar")]
      .find(({ dataset }) => dataset.pairing === pairing && (crew ?? dataset.crew) === dataset.crew);
  }

  #xOf(minute) {
    return this.#drawing.labelWidth + minute * this.#drawing.scale;
  }

  #goTo(index, pairing) {
    const scroll = this.#scroll;
    const [y, height] = [(index - this.#sticky) * ROW_HEIGHT, scroll.clientHeight - this.#top.offsetHeight];
    if (index >= this.#sticky && (y < scroll.scrollTop || y + ROW_HEIGHT > scroll.scrollTop + height)) scroll.scrollTop = y - height / 2;
    const x = pairing && pairing.start * this.#drawing.scale;
    if (pairing && (x < scroll.scrollLeft || this.#xOf(pairing.end) > scroll.scrollLeft + this.#width)) scroll.scrollLeft = x - 40;
    this.#drawRows();
    if (pairing) this.#barOf(pairing.id, this.#rows[index].person?.id ?? "")?.focus({ preventScroll: true });
  }

  #onKey(event) {
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const bar = event.target.closest(".gantt-bar");
    const step = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] }[event.key];
    if (step) this.#step(bar, ...step);
    else if (bar && (event.key === "Enter" || event.key === " ")) bar.click();
    else if (event.key === "Escape") this.select();
    else return;
    if (event.key !== "Escape") event.preventDefault();
  }

  /** Moves the focus along a row, or to the nearest bar of the next row that has one. */
  #step(bar, down, right) {
    const from = this.#model.pairingById.get(bar?.dataset.pairing);
    let index = bar ? Number(bar.parentNode.dataset.index) : this.#sticky + Math.ceil(this.#scroll.scrollTop / ROW_HEIGHT) - 1;
    if (bar && right) {
      const seats = this.#rows[index].seats;
      this.#goTo(index, seats[seats.findIndex(seat => seat.pairing === from) + right]?.pairing ?? from);
      return;
    }
    do index += bar ? down : 1; while (this.#rows[index]?.seats.length === 0);
    const distance = seat => Math.abs(seat.pairing.start - (from?.start ?? this.#scroll.scrollLeft / this.#drawing.scale));
    const nearest = this.#rows[index]?.seats.reduce((best, seat) => (distance(seat) < distance(best) ? seat : best));
    if (nearest) this.#goTo(index, nearest.pairing);
  }
}

globalThis.CrewloomGantt = { mount: (root, data, options) => new Gantt(root, data, options) };
