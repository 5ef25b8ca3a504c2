// The editor of one block: its source, and under it the result or the errors as they would be after saving.
/* global make, findAll, editorLang, word, button, callAction, tell, showHistory, Refusal, keepDraft, dropDraft */
/* global pageState, pageText, blockMarks, blockNodes, sourceBlock, refreshPage, focusBlock, isChanged */
/* global partFor, editBlock, successorOf, conflictNotice, problemLine, showAddMenu */
/* exported openEditors, BlockEditor, placeEditors, reveal */

/** @type {Set<BlockEditor>} */
const openEditors = new Set();

/** @type {Element | null} */
let lastFocused = null;
document.addEventListener("focusin", () => (lastFocused = document.activeElement));

/**
 * Opens the folded boxes around an element.
 * @param {Element} element
 */
function reveal(element) {
  for (let folded; (folded = element.closest("details:not([open])")); ) folded.setAttribute("open", "");
}

/** Puts each editor before its block, which it hides. Those without a place here go to the top of the page. */
function placeEditors() {
  for (const node of findAll(".notebook-replaced")) node.classList.remove("notebook-replaced");
  for (const editor of openEditors) {
    const [part] = editor.draft.parts;
    const { element } = editor;
    const isInPlace = blockMarks.has(part.key);
    const [start, end] = blockMarks.get(isInPlace ? part.key : (successorOf(part)?.block.key ?? "")) ?? [];
    const replaces = isInPlace && !part.isNew;
    const hidden = [...blockNodes(part.key), ...findAll(`.notebook-problem[data-block="${part.key}"]`)];
    if (replaces) for (const node of hidden) node.classList.add("notebook-replaced");

    const mark = replaces ? start : end;
    let above = element.previousSibling;
    while (above instanceof Element && above.matches(".notebook")) above = above.previousSibling;
    if (element.isConnected && (!mark || above === mark)) continue;
    const hadFocus = element.contains(lastFocused) && [lastFocused, document.body].includes(document.activeElement);
    if (mark) mark.after(element);
    else pageText().prepend(element);
    reveal(element);
    for (const box of editor.boxes) BlockEditor.fit(box);
    if (hadFocus) /** @type {HTMLElement} */ (lastFocused).focus({ preventScroll: true });
  }
}

/**
 * Leaves the keyboard on the block that has been saved, whose key is not known yet, or else near it.
 * @param {DraftPart} part
 */
function focusAfterSaving({ key, isNew, above }) {
  const keys = [...blockMarks.keys()];
  const before = isNew ? key : above;
  const end = blockMarks.get(before)?.[1];
  const follows = (/** @type {string} */ other) =>
    end?.compareDocumentPosition(blockMarks.get(other)?.[0] ?? end) === Node.DOCUMENT_POSITION_FOLLOWING;
  if (document.activeElement === document.body) focusBlock(keys.find(follows) ?? (end ? before : key));
}

class BlockEditor {
  /** @param {Draft} draft */
  constructor(draft) {
    this.draft = draft;
    this.isSaving = false;
    /** @type {Set<boolean>} */
    this.underWay = new Set();
    /** @type {string | undefined} */
    this.shownHTML = undefined;
    this.timer = 0;
    this.boxes = draft.parts.map((_, i) => this.makeBox(i));
    this.notice = make("div", { class: "notebook-notice", role: "alert" });
    this.problems = make("div", { class: "notebook-findings", role: "status" });
    this.result = make("div", { class: "notebook-result" });
    const labels = draft.parts.map(({ kind, file }, i) => {
      const name = draft.parts.length > 1 ? word(i ? "part.data" : "part.words") : word(`kind.${kind}`);
      return make("label", {}, make("span", {}, make("b", {}, name), ` ${file}`), this.boxes[i]);
    });
    const form = make("div", { class: "notebook-form", lang: editorLang }, ...labels);
    form.append(this.makeButtons(), this.notice, this.problems);
    this.element = make("div", { class: "notebook notebook-editor" }, form, this.result);
    form.addEventListener("keydown", (event) => this.onKey(event));

    // Until the first answer comes, the result is the block as the page has it.
    const [{ key, isNew }] = draft.parts;
    const shown = isNew ? [] : blockNodes(key).filter((node) => !node.matches(".notebook"));
    this.showResult(shown.map((node) => node.cloneNode(true)));
    openEditors.add(this);
    placeEditors();
    document.dispatchEvent(new Event("notebook:opened"));
    this.tryOut();
  }

  /** @param {HTMLTextAreaElement} box */
  static fit(box) {
    const { scrollY: top } = window;
    box.style.height = "0";
    box.style.height = `${box.scrollHeight + 2}px`;
    if (scrollY !== top) scrollTo(scrollX, top);
  }

