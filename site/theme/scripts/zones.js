// A drawing on which the reader places tolerance zones against the zero line. It only shows and fills the boxes of
// the deviations, which are marked and kept as any others. Its scale follows the entries, never the answer.
// reading.js loads it on the pages that have such a question.
/* global say, make, findOne, findAll, onEveryPage, readReply */
"use strict";

/**
 * @typedef {object} ZoneEdge
 * @property {HTMLInputElement} input
 * @property {HTMLElement} grip
 * @property {string} symbol
 * @property {boolean} isUpper
 */

/**
 * The first of 1, 2, 5, 10, 20… that is at least a value.
 * @param {number} value
 */
function roundStep(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([1, 2, 5].find((factor) => factor * power >= value) ?? 10);
}

/** @param {number} value */
function spellDeviation(value) {
  /** @type {Intl.NumberFormatOptions} */
  const options = { signDisplay: "exceptZero", useGrouping: false, numberingSystem: "latn" };
  return value.toLocaleString(document.documentElement.lang, options).replace("-", "−");
}

/**
 * Reports how far a pointer has come since it was pressed on an element.
 * @param {HTMLElement} element
 * @param {() => (right: number, up: number) => void} start
 * @param {() => void} end
 */
function onDrag(element, start, end) {
  element.addEventListener("pointerdown", (press) => {
    if (press.button !== 0) return;
    const move = start();
    element.setPointerCapture(press.pointerId);
    element.onpointermove = ({ clientX, clientY }) => move(clientX - press.clientX, press.clientY - clientY);
    element.onpointerup = element.onpointercancel = () => {
      element.onpointermove = null;
      end();
    };
  });
}

class ZoneBoard {
  /** @param {HTMLElement} group has the boxes, two for each zone */
  constructor(group) {
    /** The drawing reaches from −reach to +reach. */
    this.reach = 50;
    this.isDragging = false;
    this.axis = make("div", { class: "axis", "aria-hidden": "true" });
    this.plot = make("div", { class: "plot" }, this.axis);
    this.zones = findAll(".zone", group).map((zone) => this.addZone(zone));
    this.edges = this.zones.flatMap(({ upper, lower }) => [upper, lower]);
    this.chosen = this.edges[0];
    this.unit = findOne(".unit", group).textContent ?? "";
    // Half a micrometre, unless a right value needs a finer step.
    const answers = this.edges.map(({ input }) => Number(input.dataset.answer ?? 0));
    const isWhole = (/** @type {number} */ count) => Math.abs(count - Math.round(count)) < 1e-6;
    this.step = [0.5, 0.1, 0.05].find((step) => answers.every((answer) => isWhole(answer / step))) ?? 0.01;
    this.down = make("button", { type: "button" }, "−");
    this.up = make("button", { type: "button" }, "+");
    this.wheel = make("span", { class: "wheel", "aria-hidden": "true" });
    this.listenToWheel();
    const help = make("p", { class: "advice" }, say("zones.help"));
    const fine = make("div", { class: "fine" }, this.down, this.wheel, this.up);
    findOne("legend", group).after(make("div", { class: "board" }, help, this.plot, fine));
    group.addEventListener("input", () => this.draw());
    this.draw();
  }

  /** @param {HTMLElement} zone */
  addZone(zone) {
    const [upper, lower] = findAll(".answer", zone).map((row, i) => this.makeEdge(row, i === 0));
    const bar = make("div", { class: "span" });
    const name = make("span", { class: "part", "aria-hidden": "true" }, zone.dataset.part ?? "");
    const kind = zone.hasAttribute("data-shaft") ? "lane shaft" : "lane";
    this.plot.append(make("div", { class: kind }, name, bar, upper.grip, lower.grip));
    return { bar, upper, lower };
  }

