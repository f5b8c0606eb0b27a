// Adds editing to the shared Gantt chart. It only reports what the planner does: the server judges and stores it.
"use strict";

const DRAG_STARTS_AFTER = 5;
const JUDGE_AFTER = 60;
const SCROLL_EDGE = 30;

class ChartEditor {
  #listening = new AbortController();
  #hint = Object.assign(document.createElement("div"), { className: "carry-hint", role: "status", hidden: true });
  #marks = new CSSStyleSheet();
  #root; #page; #gantt; #url; #canEdit; #carry; #pressed; #judging;

  constructor(root, page) {
    [this.#root, this.#page] = [root, page];
    const on = (target, type, handler, capture) => target.addEventListener(type, handler, { signal: this.#listening.signal, capture });
    on(root, "click", event => this.#onClick(event));
    on(root, "pointerdown", event => this.#onPress(event));
    on(window, "pointermove", event => this.#onDrag(event));
    on(window, "pointerup", () => this.#onRelease());
    on(window, "pointercancel", () => this.#putBack());
    on(window, "keydown", event => this.#onKey(event) && (event.preventDefault(), event.stopPropagation()), true);
    document.body.append(this.#hint);
    document.adoptedStyleSheets = [this.#marks];
  }

  async show(url, canEdit) {
    [this.#url, this.#canEdit] = [url, canEdit];
    const response = await fetch(url);
    if (!response.ok) throw new Error(`The chart's data came back with status ${response.status}.`);
    const data = await response.json();
    if (url !== this.#url) return;
    this.#putBack();
    if (this.#gantt) this.#gantt.update(data);
    else this.#gantt = CrewloomGantt.mount(this.#root, data, { details: false });
  }

  reveal(pairing, crew) {
    this.#gantt?.reveal({ pairing, crew });
  }

  /** Tints some people's rows, by a style rule since rows come and go as the chart scrolls. */
  mark(crew) {
    const rows = crew.filter(Boolean).map(id => `.gantt-row[data-crew="${CSS.escape(id)}"]:not([data-aim])`).join();
    this.#marks.replaceSync(rows && `${rows} { background: #ffc53d26; .gantt-label { background: #fff6e0; } }`);
  }

  /** Returns the keyboard to the chart once the side panel has finished with it. */
  focus() {
    if (!this.#root.contains(document.activeElement)) {
      (this.#root.querySelector(".gantt-bar.selected") ?? this.#scroll)?.focus({ preventScroll: true });
    }
  }

  dispose() {
    this.#url = null;
    this.#putBack();
    this.#listening.abort();
    this.#hint.remove();
    this.#gantt?.dispose();
  }

  get #scroll() {
    return this.#root.querySelector(".gantt-scroll");
  }

  #onClick({ target }) {
    const [bar, row] = [target.closest(".gantt-bar"), target.closest(".gantt-row")];
    if (bar) this.#page.invokeMethodAsync("SelectAsync", bar.dataset.pairing, bar.dataset.crew);
    else if (row) this.#page.invokeMethodAsync("SelectAsync", "", row.dataset.crew);
  }

  #onPress(event) {
    this.#putBack();
    const bar = event.target.closest(".gantt-bar");
    if (bar && this.#canEdit && event.button === 0) this.#pressed = { bar, y: event.clientY };
  }

  #onDrag({ clientX, clientY }) {
    if (!this.#pressed || (!this.#carry && Math.abs(clientY - this.#pressed.y) < DRAG_STARTS_AFTER)) return;
    if (!this.#carry) {
      this.#pickUp(this.#pressed.bar);
      this.#carry.scrolling = setInterval(() => this.#followPointer(), 30);
    }
    this.#carry.pointer = { clientX, clientY };
    this.#followPointer();
  }

  #followPointer() {
    const { clientX, clientY } = this.#carry.pointer;
    const [top, box] = [this.#root.querySelector(".gantt-top").getBoundingClientRect().bottom, this.#scroll.getBoundingClientRect()];
    if (clientY > box.bottom - SCROLL_EDGE) this.#scroll.scrollTop += 14;
    else if (clientY > top && clientY < top + SCROLL_EDGE / 2) this.#scroll.scrollTop -= 14;
    this.#aimAt(document.elementFromPoint(clientX, clientY)?.closest(".gantt-row"));
  }

  #onRelease() {
    if (this.#pressed && this.#carry) this.#drop();
    this.#pressed = null;
  }

  /** Returns whether the key was used. */
  #onKey(event) {
    if (this.#carry) return this.#onKeyWhileCarrying(event.key);
    if (event.target.matches("input, select, textarea") && event.key !== "Escape") return false;
    const key = event.key.toLowerCase();
    const bar = event.target.closest(".gantt-bar");
    if (key === "escape") this.#page.invokeMethodAsync("BackAsync");
    if (!this.#canEdit || event.altKey) return false;
    if (event.ctrlKey || event.metaKey) {
      if (key !== "z" && key !== "y") return false;
      this.#page.invokeMethodAsync(key === "z" && !event.shiftKey ? "UndoAsync" : "RedoAsync");
    } else if (bar && key === "m") this.#pickUp(bar);
    else if (bar?.dataset.crew && key === "p") this.#page.invokeMethodAsync("TogglePinAsync", bar.dataset.pairing, bar.dataset.crew);
    else if (bar?.dataset.crew && (key === "delete" || key === "backspace")) {
      this.#page.invokeMethodAsync("ProposeMoveAsync", bar.dataset.pairing, bar.dataset.crew, "");
    } else return false;
    return true;
  }

  #onKeyWhileCarrying(key) {
    const step = { ArrowUp: -1, ArrowDown: 1 }[key];
    if (step) {
      const row = this.#root.querySelector(`.gantt-row[data-index="${Number(this.#carry.row?.dataset.index) + step}"]`);
      if (row?.dataset.crew) this.#gantt.reveal({ crew: row.dataset.crew });
      if (row) this.#aimAt(row);
    } else if (key === "Enter" || key === " ") this.#drop();
    else this.#putBack();
    return key !== "Tab";
  }

  #pickUp(bar) {
    const ghost = Object.assign(document.createElement("div"), { className: "carry-ghost" });
    Object.assign(ghost.style, { left: bar.style.left, width: bar.style.width });
    this.#carry = { bar, ghost, pairing: bar.dataset.pairing, from: bar.dataset.crew };
    bar.classList.add("carried");
    this.#root.classList.add("carrying");
    this.#aimAt(bar.closest(".gantt-row"));
  }

  #aimAt(row) {
    const carry = this.#carry;
    if (row === carry.row) return;
    carry.row?.removeAttribute("data-aim");
    carry.row = row;
    carry.ghost.remove();
    this.#hint.hidden = true;
    clearTimeout(this.#judging);
    if (!row) return;
    row.dataset.aim = "";
    row.append(carry.ghost);
    if (row.dataset.crew !== carry.from) this.#judging = setTimeout(() => this.#judge(carry, row), JUDGE_AFTER);
  }

  async #judge(carry, row) {
    const verdict = await this.#page.invokeMethodAsync("GlanceAsync", carry.pairing, carry.from, row.dataset.crew);
    if (carry !== this.#carry || row !== carry.row) return;
    row.dataset.aim = this.#hint.dataset.aim = verdict.isLegal ? "legal" : "illegal";
    const box = carry.ghost.getBoundingClientRect();
    Object.assign(this.#hint, { textContent: verdict.text, hidden: false });
    const left = Math.max(8, Math.min(box.left, innerWidth - this.#hint.offsetWidth - 8));
    Object.assign(this.#hint.style, { left: `${left}px`, top: `${box.top - this.#hint.offsetHeight - 8}px` });
  }

  #drop() {
    const { pairing, from, row } = this.#carry;
    this.#putBack();
    if (!row || row.dataset.crew === from) return;
    // After the click that ends a drag, which would clear the selection.
    setTimeout(() => this.#gantt.select(pairing));
    this.#page.invokeMethodAsync("ProposeMoveAsync", pairing, from, row.dataset.crew);
  }

  #putBack() {
    this.#pressed = null;
    if (!this.#carry) return;
    this.#aimAt(null);
    clearInterval(this.#carry.scrolling);
    this.#carry.bar.classList.remove("carried");
    this.#root.classList.remove("carrying");
    this.#carry = null;
  }
}

globalThis.mountChartEditor = (root, page) => new ChartEditor(root, page);