  /** @param {number} i */
  makeBox(i) {
    const { kind, text } = this.draft.parts[i];
    const isProse = ["paragraph", "heading", "list"].includes(kind);
    const attributes = { spellcheck: String(isProse), autocapitalize: "off" };
    const box = /** @type {HTMLTextAreaElement} */ (make("textarea", attributes));
    box.value = text;
    box.addEventListener("input", () => {
      this.draft.parts[i].text = box.value;
      this.draft.wasSent = false;
      keepDraft(this.draft);
      BlockEditor.fit(box);
      clearTimeout(this.timer);
      this.result.setAttribute("aria-busy", "true");
      this.timer = setTimeout(() => this.tryOut(), 150);
    });
    return box;
  }

  makeButtons() {
    const [{ isNew, kind }] = this.draft.parts;
    /**
     * @param {string} name
     * @param {() => unknown} act
     */
    const quiet = (name, act) => button(word(name), act, { class: "notebook-quiet", "data-act": name });
    const more = [
      quiet("add.below", () => showAddMenu(this.draft.parts[0].key)),
      quiet("wider", () => this.widen()),
      quiet("delete", () => this.save(this.draft.parts.slice(0, 1).map((part) => ({ ...part, text: "" })))),
    ];
    return make(
      "div",
      { class: "notebook-row" },
      button(word("save"), () => this.save(), { class: "notebook-primary", "data-act": "save", title: "Ctrl+Enter" }),
      button(word("cancel"), () => this.cancel(), { "data-act": "cancel", title: "Esc" }),
      make("span", { class: "notebook-more" }, ...(isNew || kind === "file" ? [] : more)),
    );
  }

  /** @param {KeyboardEvent} event */
  onKey(event) {
    const isSave = (event.ctrlKey || event.metaKey) && (event.key === "Enter" || event.code === "KeyS");
    if (event.isComposing || !(isSave || event.key === "Escape")) return;
    event.preventDefault();
    if (isSave) this.save();
    else this.cancel();
  }

  focus() {
    const box = this.boxes[0];
    box.focus({ preventScroll: true });
    box.parentElement?.scrollIntoView({ block: "nearest" });
  }

  /** @param {Draft} draft as another tab has it */
  adopt(draft) {
    this.draft = draft;
    this.boxes.forEach((box, i) => {
      box.value = draft.parts[i].text;
      BlockEditor.fit(box);
    });
  }

  request(parts = this.draft.parts) {
    return { page: decodeURIComponent(location.pathname), parts };
  }

