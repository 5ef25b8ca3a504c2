// The boxes of a variant's sheet: it keeps what is typed, saves it as a file for "fitbook mark" and loads it again.
// The twin of the file's reader is in gen/internal/mark/gradebook/saved.go.
/* global say, make, findOne, findAll, onEveryPage, readerStore, readReply, readClasses, engine, LiveView */

(() => {
  const [savedMark, savedFormat] = ["fitbook-answers", "1"];
  const answersKey = `handin:${readerStore.page}`;
  const studentKey = "handin:student";

  const panel = () => /** @type {HTMLFormElement} */ (findOne(".handin.saving"));

  /** @param {...(Node | string)} content */
  const tell = (...content) => findOne("[role=status]", panel()).replaceChildren(...content);

  /** @param {ParentNode} within */
  const inputsIn = (within) => /** @type {HTMLInputElement[]} */ (findAll(".handin [name]", within));

  /** @param {HTMLInputElement} input */
  const keyOf = (input) => (input.form === panel() ? studentKey : answersKey);

  /**
   * What the inputs under an element hold, by their names.
   * @param {ParentNode} within
   */
  function entriesIn(within) {
    /** @type {Map<string, string>} */
    const entries = new Map();
    for (const { name, type, value, checked } of inputsIn(within)) {
      if (type !== "radio" || checked) entries.set(name, value.trim());
      else if (!entries.has(name)) entries.set(name, "");
    }
    return entries;
  }

  /** @param {Map<string, string>} entries */
  const boxesOf = (entries) => [...entries].filter(([name]) => name.includes("."));

  /** @param {ParentNode} within */
  function countFilled(within) {
    const boxes = boxesOf(entriesIn(within));
    return { filled: boxes.filter(([, text]) => text).length, total: boxes.length };
  }

  function showCounts() {
    for (const steps of findAll(".handin .on-the-way")) {
      findOne(".count", steps).textContent = say("handin.count", countFilled(steps));
    }
  }

  /**
   * Why what a box holds is no answer of its kind, or "".
   * @param {HTMLInputElement} input
   * @param {HTMLElement} row
   */
  function faultOf({ type, value, dataset: { unit } }, row) {
    if (type !== "text") return "";
    // A class may be answered in words too, if none qualifies; only the marking knows those.
    if (unit === undefined) return /\d/.test(value) && !readClasses(value) ? say("handin.not_class") : "";
    const shownUnit = row.querySelector(".unit")?.textContent?.trim() || unit;
    const { fault, typedUnit } = readReply(value, unit);
    if (!fault || fault === "empty" || (fault === "unit" && typedUnit === shownUnit)) return "";
    return say(`answer.${fault}`, { typed: typedUnit, unit: shownUnit });
  }

  /** @param {HTMLInputElement} input */
  function checkReadable(input) {
    const row = /** @type {HTMLElement | null} */ (input.closest(".answer"));
    const fault = row && faultOf(input, row);
    if (!fault) return;
    row.dataset.mark = "unreadable";
    input.setAttribute("aria-invalid", "true");
    findOne("output", row).textContent = fault;
  }

  /** Set while the script itself fills in the boxes. */
  let isFilling = false;

  /** @param {(input: HTMLInputElement) => unknown} valueOf */
  function fill(valueOf) {
    isFilling = true;
    const changed = inputsIn(document).filter((input) => {
      const stored = valueOf(input);
      const value = typeof stored === "string" ? stored : "";
      const [wasChecked, was] = [input.checked, input.value];
      if (input.type === "radio") input.checked = input.value === value;
      else input.value = value;
      return input.checked !== wasChecked || input.value !== was;
    });
    for (const input of changed) input.dispatchEvent(new Event("input", { bubbles: true }));
    isFilling = false;
    if (changed.length > 0) forgetVerdicts();
    inputsIn(document).forEach(checkReadable);
    showCounts();
  }

  /**
   * Only these inputs are written, since another tab may have written the others.
   * @param {HTMLInputElement[]} inputs
   */
  function keep(inputs) {
    const entries = entriesIn(document);
    const isKept = [studentKey, answersKey].map((key) => {
      const own = inputs.filter((input) => keyOf(input) === key).map(({ name }) => [name, entries.get(name)]);
      return readerStore.write(key, { ...readerStore.read(key), ...Object.fromEntries(own) });
    });
    if (isKept.includes(false)) findOne(".handin.advice").textContent = say("handin.not_kept");
    tell(isKept.includes(false) ? say("handin.not_kept") : "");
  }

  /**
   * An apostrophe keeps a spreadsheet from taking a text for a formula.
   * @param {string} text
   */
  function cellOf(text) {
    const plain = /^['=@]|^[+-](?![\d.,]+$)/.test(text) ? `'${text}` : text;
    return /[",;\s]/.test(plain) ? `"${plain.replace(/"/g, '""')}"` : plain;
  }

  /** @param {string} cell */
  function unquoted(cell) {
    return /^".*"$/.test(cell) ? cell.slice(1, -1).replace(/""/g, '"') : cell;
  }

  /**
   * Reads the file as it was saved, or as a spreadsheet has saved it again.
   * @param {ArrayBuffer} bytes
   */
  function readSaved(bytes) {
    let text = new TextDecoder().decode(bytes);
    if (text.includes("\ufffd")) text = new TextDecoder("windows-1251").decode(bytes);
    /** @type {Map<string, string>} */
    const cells = new Map();
    for (const written of text.split(/[\r\n]+/)) {
      let line = written.replace(/[,;\t]+$/, "");
      // A spreadsheet that parts rows at semicolons takes a whole line for its first cell, and quotes it again.
      if (/^"[^"]*,/.test(line)) line = (line.match(/"(?:[^"]|"")*"|[^;]+/g) ?? []).map(unquoted).join(";");
      const parts = /^"?([^,;\t"]+)"?(?:[,;\t](.*))?$/.exec(line);
      if (parts && !cells.has(parts[1])) cells.set(parts[1], unquoted(parts[2] ?? "").replace(/^'/, ""));
    }
    return cells;
  }

  function save() {
    inputsIn(document).forEach(checkReadable);
    const { task = "", variant = "", fingerprint = "" } = panel().dataset;
    const entries = entriesIn(document);
    const [student, group] = [entries.get("student") ?? "", entries.get("group") ?? ""];
    const language = document.documentElement.lang;
    const head = { [savedMark]: savedFormat, student, group, task, variant, fingerprint, language };
    const rows = [...Object.entries(head), ["saved", new Date().toISOString()], ...boxesOf(entries)];
    const text = rows.map((row) => `${row.map(cellOf).join(",")}\r\n`).join("");

    const stem = task.replace(/^.*\/|\.\w+$/g, "");
    const words = `${student.slice(0, 40)} ${stem} ${variant}`.replace(/'/g, "’").match(/[\p{L}\p{N}]+(’\p{L}+)*/gu);
    const name = `${words?.join("-")}.csv`;
    const address = URL.createObjectURL(new Blob(["\ufeff", text], { type: "text/csv" }));
    make("a", { href: address, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(address), 60_000);

    const [unreadable] = findAll('.handin [data-mark="unreadable"] input');
    const { filled, total } = countFilled(document);
    const blank = inputsIn(document).find((input) => input.form !== panel() && !entries.get(input.name));
    tell(say("handin.saved", { name, filled, total }), ...wayTo(unreadable, "unreadable"), ...wayTo(blank, "blank"));
  }

  /**
   * A link to a box that needs a look, if there is one.
   * @param {HTMLElement | undefined} input
   * @param {string} phrase
   */
  function wayTo(input, phrase) {
    if (!input) return [];
    const link = make("a", { href: "#" }, say(`handin.${phrase}`));
    link.addEventListener("click", (event) => {
      event.preventDefault();
      input.closest("details")?.setAttribute("open", "");
      input.closest(".answer")?.scrollIntoView({ block: "center" });
      input.focus();
    });
    return [" ", link];
  }

  /** @param {File} file */
  async function load(file) {
    const cells = readSaved(await file.slice(0, 1 << 20).arrayBuffer());
    const { task, variant = "", fingerprint } = panel().dataset;
    const isCurrent = cells.get("fingerprint") === fingerprint;
    const bare = (/** @type {string} */ number) => number.replace(/^0+/, "");
    if (cells.get(savedMark) !== savedFormat) return tell(say("handin.not_saved"));
    if (!isCurrent && cells.get("task") !== task) return tell(say("handin.other_task"));
    if (bare(cells.get("variant") ?? "") !== bare(variant)) {
      return tell(say("handin.other_variant", { variant: cells.get("variant") ?? "" }));
    }
    const wouldLose = boxesOf(entriesIn(document)).some(([name, text]) => text && text !== cells.get(name));
    if (wouldLose && !confirm(say("handin.replace"))) return;
    fill((input) => cells.get(input.name));
    keep(inputsIn(document));
    tell(say("handin.loaded", countFilled(document)), isCurrent ? "" : ` ${say("handin.older")}`);
  }

  function clear() {
    if (!confirm(say("handin.erase"))) return;
    fill(() => "");
    keep(inputsIn(document));
  }

  /** @type {Map<Element, LiveView>} the line of status under each exercise's button */
  const views = new Map();

  /** A verdict must never stand beside numbers that it was not given for, and any box may feed another. */
  function forgetVerdicts() {
    for (const view of views.values()) view.clear();
    for (const row of findAll('.handin [data-mark]:not([data-mark="unreadable"])')) {
      delete row.dataset.mark;
      row.querySelector("[aria-invalid]")?.removeAttribute("aria-invalid");
      findOne("output", row).textContent = "";
    }
  }

  /**
   * The engine gets the whole sheet, since a slip is carried from one exercise into the next.
   * @param {HTMLElement} boxes those of the exercise whose verdicts are shown
   */
  async function check(boxes) {
    const view = views.get(boxes) ?? new LiveView();
    views.set(boxes, view);
    boxes.append(view.status);
    /** @type {Map<string, Record<string, string>>} */
    const parts = new Map();
    for (const [name, text] of boxesOf(entriesIn(document))) {
      const [example, step] = name.split(/\.(.*)/);
      parts.set(example, { ...parts.get(example), [step]: text });
    }
    const working = [...parts].map(([example, entries]) => ({ example, entries }));
    const response = await view.ask({ type: "sheet", working });
    if (!response?.marks) return response && view.show(response);

    const counts = { right: 0, carried: 0, wrong: 0 };
    for (const { example, name, verdict, hint = "" } of response.marks) {
      const input = inputsIn(boxes).find((own) => own.name === `${example}.${name}`);
      const row = input?.closest(".answer");
      if (!input || !(row instanceof HTMLElement) || verdict === "missing") continue;
      counts[verdict]++;
      if (row.dataset.mark === "unreadable") continue;
      row.dataset.mark = verdict;
      input.setAttribute("aria-invalid", String(verdict === "wrong"));
      const words = say(verdict === "wrong" ? "answer.wrong" : `live.steps.${verdict}`);
      findOne("output", row).textContent = `${words} ${hint}`.trim();
      if (verdict === "wrong") row.closest("details")?.setAttribute("open", "");
    }
    const isBlank = counts.right + counts.carried + counts.wrong === 0;
    view.note(isBlank ? say("live.steps.empty") : say("live.steps.counts", counts));
  }

  let pause = 0;
  document.addEventListener("input", ({ target }) => {
    const input = /** @type {HTMLInputElement} */ (target);
    if (isFilling || !input.matches(".handin [name]")) return;
    keep([input]);
    showCounts();
    if (input.form !== panel()) forgetVerdicts();
    // A lone minus is no number yet, so the box is read once the typing has paused.
    clearTimeout(pause);
    pause = setTimeout(() => checkReadable(input), 800);
  });

  document.addEventListener("change", async ({ target }) => {
    const input = /** @type {HTMLInputElement} */ (target);
    if (input.matches(".handin [name]")) checkReadable(input);
    if (!input.matches(".handin [type=file]") || !input.files?.length) return;
    await load(input.files[0]).catch(() => tell(say("handin.not_saved")));
    input.value = "";
  });

  document.addEventListener("submit", (event) => {
    if (event.target !== panel()) return;
    event.preventDefault();
    save();
  });

  document.addEventListener("click", ({ target }) => {
    const button = /** @type {HTMLElement} */ (target);
    if (button.matches(".handin .load")) findOne("[type=file]", panel()).click();
    if (button.matches(".handin .clear")) clear();
    if (button.matches(".handin .check")) check(/** @type {HTMLElement} */ (button.closest(".boxes")));
  });

  function restore() {
    const stored = new Map([studentKey, answersKey].map((key) => [key, readerStore.read(key)]));
    fill((input) => stored.get(keyOf(input))?.[input.name]);
  }

  // The same sheet may have been filled in meanwhile in another tab or language.
  window.addEventListener("storage", ({ key }) => key?.endsWith(answersKey) && restore());
  window.addEventListener("pageshow", ({ persisted }) => persisted && restore());

  onEveryPage(() => {
    for (const part of findAll(".handin")) part.hidden = false;
    for (const button of findAll(".handin .check")) button.hidden = !engine.isSupported;
    document.documentElement.classList.add("hands-in");
    restore();
  });
})();
