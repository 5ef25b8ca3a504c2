// Graded hints: a button at a box gives the next one. The last gives the step away, so a warning comes before it.
/* global say, make, findAll, answerEntries */

let hintedRowCount = 0;

/** The hints of one box. */
class HintLadder {
  /**
   * @param {HTMLElement} row
   * @param {() => Promise<Element[] | undefined> | Element[]} getHints gives the items of the list, on request
   * @param {string} warning
   * @param {(asked: number, isTold: boolean) => void} onChange
   */
  constructor(row, getHints, warning, onChange) {
    this.row = row;
    this.warning = warning;
    this.onChange = onChange;
    /** @type {Element[]} */
    this.hints = [];
    this.asked = 0;
    this.list = make("ol", {});
    this.panel = make("div", { class: "hints", "aria-live": "polite" });
    this.button = make("button", { type: "button", class: "hint" }, say("hint.next"));
    const words = row.querySelector(".words");
    if (words) this.button.setAttribute("aria-describedby", (words.id ||= `fitbook-hinted-${++hintedRowCount}`));
    this.button.addEventListener("click", async () => {
      const before = this.asked;
      if (this.hints.length === 0) this.hints = (await getHints()) ?? [];
      if (this.hints.length === 0 || this.button.hasAttribute("aria-disabled")) return;
      this.show(before + 1, false);
      onChange(this.asked, false);
    });
    row.querySelector("output")?.before(this.button);
    row.append(this.panel);
  }

  /**
   * @param {number} asked how often the button has been pressed
   * @param {boolean} isTold whether the last hint is shown too
   */
  show(asked, isTold) {
    this.asked = asked;
    const light = this.hints.length - 1;
    const count = isTold ? this.hints.length : Math.min(asked, light);
    const isAtLast = asked > 0 && asked >= light;
    // Hints that are there already stay, so that a screen reader says only the new one.
    for (const item of [...this.list.children].slice(count)) item.remove();
    this.list.append(...this.hints.slice(this.list.children.length, count));
    if (count === 0) this.list.remove();
    else if (!this.list.isConnected) this.panel.prepend(this.list);
    this.panel.querySelector(".last")?.remove();
    if (isAtLast && !isTold) this.panel.append(this.offerLast());
    if (isAtLast || isTold) this.button.setAttribute("aria-disabled", "true");
    else this.button.removeAttribute("aria-disabled");
    // As when a solution opens, formulas that are too wide then get a box to scroll in.
    if (count > 0) this.panel.dispatchEvent(new Event("toggle"));
  }

  offerLast() {
    const button = make("button", { type: "button", class: "hint" }, say("hint.last"));
    button.addEventListener("click", () => {
      this.show(this.asked, true);
      this.button.focus();
      this.onChange(this.asked, true);
    });
    return make("p", { class: "last" }, this.warning, " ", button);
  }
}

{
  /** @type {WeakMap<Element, HintLadder>} */
  const ladders = new WeakMap();

  document.addEventListener("fitbook:restored", ({ target }) => {
    const row = /** @type {HTMLElement} */ (target);
    const help = row.querySelector("template")?.content;
    if (!help?.querySelector("li")) return;
    let ladder = ladders.get(row);
    if (!ladder) {
      const hints = () => findAll("li", document.importNode(help, true));
      ladder = new HintLadder(row, hints, say("hint.warning"), (asked, isTold) => {
        answerEntries.update(row, { hints: asked });
        if (isTold) answerEntries.tell(row);
      });
      ladder.hints = hints();
      ladders.set(row, ladder);
    }
    const { hints = 0, told } = answerEntries.read(row);
    ladder.show(hints, told !== undefined);
    noteIfTold(row);
  });

  /** @param {HTMLElement} row */
  const noteIfTold = (row) => {
    const output = row.querySelector("output");
    if (output && row.dataset.mark === "right" && answerEntries.isTold(row)) output.textContent = say("hint.told");
  };
  document.addEventListener("fitbook:marked", ({ target }) => {
    findAll(".answer", /** @type {Element} */ (target)).forEach(noteIfTold);
  });
}