  /**
   * Shows what the text comes to: at once in its lesson, and when the typing pauses in the whole book. Of each kind
   * one request is under way at a time, and the next has the latest text.
   */
  async tryOut(isQuick = true) {
    if (this.underWay.has(isQuick) || this.isSaving || !openEditors.has(this)) return;
    this.underWay.add(isQuick);
    const sent = JSON.stringify(this.draft.parts);
    const isLatest = () => JSON.stringify(this.draft.parts) === sent;
    let hasFailed = false;
    try {
      const trial = await callAction("try", { ...this.request(), isQuick });
      if (isQuick || isLatest()) this.showTrial(trial);
    } catch (refusal) {
      hasFailed = true;
      this.problems.replaceChildren();
      if (!this.isSaving) this.refuse(refusal, "try");
    }
    this.underWay.delete(isQuick);
    if (!isLatest() && isQuick) return void this.tryOut();
    if (isLatest()) this.result.removeAttribute("aria-busy");
    const [{ isNew }] = this.draft.parts;
    const needsBook = !hasFailed && (isQuick || !isLatest()) && (isNew || isChanged(this.draft));
    if (needsBook && !this.result.hasAttribute("aria-busy")) {
      this.problems.querySelector(".notebook-checking")?.remove();
      this.problems.append(make("p", { class: "notebook-checking", "aria-hidden": "true" }, word("checking")));
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.tryOut(false), 500);
    }
  }

  /** @param {{html: string, here: BookProblem[], elsewhere: BookProblem[]}} trial */
  showTrial({ html, here, elsewhere }) {
    if (html !== this.shownHTML) {
      this.showResult([...new DOMParser().parseFromString(`<body>${html}`, "text/html").body.childNodes]);
    }
    this.shownHTML = html;
    const others = elsewhere.slice(0, 5).map((problem) => problemLine(problem, `${problem.lesson}: `));
    if (others.length > 0) others.unshift(make("p", {}, word("elsewhere", { count: elsewhere.length })));
    this.problems.replaceChildren(...here.map((problem) => problemLine(problem)), ...others);
    if (this.notice.dataset.of === "try") this.notice.replaceChildren();
  }

  /** @param {Node[]} nodes */
  showResult(nodes) {
    this.result.replaceChildren(...nodes);
    for (const node of findAll(".try, .copy, .notebook", this.result)) node.remove();
    for (const node of findAll("*", this.result)) {
      node.classList.remove("notebook-pointed", "notebook-replaced", "trying");
      node.removeAttribute("data-live");
      if (node.matches("details.solution, details.callout")) node.setAttribute("open", "");
      if (node.matches("input, button, select")) node.setAttribute("disabled", "");
    }
  }

  /**
   * @param {unknown} refusal
   * @param {string} action
   */
  refuse(refusal, action) {
    if (!(refusal instanceof Refusal)) throw refusal;
    if (refusal.kind === "conflict" && this.showConflict()) return;
    const recode = () =>
      callAction("recode", { file: refusal.file }).then(() => this.save(), (again) => this.refuse(again, "save"));
    const offer = make("div", { class: "notebook-row" });
    if (refusal.kind === "encoding") offer.append(button(word("recode"), recode, { "data-act": "recode" }));
    const text = action === "save" ? word("not_saved", { why: refusal.message }) : refusal.message;
    this.notice.dataset.of = action;
    this.notice.replaceChildren(make("p", { class: "notebook-error" }, text), offer);
  }

  /** @returns {boolean} whether a block of the draft has been changed by something else */
  showConflict() {
    const notice = conflictNotice(this);
    if (notice) {
      this.notice.dataset.of = "try";
      this.notice.replaceChildren(notice);
    }
    return !!notice;
  }

  /** Catches up with the files, which have changed. */
  followFile() {
    if (this.isSaving) return;
    const { parts, wasSent } = this.draft;
    const isInFile = (/** @type {DraftPart} */ { file, text }) =>
      `\n${pageState.documents[file]?.lines.join("")}`.includes(`\n${text}\n`);
    const isLost = parts.some((part) => !sourceBlock(part));
    if (wasSent && (isLost || parts[0].isNew) && parts.every(isInFile)) {
      dropDraft(this.draft); // the save went through, and only its answer was lost
      return this.close();
    }
    if (isLost && !isChanged(this.draft) && !parts[0].isNew) return this.close();
    parts.forEach((part, i) => {
      // A new text, or an untouched one, conflicts with nothing and moves to the block that is now there.
      const block = sourceBlock(part) ?? (part.isNew || part.text === part.old ? successorOf(part)?.block : undefined);
      const fresh = block && partFor(part.file, block);
      const { kind, old, text, isNew } = part;
      if (fresh) parts[i] = isNew || part.key === fresh.key ? { ...fresh, kind, old, text, isNew } : fresh;
      if (this.boxes[i].value !== parts[i].text) this.boxes[i].value = parts[i].text;
    });
    if (!this.showConflict()) this.tryOut();
  }

  /** @param {DraftPart[]} [parts] */
  async save(parts = this.draft.parts) {
    if (this.isSaving) return;
    const version = () => document.getElementById("fitbook-preview")?.dataset.version;
    const shownVersion = version();
    this.setSaving(true);
    try {
      const { files } = await callAction("save", this.request(parts));
      const isDeleted = !parts[0].text.trim();
      // Text that was typed into a block before deleting it is not in the history, so it is offered back.
      if (isDeleted && parts !== this.draft.parts && isChanged(this.draft)) this.offerBack("deleted");
      else if (files.length > 0) tell(word(isDeleted ? "deleted" : "saved", { files: files.join(", ") }));
      dropDraft(this.draft);
      showHistory();
      document.dispatchEvent(new Event("notebook:saved"));
      if (files.length > 0 && version() === shownVersion) await this.waitForPage(isDeleted);
      this.close();
      if (this.element.contains(lastFocused)) focusAfterSaving(parts[0]);
    } catch (refusal) {
      this.setSaving(false, /** @type {Refusal} */ (refusal).kind === "stopped");
      this.refuse(refusal, "save");
      if (/** @type {Refusal} */ (refusal).kind === "conflict") refreshPage();
    }
  }

  /**
   * @param {boolean} isSaving
   * @param {boolean} [mayBeWritten]
   */
  setSaving(isSaving, mayBeWritten = isSaving) {
    this.isSaving = isSaving;
    this.draft.wasSent = mayBeWritten;
    keepDraft(this.draft);
    for (const box of this.boxes) box.readOnly = isSaving;
  }

  /**
   * Lets the result stand in for the block until the page has been rebuilt, so that the old text never comes back.
   * @param {boolean} isDeleted
   */
  waitForPage(isDeleted) {
    this.element.classList.add("notebook-saved");
    if (isDeleted) this.result.replaceChildren();
    return new Promise((resolve) => {
      document.addEventListener("fitbook:page", resolve, { once: true });
      setTimeout(resolve, 10_000);
    });
  }

  cancel() {
    if (this.isSaving) return;
    if (isChanged(this.draft)) this.offerBack("discarded");
    dropDraft(this.draft);
    this.close();
    focusBlock(this.draft.parts[0].key);
  }

  /** @param {string} phrase */
  offerBack(phrase) {
    const bringBack = () => {
      tell(word("invitation"));
      this.draft.wasSent = false;
      keepDraft(this.draft);
      new BlockEditor(this.draft).focus();
      refreshPage();
    };
    const offer = button(word("bring_back"), bringBack, { "data-act": "back" });
    tell(word(phrase, { files: this.draft.parts[0].file }), { offer });
  }

  /** Opens the box around the block, or the whole file. */
  widen() {
    const [part] = this.draft.parts;
    const around = pageState.documents[part.file]?.blocks[sourceBlock(part)?.parent ?? 0];
    if (around) editBlock({ file: part.file, key: around.key });
  }

  close() {
    openEditors.delete(this);
    this.element.remove();
    placeEditors();
  }
}
