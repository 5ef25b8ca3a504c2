// "Check my working": a box for every step of an exercise, marked by the engine.
/* global say, make, findAll, onEveryPage, readerStore, answerEntries, HintLadder */
/* global engine, LiveView, liveButton, parseEngineHTML */

/** What the reader has entered for each directive, by the names of its steps. */
const workingEntries = (() => {
  const nameOf = (/** @type {string} */ key) => `working:${readerStore.page}:${key}`;

  /** @type {WeakMap<Element, string>} so that a key stays when other directives leave the page */
  const keys = new WeakMap();

  /**
   * Entries belong to a directive's data, so they outlast changes to its words. Several may have the same data.
   * @param {string} example
   */
  const keyOf = (example) => {
    const directives = findAll(".solution [data-problem]");
    const own = directives.find(({ dataset }) => dataset.live === example);
    if (!own) return example;
    const alike = directives.filter(({ dataset }) => dataset.problem === own.dataset.problem);
    const place = [...new Set(alike.map(({ dataset }) => dataset.live))].indexOf(example);
    if (!keys.has(own)) keys.set(own, `${own.dataset.problem}-${place}`);
    return keys.get(own) ?? example;
  };

  /**
   * @param {string} key
   * @returns {Record<string, string>}
   */
  const stored = (key) => {
    const saved = Object.entries(readerStore.read(nameOf(key)) ?? {});
    return Object.fromEntries(saved.filter(([, text]) => typeof text === "string"));
  };

  return {
    /** @param {string} example */
    read(example) {
      const entries = stored(keyOf(example));
      const former = stored(example); // earlier books kept them by the directive's text
      if (keyOf(example) === example || Object.keys(former).length === 0) return entries;
      const all = { ...former, ...entries };
      if (readerStore.write(nameOf(keyOf(example)), all)) readerStore.write(nameOf(example), undefined);
      return all;
    },

    /**
     * @param {string} example
     * @param {string} step
     * @param {string} text
     */
    write(example, step, text) {
      const entries = { ...this.read(example), [step]: text };
      if (text === "") delete entries[step];
      readerStore.write(nameOf(keyOf(example)), Object.keys(entries).length > 0 ? entries : undefined);
    },
  };
})();

/**
 * The directives under an element, as the engine is told of them.
 * @param {ParentNode} within
 */
function workingParts(within) {
  const directives = findAll(".solution [data-live]", within);
  const checks = new Map(directives.map(({ dataset }) => [dataset.live ?? "", dataset.check]));
  return [...checks].map(([example, check]) => ({ example, check, entries: workingEntries.read(example) }));
}

let workingRowCount = 0;