  /**
   * @param {HTMLElement} row
   * @param {boolean} isUpper
   * @returns {ZoneEdge}
   */
  makeEdge(row, isUpper) {
    const plain = (/** @type {Element} */ element) => (element.textContent ?? "").normalize("NFKC");
    const words = findOne(".words", row);
    const attributes = { role: "slider", tabindex: "0", "aria-orientation": "vertical", "aria-label": plain(words) };
    const grip = make("div", { ...attributes, class: isUpper ? "grip upper" : "grip lower" });
    const input = /** @type {HTMLInputElement} */ (findOne("input", row));
    const edge = { input, grip, isUpper, symbol: plain(findAll("math", words).pop() ?? words) };
    const choose = () => {
      this.chosen = edge;
      this.draw();
    };
    for (const control of [grip, input]) control.addEventListener("focus", choose);
    grip.addEventListener("keydown", (event) => {
      const direction = { ArrowUp: 1, ArrowRight: 1, PageUp: 1, ArrowDown: -1, ArrowLeft: -1, PageDown: -1 }[event.key];
      if (!direction || event.altKey || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      const isLong = event.shiftKey || event.key.startsWith("Page");
      this.place(edge, this.positionOf(edge) + direction * (isLong ? this.reach / 10 : this.step));
    });
    onDrag(grip, () => {
      const [from, perPixel] = [this.positionOf(edge), (2 * this.reach) / this.plot.clientHeight];
      const snap = Math.max(this.step, roundStep(perPixel));
      this.isDragging = true;
      choose();
      this.place(edge, from);
      // A finger that only chooses an edge trembles, and must not spoil an exact value.
      let hasMoved = false;
      return (_, up) => {
        hasMoved ||= Math.abs(up) > 3;
        if (hasMoved) this.place(edge, Math.round((from + up * perPixel) / snap) * snap);
      };
    }, () => this.release());
    return edge;
  }

  /** The wheel and its buttons move the chosen edge by single steps, which on a coarse scale are under a pixel. */
  listenToWheel() {
    const pixelsPerStep = 10;
    this.down.addEventListener("click", () => this.place(this.chosen, this.positionOf(this.chosen) - this.step));
    this.up.addEventListener("click", () => this.place(this.chosen, this.positionOf(this.chosen) + this.step));
    onDrag(this.wheel, () => {
      const from = this.positionOf(this.chosen);
      let turned = 0;
      this.isDragging = true;
      return (right) => {
        const steps = Math.round(right / pixelsPerStep);
        this.wheel.style.backgroundPositionX = `${right}px`;
        if (steps !== turned) this.place(this.chosen, from + steps * this.step);
        turned = steps;
      };
    }, () => this.release());
  }

  release() {
    this.isDragging = false;
    this.draw();
  }

  /**
   * What the edge's box holds, or NaN.
   * @param {ZoneEdge} edge
   */
  valueOf({ input }) {
    return readReply(input.value, input.dataset.unit ?? "").value;
  }

  /**
   * An edge that has not been placed waits near the other edge of its zone, or else near the zero line.
   * @param {ZoneEdge} edge
   */
  positionOf(edge) {
    const value = this.valueOf(edge);
    if (!Number.isNaN(value)) return value;
    const other = this.valueOf(this.edges[this.edges.indexOf(edge) + (edge.isUpper ? 1 : -1)]);
    const offset = ((edge.isUpper ? 1 : -1) * this.reach) / 5;
    return Number.isNaN(other) ? offset : other + offset;
  }

  /**
   * @param {ZoneEdge} edge
   * @param {number} value
   */
  place(edge, value) {
    if (Math.abs(value - this.valueOf(edge)) < 1e-9) return;
    edge.input.value = spellDeviation(value);
    edge.input.dispatchEvent(new Event("input", { bubbles: true }));
  }

  /** Leaves room beyond the furthest edge. The scale closes in only once all the edges are placed. */
  rescale() {
    const values = this.edges.map((edge) => Math.abs(this.valueOf(edge)));
    const least = values.some(Number.isNaN) ? 50 : 5;
    this.reach = roundStep(Math.max(least, ...values.map((value) => 1.1 * value || 0)));
  }

  /**
   * How far from the top a value lies, in per cent.
   * @param {number} value
   */
  depthOf(value) {
    return 50 - 50 * Math.max(-1, Math.min(1, value / this.reach));
  }

  draw() {
    if (!this.isDragging) this.rescale();
    this.axis.replaceChildren(...[1, 0.5, 0, -0.5, -1].map((share) => {
      const label = spellDeviation(share * this.reach) + (share === 1 ? ` ${this.unit}` : "");
      const tick = make("span", { class: share === 0 ? "zero" : "" }, label);
      tick.style.top = `${this.depthOf(share * this.reach)}%`;
      return tick;
    }));
    for (const { bar, upper, lower } of this.zones) {
      const depths = [upper, lower].map((edge) => this.drawEdge(edge));
      bar.style.top = `${Math.min(...depths)}%`;
      bar.style.bottom = `${100 - Math.max(...depths)}%`;
      bar.parentElement?.classList.toggle("crossed", depths[0] > depths[1]);
      bar.classList.toggle("unplaced", Number.isNaN(this.valueOf(upper) + this.valueOf(lower)));
    }
    this.down.setAttribute("aria-label", say("zones.lower", { edge: this.chosen.symbol }));
    this.up.setAttribute("aria-label", say("zones.raise", { edge: this.chosen.symbol }));
    this.wheel.replaceChildren(make("span", {}, this.chosen.grip.textContent ?? ""));
  }

  /**
   * Returns the edge's depth.
   * @param {ZoneEdge} edge
   */
  drawEdge(edge) {
    const { grip } = edge;
    const position = this.positionOf(edge);
    const spelt = Number.isNaN(this.valueOf(edge)) ? "" : spellDeviation(position);
    grip.textContent = `${edge.symbol} ${spelt || "?"}`;
    grip.style.top = `${this.depthOf(position)}%`;
    grip.classList.toggle("chosen", edge === this.chosen);
    grip.setAttribute("aria-valuemin", String(-this.reach));
    grip.setAttribute("aria-valuemax", String(this.reach));
    grip.setAttribute("aria-valuenow", String(position));
    grip.setAttribute("aria-valuetext", spelt ? `${spelt} ${this.unit}` : say("zones.unplaced"));
    return this.depthOf(position);
  }
}

onEveryPage(() => {
  for (const group of findAll(".placing")) {
    if (!group.querySelector(".board")) new ZoneBoard(group);
  }
});
