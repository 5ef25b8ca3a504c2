// The list of chapters: adding, renaming, moving and hiding lessons, and the book's title and authors.
/* global make, findAll, word, button, callAction, perform, addTool, showDialog, showHistory, editorLang, importChooser */
/* exported thisPage, dialogStatus */

/**
 * @typedef {{name: string, page: string, number: string, title: string, written: string, part: string,
 *   isHidden: boolean}} ChapterRow
 * @typedef {{title: string, authors: string[], parts: {folder: string, title: string}[], chapters: ChapterRow[],
 *   titlePage: {key: string, lines: string[]}[], done: string, lesson: string}} ChapterList
 */

const thisPage = () => decodeURIComponent(location.pathname);

/** A dialog's own line for messages, since the toolbar is out of reach while a dialog is open. */
function dialogStatus() {
  const element = make("p", { class: "desk-status", role: "status" });
  return {
    element,
    /** @param {...(Node | string)} content */
    show(...content) {
      element.classList.remove("notebook-error");
      element.replaceChildren(...content);
    },
    /** @param {unknown} refusal */
    refuse(refusal) {
      element.classList.add("notebook-error");
      element.replaceChildren(/** @type {Error} */ (refusal).message);
    },
  };
}

/**
 * @param {string} label
 * @param {HTMLElement} field
 */
const labelled = (label, field) => make("label", { class: "desk-field" }, make("span", {}, label), field);

/**
 * @param {string} value
 * @param {Record<string, string>} [attributes]
 */
const titleField = (value, attributes = {}) =>
  /** @type {HTMLInputElement} */ (make("input", { value, required: "", lang: editorLang, ...attributes }));

/**
 * A row of fields that Enter or its button sends.
 * @param {string} label of the button
 * @param {() => unknown} send
 * @param {...HTMLElement} fields
 */
function rowForm(label, send, ...fields) {
  const form = make("form", { class: "notebook-row desk-form" }, ...fields, make("button", {}, label));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    send();
  });
  return form;
}

/**
 * @param {ChapterList} list
 * @param {string} chosen
 */
function partChoice(list, chosen) {
  const options = list.parts.map(({ folder, title }) => new Option(title, folder, false, folder === chosen));
  return /** @type {HTMLSelectElement} */ (make("select", { "aria-label": word("chapters.part") }, ...options));
}

class ChaptersDialog {
  /** @param {ChapterList} list */
  constructor(list) {
    this.list = list;
    this.rows = make("div", { class: "desk-chapters" });
    this.status = dialogStatus();
    /** Changes wait for one another, so that quick presses of a key all count, in their order. */
    this.queue = Promise.resolve();
    this.bookTitle = titleField(list.title, { name: "book-title" });
    this.authors = /** @type {HTMLInputElement} */ (make("input", { name: "authors" }));
    this.showDescription();
    const describe = () =>
      this.arrange({ do: "describe", title: this.bookTitle.value, authors: this.authors.value.split(";") });
    const about = [labelled(word("chapters.book"), this.bookTitle), labelled(word("chapters.authors"), this.authors)];
    const importing = importChooser(this.status, () => this.refresh());
    const foot = make("div", { class: "desk-foot" }, this.addingForm(), importing, this.status.element);
    const description = rowForm(word("chapters.save"), describe, ...about);
    this.dialog = showDialog(word("chapters"), description, this.titlePageForm(), this.rows, foot);
    this.dialog.classList.add("desk-wide");
    this.draw();
  }

  showDescription() {
    this.bookTitle.value = this.list.title;
    this.authors.value = this.list.authors.join("; ");
  }

  /** The title page of a department's guide. Each line of a box is a line there. */
  titlePageForm() {
    const boxes = this.list.titlePage.map(({ key, lines }) => {
      const attributes = { name: key, rows: String(Math.max(lines.length, 1)), lang: editorLang };
      return /** @type {HTMLTextAreaElement} */ (make("textarea", attributes, lines.join("\n")));
    });
    const save = () => {
      const titlePage = Object.fromEntries(boxes.map((box) => [box.name, box.value.split("\n")]));
      return this.arrange({ do: "title_page", titlePage });
    };
    const fields = boxes.map((box) => labelled(word(`title_page.${box.name}`), box));
    const form = rowForm(word("chapters.save"), save, ...fields);
    return make("details", { class: "desk-title-page" }, make("summary", {}, word("title_page")), form);
  }

  addingForm() {
    const title = titleField("", { name: "new-title" });
    const part = partChoice(this.list, this.list.chapters[this.list.chapters.length - 1]?.part ?? ".");
    part.hidden = this.list.parts.length < 2;
    const add = async () => {
      if (await this.arrange({ do: "add", title: title.value, part: part.value })) title.value = "";
    };
    return rowForm(word("chapters.add"), add, labelled(word("chapters.new"), title), part);
  }

  async refresh() {
    this.list = await callAction("chapters", { page: thisPage() });
    this.draw();
  }

