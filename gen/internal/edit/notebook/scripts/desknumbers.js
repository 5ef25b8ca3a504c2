// Numbers that have changed: the old and the new, the typed ones left behind, and the button that accepts them.
/* global make, onEveryPage, word, button, callAction, perform, addTool, showDialog, showHistory, dialogStatus, goToProblem */
/* exported leftBehind, openNumbers */

/**
 * @typedef {{stated: {at: BookProblem, name: string, old: string, new: string}[], locked: string[],
 *   typed: BookProblem[], obstacles: BookProblem[], stamp: string}} ChangedNumbers
 */

// Once the new numbers are accepted, fitbook no longer knows the old ones. So the tab keeps the typed numbers that
// were left behind, each until its paragraph has been opened.
const leftBehindKey = "fitbook-left-behind";
/** @returns {BookProblem[]} */
const leftBehind = () => JSON.parse(sessionStorage.getItem(leftBehindKey) ?? "[]");
/** @param {BookProblem[]} places */
const keepLeftBehind = (places) => sessionStorage.setItem(leftBehindKey, JSON.stringify(places));
/** @type {(a: BookProblem, b: BookProblem) => boolean} */
const isSameBlock = (a, b) => a.file === b.file && a.key === b.key;

const numbersButton = addTool(button("", openNumbers, { hidden: "", class: "notebook-primary", "data-tool": "numbers" }));

async function countNumbers() {
  const count = (await callAction("count").catch(() => 0)) || leftBehind().length;
  numbersButton.hidden = count === 0;
  numbersButton.textContent = word("numbers.count", { count });
}

async function openNumbers() {
  /** @type {ChangedNumbers | undefined} */
  const found = await perform("numbers");
  if (!found) return;
  const { stated, locked, obstacles, stamp } = found;
  const typed = [...found.typed, ...leftBehind().filter((old) => !found.typed.some((now) => isSameBlock(old, now)))];

  /** @param {BookProblem} at */
  const wayTo = (at) =>
    button(word("problem.place", { lesson: at.lesson, line: at.line }), () => {
      keepLeftBehind(leftBehind().filter((other) => !isSameBlock(other, at)));
      dialog.close();
      goToProblem(at);
      countNumbers();
    });
  /** @type {(tag: string, cells: (Node | string)[]) => HTMLElement} */
  const row = (tag, cells) => make("tr", {}, ...cells.map((cell) => make(tag, {}, cell)));
  /** @param {(Node | string)[][]} items */
  const list = (items) => make("ul", {}, ...items.map((item) => make("li", {}, ...item)));
  /** @param {BookProblem[]} problems */
  const places = (problems) => list(problems.map((at) => [wayTo(at), " ", at.message]));

  const content = make("div", { class: "desk-numbers" });
  if (stated.length) {
    const head = row("th", ["where", "what", "old", "new"].map((name) => word(`numbers.${name}`)));
    const rows = stated.map((value) => row("td", [wayTo(value.at), value.name, value.old, value.new]));
    content.append(make("h3", {}, word("numbers.stated")), make("table", {}, head, ...rows));
  }
  if (typed.length) {
    content.append(make("h3", {}, word("numbers.typed")), make("p", {}, word("numbers.typed.hint")), places(typed));
  }
  if (locked.length) content.append(make("h3", {}, word("numbers.lock")), list(locked.map((line) => [line])));
  if (obstacles.length) content.append(make("h3", {}, word("numbers.other_errors")), places(obstacles));
  if (!content.hasChildNodes()) content.append(word("numbers.none"));

  const status = dialogStatus();
  const acceptAll = async () => {
    accept.disabled = true;
    try {
      await callAction("accept", { stamp });
      keepLeftBehind(typed);
      accept.hidden = true;
      status.show(word("numbers.accepted"));
    } catch (refusal) {
      status.refuse(refusal);
      accept.disabled = false;
    }
  };
  const accept = button(word("numbers.accept"), acceptAll, { class: "notebook-primary", "data-control": "accept" });
  accept.hidden = stated.length + locked.length === 0 || obstacles.length > 0;
  const foot = make("div", { class: "desk-foot" }, make("div", { class: "notebook-row" }, accept, status.element));
  const dialog = showDialog(word("numbers.title"), content, foot);
  dialog.classList.add("desk-wide");
  dialog.addEventListener("close", () => showHistory().then(countNumbers));
}

onEveryPage(countNumbers);