/** The box for one step. */
class WorkingRow {
  /**
   * @param {string} example
   * @param {WorkingBox} box
   */
  constructor(example, box) {
    const id = `fitbook-working-${++workingRowCount}`;
    const plain = { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false", maxlength: "100" };
    this.example = example;
    this.name = box.name;
    this.words = make("span", { class: "words" }, ...parseEngineHTML(box.label).childNodes);
    const options = box.choices?.map(({ value, label }) => make("option", { value }, label));
    const control = options ? make("select", {}, make("option", { value: "" }, "—"), ...options) : make("input", plain);
    control.setAttribute("aria-describedby", id);
    this.input = /** @type {HTMLInputElement | HTMLSelectElement} */ (control);
    // The summary is what a screen reader announces; a mark is read out with its box.
    this.output = make("output", { id, "aria-live": "off" });
    const label = make("label", {}, this.words, " ", this.input, " ", make("span", { class: "unit" }, box.unit ?? ""));
    this.element = make("div", { class: box.asked ? "answer asked" : "answer" }, label, " ", this.output);
    this.restore();
    this.input.addEventListener("input", () => this.save());
  }

  restore() {
    this.input.value = new Map(Object.entries(workingEntries.read(this.example))).get(this.name) ?? "";
  }

  save() {
    workingEntries.write(this.example, this.name, this.input.value);
  }

  /**
   * @param {WorkingMark} [mark] without one, the box has no mark
   * @param {boolean} [isFirst] whether it is the first wrong one
   */
  show(mark, isFirst) {
    const verdict = mark?.verdict ?? "missing";
    this.element.classList.toggle("first", !!isFirst);
    this.input.setAttribute("aria-invalid", String(verdict === "wrong"));
    if (verdict === "missing") {
      delete this.element.dataset.mark;
      this.output.textContent = "";
      return;
    }
    this.element.dataset.mark = verdict;
    this.output.textContent = say(`live.steps.${isFirst ? "first" : verdict}`);
    if (mark?.hint) this.output.append(" ", make("span", { class: "cause" }, mark.hint));
  }
}

/**
 * Says in a few sentences how a working went, with a way to its first wrong number.
 * @param {WorkingRow[]} rows
 * @returns {(Node | string)[]}
 */
function summariseWorking(rows) {
  const withMark = (/** @type {string} */ mark) => rows.filter((row) => row.element.dataset.mark === mark);
  const [right, carried, wrong] = ["right", "carried", "wrong"].map((mark) => withMark(mark).length);
  const counts = say("live.steps.counts", { right, carried, wrong });
  const [first] = withMark("wrong");
  if (first) {
    const link = make("a", { href: "#" }, ...first.words.cloneNode(true).childNodes);
    link.addEventListener("click", (event) => {
      event.preventDefault();
      first.input.focus();
    });
    return [make("div", { class: "mistake" }, say("live.steps.start_at"), " ", link), make("div", {}, counts)];
  }
  if (right + carried === 0) return [make("div", {}, say("live.steps.empty"))];
  if (carried > 0) return [make("div", {}, `${counts} ${say("live.steps.drift")}`)];
  return [make("div", {}, say("live.steps.sound", { right, total: rows.length }))];
}

/** @param {HTMLDetailsElement} panel stands just before its solution */
function offerWorking(panel) {
  const view = new LiveView();
  const form = make("form", {});
  /** @type {WorkingRow[]} */
  let rows = [];
  const ownParts = () => workingParts(panel.nextElementSibling ?? panel);

  /** A mark must never stand beside numbers that it was not given for, and each depends on those above it. */
  const forgetFrom = (/** @type {number} */ index) => {
    view.clear();
    for (const row of rows.slice(index)) row.show();
  };

  const check = async () => {
    const isOwn = (/** @type {string} */ example) => rows.some((row) => row.example === example);
    const parts = workingParts(document)
      .filter(({ example, entries }) => isOwn(example) || Object.keys(entries).length > 0);
    // The boxes, not the storage: another tab may have written there since.
    for (const part of parts.filter(({ example }) => isOwn(example))) {
      const own = rows.filter((row) => row.example === part.example);
      part.entries = Object.fromEntries(own.map((row) => [row.name, row.input.value]));
    }
    const response = await view.ask({ type: "mark", working: parts });
    if (!response?.marks) return response && view.show(response);
    const marks = rows.map((row) =>
      response.marks?.find(({ example, name }) => example === row.example && name === row.name));
    const first = marks.findIndex((mark) => mark?.verdict === "wrong");
    rows.forEach((row, i) => row.show(marks[i], i === first));
    view.note(...summariseWorking(rows));
  };

  const clear = () => {
    forgetFrom(0);
    for (const row of rows) {
      row.input.value = "";
      row.save();
    }
  };

  /**
   * @param {WorkingRow} row
   * @param {WorkingBox} box
   */
  const offerHints = (row, box) => {
    const getHints = async () => {
      const working = ownParts().filter(({ example }) => example === row.example);
      /** @type {LiveResponse | undefined} */
      const response = await engine.ask({ type: "hints", working, text: row.name }, row);
      if (response?.failure) view.show(response);
      return [...parseEngineHTML(response?.hints ?? "").children];
    };
    const inputs = findAll("[name]", panel.previousElementSibling ?? panel);
    const answer = inputs.find((input) => input.getAttribute("name") === box.input)?.closest(".answer");
    new HintLadder(row.element, getHints, say(answer ? "hint.warning" : "hint.warning_step"), (_, isTold) => {
      if (answer && isTold) answerEntries.tell(answer);
    });
  };

  /** @param {WorkingGroup} group */
  const addGroup = ({ example, title, boxes }) => {
    const own = boxes.map((box) => new WorkingRow(example, box));
    own.forEach((row, i) => offerHints(row, boxes[i]));
    const legend = title ? make("legend", { class: "subheading" }, ...parseEngineHTML(title).childNodes) : "";
    form.append(make(title ? "fieldset" : "div", {}, legend, ...own.map((row) => row.element)));
    rows = rows.concat(own);
  };

  const open = async () => {
    const response = await view.ask({ type: "steps", working: ownParts() });
    if (!response?.groups) return response && view.show(response);
    view.note();
    form.append(make("p", { class: "advice" }, say("live.steps.advice")));
    response.groups.forEach(addGroup);
    const submit = make("button", { type: "submit" }, say("live.steps.check"));
    form.append(make("p", { class: "actions" }, submit, liveButton("live.steps.clear", clear)));
    if (rows.some((row) => row.input.value)) await check();
  };

  form.addEventListener("submit", (event) => {
    event.preventDefault();
    check();
  });
  form.addEventListener("input", ({ target }) => forgetFrom(rows.findIndex((row) => row.input === target)));
  // A closed panel tells that it holds something, since opening it by itself would load the engine.
  const showCount = () => {
    const count = panel.open ? 0 : ownParts().flatMap(({ entries }) => Object.keys(entries)).length;
    panel.querySelector(".entered")?.remove();
    if (count === 0) return;
    panel.firstElementChild?.append(make("span", { class: "entered" }, ` · ${say("live.steps.entered", { count })}`));
  };
  panel.addEventListener("toggle", () => {
    showCount();
    if (panel.open && rows.length === 0) open();
  });
  // Back can show a page as it was left, though its entries have since changed in another language.
  addEventListener("pageshow", ({ persisted }) => {
    if (!persisted || !panel.isConnected) return;
    showCount();
    for (const row of rows) row.restore();
    if (rows.length > 0) check();
  });
  showCount();
  panel.append(form, view.status);
  panel.hidden = false;
}

onEveryPage(() => {
  if (!engine.isSupported || document.body.classList.contains("print-page")) return;
  for (const panel of findAll("details.working[hidden]")) offerWorking(/** @type {HTMLDetailsElement} */ (panel));
});
