// "Another like this": an exercise with a draw takes other data, which the engine writes into its slots.
/* global say, make, findAll, onEveryPage, readerStore, engine, LiveView, liveButton, parseEngineHTML */

/** An exercise with a pool of problems. They count from 1; 0 is the printed one. */
class DrawnExercise {
  /** @param {HTMLElement} head the empty element of the directive, before the statement */
  constructor(head) {
    this.head = head;
    this.pool = head.dataset.pool ?? "";
    this.size = Number(head.dataset.size);
    this.storeKey = `drawn:${readerStore.page}:${this.pool}`;
    this.slots = findAll(`[data-slot^="${this.pool}-"]`);
    /** The printed problem's own nodes, which keep their state while they are out of the page. */
    this.printed = this.slots.map(() => document.createDocumentFragment());
    this.shown = 0;
    /** The problem that the engine is working out, or 0. */
    this.awaited = 0;
    this.view = new LiveView();
    this.back = liveButton("another.printed", () => this.choose(this.shown || this.awaited ? 0 : this.stored().latest));
    const next = liveButton("another.next", () => this.choose((this.stored().latest % this.size) + 1));
    const controls = make("div", { class: "another" }, next, this.back, this.view.status);
    const last = this.slots[this.slots.length - 1];
    // A solution may follow its exercise.
    if (last && !head.parentElement?.contains(last)) last.after(controls);
    else head.parentElement?.append(controls);
    head.tabIndex = -1;
    this.describe();
  }

  /** The problem that the reader has reached in the pool, and whether the printed one was put in its place. */
  stored() {
    const { latest, isPrinted } = readerStore.read(this.storeKey) ?? {};
    return { latest: this.has(latest) ? Number(latest) : 0, isPrinted: !!isPrinted };
  }

  /** @param {any} number */
  has(number) {
    return Number.isInteger(number) && number >= 1 && number <= this.size;
  }

  describe() {
    const { latest } = this.stored();
    this.head.textContent = this.shown ? say("another.number", { number: this.shown, size: this.size }) : "";
    if (this.awaited) this.head.textContent = say("another.waiting", { number: this.awaited });
    const isDrawn = this.shown || this.awaited;
    this.back.textContent = isDrawn ? say("another.printed") : say("another.resume", { number: latest });
    this.back.hidden = !isDrawn && !latest;
  }

  /**
   * A problem that is about to be replaced must not be read or answered.
   * @param {number} number the one that is to come, or 0 to end the wait
   */
  waitFor(number) {
    this.awaited = number;
    for (const slot of this.slots) slot.toggleAttribute("inert", number > 0);
    this.describe();
  }

  /**
   * Shows a problem at the reader's wish, and takes them to its statement.
   * @param {number} number
   */
  async choose(number) {
    const { latest } = this.stored();
    if (!(await this.show(number))) return;
    readerStore.write(this.storeKey, { latest: number || latest, isPrinted: !number });
    this.describe();
    if (number && number < latest) this.head.append(`. ${say("another.again")}`);
    this.head.focus({ preventScroll: true });
    const exercise = this.head.parentElement;
    if (exercise && this.head.getBoundingClientRect().top < innerHeight / 8) exercise.scrollIntoView();
  }

  /**
   * @param {number} number
   * @returns {Promise<boolean>} whether it is now in the page
   */
  async show(number) {
    this.waitFor(number === this.shown ? 0 : number);
    if (number === this.shown) {
      this.view.clear();
      return true;
    }
    /** @type {Node[][]} */
    let contents = this.printed.map((nodes) => [nodes]);
    if (number) {
      const response = await this.view.ask({ type: "another", text: `${this.pool}-${number}` });
      if (!response) return false; // a later request has taken over the wait
      this.waitFor(0);
      const written = response.slots;
      if (!written) {
        this.view.show(response);
        return false;
      }
      const htmlOf = (/** @type {HTMLElement} */ slot) => written[Number(slot.dataset.slot?.split("-")[1])];
      contents = this.slots.map((slot) => [...parseEngineHTML(htmlOf(slot)).childNodes]);
    }
    this.view.clear();
    this.slots.forEach((slot, i) => {
      if (!this.shown) this.printed[i].append(...slot.childNodes);
      slot.replaceChildren(...contents[i]);
    });
    this.shown = number;
    this.describe();
    document.dispatchEvent(new Event("fitbook:page"));
    return true;
  }

  /**
   * The problem into which a link leads, if it is one of this exercise's.
   * @param {string} hash
   * @returns {number | undefined}
   */
  linkedBy(hash) {
    const [example, pool, number] = (new URLSearchParams(hash.slice(1)).get("_try") ?? "").split("-");
    if (pool === this.pool) return this.has(Number(number)) ? Number(number) : undefined;
    const isLinked = (/** @type {HTMLElement} */ element) =>
      example ? !pool && element.dataset.live === example : `#${encodeURI(element.id)}` === hash;
    const printed = this.shown ? this.printed : this.slots;
    return printed.some((nodes) => findAll("[id], [data-live]", nodes).some(isLinked)) ? 0 : undefined;
  }

  /**
   * Shows the problem that the address leads into, and only then lets the other scripts follow it.
   * @returns {boolean} whether it leads into one
   */
  followLink() {
    const { hash, pathname, search } = location;
    const number = this.linkedBy(hash);
    if (number === undefined || number === this.shown) return number !== undefined;
    history.replaceState(null, "", pathname + search);
    this.show(number).then((isShown) => isShown && location.replace(hash));
    return true;
  }

  restore() {
    const { latest, isPrinted } = this.stored();
    this.describe();
    if (!this.followLink()) this.show(isPrinted ? 0 : latest);
  }
}

if (engine.isSupported && !document.body.classList.contains("print-page")) {
  /** @type {DrawnExercise[]} */
  let exercises = [];
  onEveryPage(() => {
    exercises = exercises.filter(({ head }) => head.isConnected);
    for (const head of findAll("[data-pool]")) {
      if (exercises.some((known) => known.head === head)) continue;
      const exercise = new DrawnExercise(head);
      exercises.push(exercise);
      exercise.restore();
    }
  });
  addEventListener("hashchange", () => exercises.forEach((exercise) => exercise.followLink()));
  // Back can show a page as it was left, though the reader has since gone on in another language.
  addEventListener("pageshow", ({ persisted }) => persisted && exercises.forEach((exercise) => exercise.restore()));
}
