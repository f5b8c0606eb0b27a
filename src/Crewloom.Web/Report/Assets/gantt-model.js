// Unpacks what GanttData writes. Times are minutes from the chart's first midnight.

const SEAT_FLAGS = { downgrade: 1, pinned: 2, violating: 4 };
const OPEN_SEAT = -1;

/** An element whose children are nodes or plain text, so that users' text is never read as markup. */
function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

function chunks(list, size) {
  return Array.from({ length: list.length / size }, (_, index) => list.slice(index * size, (index + 1) * size));
}

function duration(minutes) {
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, "0")}`;
}

class Model {
  constructor(data) {
    this.data = data;
    this.text = data.text;
    this.minutes = data.midnights.at(-1);
    this.crew = data.crew.map(([id, name, base, rank, grade, block, violating]) =>
      ({ id, name, base: data.words[base], rank: data.words[rank], grade: data.words[grade], block, violating, seats: [], activities: [] }));
    this.pairings = data.pairings.map(row => this.#readPairing(row)).sort((a, b) => a.start - b.start);
    this.pairingById = new Map(this.pairings.map(pairing => [pairing.id, pairing]));
    for (const seat of this.pairings.flatMap(pairing => pairing.seats)) seat.person?.seats.push(seat);
    for (const [person, kind, label, start, end] of chunks(data.activities, 5)) {
      this.crew[person].activities.push({ kind: data.words[kind], label: data.words[label], start, end });
    }
  }

  /** Legs stay packed until they are drawn: a large month has hundreds of thousands. */
  legsOf(pairing) {
    const words = this.data.words;
    return chunks(pairing.packedLegs, 6).map(([flight, from, to, after, length, deadhead]) =>
      ({ flight: words[flight], from: words[from], to: words[to], start: pairing.start + after, end: pairing.start + after + length, deadhead }));
  }

  /** A date whose UTC fields read as the scenario's local time. */
  localTime(minute) {
    const [, offset] = this.data.offsets.findLast(([from]) => from <= minute) ?? this.data.offsets[0];
    return new Date((this.data.origin + minute + offset) * 60000);
  }

  format(minute) {
    return this.localTime(minute).toISOString().slice(5, 16).replace("T", " ");
  }

  span({ start, end }) {
    return `${this.format(start)} – ${this.format(end)}`;
  }

  /** The rows that pass the filters: lanes of open pairings, and people. */
  select({ query, base, rank, order }) {
    const matches = text => text.toLowerCase().includes(query);
    const words = new Set(query ? this.data.words.flatMap((word, index) => (matches(word) ? [index] : [])) : []);
    const isHit = pairing => matches(pairing.id) || pairing.packedLegs.some((value, index) => index % 6 < 3 && words.has(value));
    const hits = query ? new Set(this.pairings.filter(isHit)) : null;
    const isNamed = person => !query || matches(person.id) || matches(person.name) || person.grade.toLowerCase() === query;
    const people = this.crew
      .filter(person => (!base || person.base === base) && (!rank || person.rank === rank))
      .filter(person => isNamed(person) || person.seats.some(seat => hits.has(seat.pairing)))
      .map(person => ({ person, seats: person.seats, hits: isNamed(person) ? null : hits }));
    if (order) people.sort((a, b) => (a.person.block - b.person.block) * (order === "most" ? -1 : 1));

    // A search for a person leaves the open pairings in view, since they are what one might give that person.
    const open = this.pairings.filter(pairing => pairing.open > 0 && (!base || pairing.base === base) && (!hits?.size || hits.has(pairing)));
    return { people, open, lanes: Model.#packLanes(open) };
  }

  static #packLanes(pairings) {
    const lanes = [];
    for (const pairing of pairings) {
      const lane = lanes.find(each => each.end < pairing.start) ?? lanes[lanes.push({ seats: [] }) - 1];
      lane.seats.push(pairing.seats.find(seat => !seat.person));
      lane.end = pairing.end;
    }
    return lanes;
  }

  #readPairing([id, base, kind, start, end, block, duty, complement, option, tags, seats, packedLegs]) {
    const words = this.data.words;
    const pairing = {
      id, start, end, block, duty, packedLegs,
      base: words[base], kind: words[kind], complement: words[complement], option: words[option], tags: words[tags],
    };
    pairing.seats = chunks(seats, 3).map(([role, person, flags]) =>
      ({ pairing, role: words[role], person: person === OPEN_SEAT ? null : this.crew[person], flags }));
    pairing.open = pairing.seats.filter(seat => !seat.person).length;
    return pairing;
  }
}

function marksOf(seat) {
  return Object.keys(SEAT_FLAGS).filter(name => seat.flags & SEAT_FLAGS[name]);
}
