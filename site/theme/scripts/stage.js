// Keeps the conclusion and a figure of a live example on the screen, together with the control in use.
/* global make, findOne, findAll, parseEngineHTML, patchChildren, LiveView */
/* exported StagedView */

/** The part of the window that a phone's keyboard and the bar leave free. The style sheet is told of it. */
function measureRoom() {
  const root = document.documentElement;
  // A reader who has zoomed in pans over the page, and the stage must not follow.
  const seen = visualViewport && visualViewport.scale < 1.05 ? visualViewport : { offsetTop: 0, height: innerHeight };
  const isCramped = seen.height < 480;
  root.classList.toggle("cramped", isCramped);
  const top = Math.max(seen.offsetTop, isCramped ? 0 : findOne(".bar").offsetHeight);
  const bottom = seen.offsetTop + seen.height;
  root.classList.toggle("slit", bottom - top < 200);
  for (const bench of findAll(".bench")) {
    bench.style.setProperty("--room-top", `${top}px`);
    bench.style.setProperty("--room", `${bottom - top}px`);
  }
  return { top, bottom };
}

/** A panel that sticks to the top of the window for as long as the controls under it are in view. */
class Stage {
  /**
   * @param {HTMLElement} status
   * @param {HTMLElement} result the whole solution, from which the stage copies
   */
  constructor(status, result) {
    this.result = result;
    this.picture = make("div", { class: "picture" });
    this.answer = make("div", {});
    this.words = make("div", { class: "outcome" }, status, this.answer);
    this.element = make("div", { class: "stage" }, this.picture, this.words);
    /** @type {string[]} the names of the result's figures */
    this.figures = [];
    /** @type {Node[]} */
    this.drawings = [];
    this.shown = 0;
    /** @type {HTMLElement | undefined} */
    this.control = undefined;
    const refit = () => (this.control === document.activeElement ? this.reveal() : measureRoom());
    (visualViewport ?? window).addEventListener("resize", refit);
    visualViewport?.addEventListener("scroll", measureRoom);
  }

  /**
   * Follows the controls in an element.
   * @param {HTMLElement} within
   */
  watch(within) {
    /** @param {Event} event */
    const use = ({ target, type }) => {
      // Scrolling under a pressed button would make the click miss it.
      if (!(target instanceof HTMLElement) || !target.matches("input, select, :focus-visible")) return;
      const isAnother = target !== this.control;
      this.control = target;
      if (isAnother && target.matches("input, select")) {
        const moves = findAll(".field", within).find((field) => field.contains(target))?.dataset.moves?.split(" ");
        this.showFigure(Math.max(0, this.figures.map((name) => !!moves?.includes(name)).lastIndexOf(true)));
      }
      this.reveal();
      if (type === "focusin") requestAnimationFrame(() => this.reveal()); // after the browser's own scrolling
    };
    within.addEventListener("focusin", use);
    within.addEventListener("input", use); // a finger moves a slider without giving it the focus
  }

  /** Scrolls no further than it takes to have the control and the stage in view. */
  reveal() {
    const { top, bottom } = measureRoom();
    if (!this.control?.offsetParent) return;
    const row = (this.control.closest(".field") ?? this.control).getBoundingClientRect();
    const stage = this.element.getBoundingClientRect();
    const gap = 4;
    const isAbove = !this.element.parentElement?.contains(this.control);
    const least = (isAbove ? Math.max(row.bottom, stage.bottom) : row.bottom) + gap - bottom;
    const most = row.top - gap - top - (isAbove ? 0 : stage.height);
    // If they cannot both fit, the control comes first.
    const distance = isAbove ? Math.min(Math.max(least, 0), most) : Math.max(Math.min(most, 0), least);
    if (Math.abs(distance) >= 1) scrollBy(0, distance);
  }

  /**
   * Brings the first control of a new form into view, if the reader is looking at its example.
   * @param {HTMLElement} example
   */
  introduce(example) {
    const { top, bottom } = measureRoom();
    const start = example.getBoundingClientRect().top;
    const row = example.querySelector(".field:not([hidden])")?.getBoundingClientRect();
    if (row && start > top && start < bottom && row.bottom > bottom) {
      scrollBy(0, Math.min(start - top, row.bottom + row.height - bottom));
    }
  }

  /** @param {number} place among the figures */
  showFigure(place) {
    this.shown = place;
    const figures = findAll("figure:not(.table)", this.result);
    const table = this.answer.hasChildNodes() ? null : this.result.querySelector("figure.table");
    const figure = figures[place] ?? figures[0] ?? table;
    for (const other of findAll("figure", this.result)) other.classList.toggle("staged", other === figure);
    const content = figure?.querySelector("svg, table");
    patchChildren(this.picture, make("div", {}, ...(content ? [content.cloneNode(true)] : [])));
    this.fit();
  }

  /** The stage only grows, so that a slider stays under the finger. The keyboard reaches whatever scrolls. */
  fit() {
    measureRoom();
    this.element.parentElement?.style.setProperty("--tallest", `${this.element.offsetHeight}px`);
    for (const pane of [this.picture, this.words]) {
      const scrolls = pane.scrollHeight > pane.clientHeight + 1 || pane.scrollWidth > pane.clientWidth + 1;
      if (scrolls) pane.tabIndex = 0;
      else pane.removeAttribute("tabindex");
    }
  }

  /**
   * Makes a change to the result or the status, and holds the control in use where it is.
   * @param {() => void} change
   */
  steadily(change) {
    const topOf = () => this.control?.getBoundingClientRect().top ?? NaN;
    const before = topOf();
    change();
    this.fit();
    if (!(before > 0 && before < innerHeight)) return; // the reader has gone elsewhere
    if (Math.abs(topOf() - before) >= 1) scrollBy(0, topOf() - before);
    this.reveal();
  }

  /**
   * Copies from a new result. If that has moved another figure than the one in view, the other takes its place.
   * @param {LiveResponse} response
   */
  follow({ figures = [], summary }) {
    const conclusions = findAll(".conclusion", this.result).map((sentence) => sentence.cloneNode(true));
    if (summary) conclusions.push(make("p", { class: "conclusion" }, ...parseEngineHTML(summary).childNodes));
    patchChildren(this.answer, make("div", {}, ...conclusions));
    const drawings = findAll("figure:not(.table) > svg", this.result).map((drawing) => drawing.cloneNode(true));
    const moved = drawings.map((drawing, i) => !drawing.isEqualNode(this.drawings[i] ?? null));
    const isSameSet = figures.join() === this.figures.join();
    [this.figures, this.drawings] = [figures, drawings];
    if (!isSameSet) this.showFigure(0);
    else this.showFigure(moved[this.shown] || !moved.includes(true) ? this.shown : moved.indexOf(true));
  }
}

/** A view whose controls stand under a stage. The page places the bench and the result. */
class StagedView extends LiveView {
  constructor() {
    super();
    this.stage = new Stage(this.status, this.result);
    this.controls = make("div", { class: "controls" });
    this.bench = make("div", { class: "bench" }, this.controls, this.stage.element);
    this.stage.watch(this.controls);
  }

  /** @param {...(Node | string)} content */
  note(...content) {
    this.stage.steadily(() => super.note(...content));
  }

  clear() {
    super.clear();
    this.stage.follow({});
  }

  /**
   * @param {LiveResponse | undefined} response
   * @param {LiveForm} [form]
   */
  show(response, form) {
    if (!response) return;
    super.show(response);
    this.stage.steadily(() => {
      if (response.html) this.stage.follow(response);
      form?.follow(response);
    });
  }
}