  /**
   * @param {Record<string, unknown>} request
   * @param {string} [control] the one in the lesson's row that is to have the focus afterwards
   * @returns {Promise<boolean>} whether it was done
   */
  arrange(request, control) {
    const run = async () => {
      this.status.show(word("chapters.working"));
      try {
        this.list = await callAction("arrange", { ...request, page: thisPage() });
      } catch (refusal) {
        this.status.refuse(refusal);
        return false;
      }
      const { done, lesson } = this.list;
      const undo = button(word("undo"), () => this.undo(), { "data-control": "undo" });
      this.status.show(...(done ? [word("chapters.saved", { what: done }), " ", undo] : []));
      this.draw();
      this.focus(lesson, control ?? "open");
      this.leaveHiddenPage();
      return true;
    };
    const isDone = this.queue.then(run);
    this.queue = isDone.then(() => {});
    return isDone;
  }

  async undo() {
    try {
      this.status.show(word("undo.done", { what: await callAction("undo") }));
      await this.refresh();
      this.showDescription();
    } catch (refusal) {
      this.status.refuse(refusal);
    }
  }

  /** The page of a lesson that has been hidden is gone, so the list goes on over the front page. */
  leaveHiddenPage() {
    const row = this.list.chapters.find(({ page, isHidden }) => isHidden && page === thisPage());
    if (row) location.assign(`${document.body.dataset.root ?? ""}index.html${chaptersHash}`);
  }

  /**
   * @param {string} lesson
   * @param {string} control
   */
  focus(lesson, control) {
    const row = findAll("li", this.rows).find((item) => item.dataset.lesson === lesson);
    const controls = row ? [...findAll(`[data-control=${control}]:not(:disabled)`, row), ...findAll("button:enabled", row)] : [];
    controls[0]?.focus();
  }

  draw() {
    const { chapters, parts } = this.list;
    this.rows.replaceChildren();
    chapters.forEach((row, i) => {
      if (row.part !== chapters[i - 1]?.part) {
        const title = parts.find(({ folder }) => folder === row.part)?.title ?? row.part;
        this.rows.append(parts.length > 1 ? make("h3", {}, title) : "", make("ul", {}));
      }
      this.rows.lastElementChild?.append(this.rowOf(row, i));
    });
  }

  /**
   * @param {ChapterRow} row
   * @param {number} place
   */
  rowOf(row, place) {
    const lesson = row.name;
    /** @type {(control: string, name: string, act: () => unknown, sign?: string) => HTMLButtonElement} */
    const control = (id, name, act, sign = name) =>
      button(sign, act, { "data-control": id, title: name, "aria-label": `${name}: ${row.title}` });
    const up = control("up", word("chapters.up"), () => this.arrange({ do: "up", lesson }, "up"), "↑");
    const down = control("down", word("chapters.down"), () => this.arrange({ do: "down", lesson }, "down"), "↓");
    [up.disabled, down.disabled] = [place === 0, place === this.list.chapters.length - 1];
    const toggle = row.isHidden ? "show" : "hide";
    const title = row.isHidden
      ? make("span", {}, row.title)
      : make("a", { href: encodeURI(row.page), "data-control": "open" }, row.title);
    const item = make(
      "li",
      { class: row.isHidden ? "notebook-row desk-hidden" : "notebook-row", "data-lesson": lesson },
      make("span", { class: "desk-number" }, row.number),
      make("p", {}, title),
      up,
      down,
      this.list.parts.length > 1 ? control("move", word("chapters.move"), () => this.askPart(row, item)) : "",
      control("rename", word("chapters.rename"), () => this.askTitle(row, item)),
      control("hide", word(`chapters.${toggle}`), () => this.arrange({ do: toggle, lesson }, "hide")),
    );
    return item;
  }

  /**
   * @param {ChapterRow} row
   * @param {HTMLElement} item
   */
  askTitle(row, item) {
    const title = titleField(row.written, { "aria-label": word("chapters.rename") });
    this.ask(item, "rename", title, () => ({ title: title.value }));
    title.select();
  }

  /**
   * @param {ChapterRow} row
   * @param {HTMLElement} item
   */
  askPart(row, item) {
    const part = partChoice(this.list, row.part);
    this.ask(item, "move", part, () => ({ part: part.value }), make("p", {}, row.title));
  }

  /**
   * Puts a field in place of a row, until it is sent or Escape is pressed.
   * @param {HTMLElement} item
   * @param {string} action
   * @param {HTMLElement} field
   * @param {() => object} values
   * @param {...HTMLElement} lead
   */
  ask(item, action, field, values, ...lead) {
    const { lesson = "" } = item.dataset;
    const send = () => this.arrange({ do: action, lesson, ...values() }, action);
    const leave = () => {
      this.draw();
      this.focus(lesson, action);
    };
    const form = rowForm(word("chapters.save"), send, ...lead, field);
    form.append(button(word("chapters.leave"), leave));
    form.addEventListener("keydown", (event) => {
      if (event.key !== "Escape") return;
      event.preventDefault(); // the dialog stays
      leave();
    });
    item.replaceChildren(form);
    field.focus();
  }
}

const chaptersHash = "#fitbook-chapters";

async function openChapters() {
  const list = await perform("chapters", { page: thisPage() });
  if (!list) return;
  const chapters = new ChaptersDialog(list);
  // The toolbar's own buttons for the history may be behind, if nothing in this page has changed.
  chapters.dialog.addEventListener("close", showHistory);
}

addTool(button(word("chapters"), openChapters, { "data-tool": "chapters" }));
if (location.hash === chaptersHash) {
  history.replaceState(null, "", location.pathname);
  openChapters();
}
