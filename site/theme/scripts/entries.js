// Keeps what a reader has entered in answer boxes, with its marks, and puts it back.
/* global findAll, onEveryPage, readerStore, markAnswer */
/* exported answerEntries */

/**
 * @typedef {object} AnswerEntry what is kept of one question
 * @property {string} [values] of its inputs, spelt as a query
 * @property {boolean} [marked]
 * @property {number} [hints] how often a hint was asked for
 * @property {string} [told] the values that it had when the last hint gave its answer
 */

const answerEntries = (() => {
  const storeKey = `answers:${readerStore.page}`;
  const isKept = !document.body.classList.contains("print-page");
  /** @type {WeakMap<Element, string>} the problem whose entries each form shows */
  const shown = new WeakMap();
  let isRestoring = false;

  const forms = () => (isKept ? findAll("form.ask[data-problem]") : []);
  const inputsOf = (/** @type {Element} */ row) => /** @type {HTMLInputElement[]} */ (findAll("[name]", row));
  const isTicked = (/** @type {HTMLInputElement} */ input) => ["radio", "checkbox"].includes(input.type);

  /**
   * Several exercises of a page may have the same data.
   * @param {HTMLElement} form
   */
  const problemOf = (form) => {
    const { problem } = form.dataset;
    return `${problem}-${forms().filter((other) => other.dataset.problem === problem).indexOf(form)}`;
  };

  /** @param {Element} row */
  const keyOf = (row) => {
    const problem = shown.get(row.closest("form") ?? row);
    return problem && `${problem}:${inputsOf(row)[0]?.name}`;
  };

  /** @param {Element} row */
  const valuesOf = (row) => {
    const filled = inputsOf(row).filter((input) => (isTicked(input) ? input.checked : input.value));
    return String(new URLSearchParams(filled.map(({ name, value }) => [name, value])));
  };

  /**
   * @param {Element} row
   * @returns {AnswerEntry}
   */
  const read = (row) => readerStore.read(storeKey)?.[keyOf(row) ?? ""] ?? {};

  /**
   * Changes one question's entry only, since another tab may have written the others.
   * @param {Element} row
   * @param {AnswerEntry} change
   */
  const update = (row, change) => {
    const key = keyOf(row);
    if (!key || isRestoring) return;
    const entry = { ...read(row), ...change };
    const all = { ...readerStore.read(storeKey), [key]: entry };
    if (!entry.values && !entry.hints && entry.told === undefined) delete all[key];
    readerStore.write(storeKey, Object.keys(all).length > 0 ? all : undefined);
  };

  /** @param {HTMLElement} row */
  const restoreRow = (row) => {
    const entry = read(row);
    const values = new URLSearchParams(entry.values);
    if (String(values) !== valuesOf(row)) {
      for (const input of inputsOf(row)) {
        if (isTicked(input)) input.checked = values.getAll(input.name).includes(input.value);
        else input.value = values.get(input.name) ?? "";
      }
      for (const input of inputsOf(row)) input.dispatchEvent(new Event("input", { bubbles: true }));
    }
    if (entry.marked) markAnswer(row);
    row.dispatchEvent(new Event("fitbook:restored", { bubbles: true }));
  };

  const restore = () => {
    isRestoring = true;
    try {
      for (const form of forms()) findAll(".answer", form).forEach(restoreRow);
    } finally {
      isRestoring = false;
    }
  };

  /** @param {Element} row */
  const save = (row) => update(row, { values: valuesOf(row), marked: row.hasAttribute("data-mark") });

  const adoptNewForms = () => {
    for (const form of forms().filter((form) => !shown.has(form))) {
      shown.set(form, problemOf(form));
      // On a slow line a reader can type before the scripts have come.
      const isTyped = (/** @type {HTMLInputElement} */ input) => input.type === "text" && input.value !== "";
      findAll(".answer", form).filter((row) => inputsOf(row).some(isTyped)).forEach(save);
    }
    restore();
  };

  document.addEventListener("input", ({ target }) => {
    const row = target instanceof Element && target.closest(".ask .answer");
    if (row) save(row);
  });
  document.addEventListener("fitbook:marked", ({ target }) => {
    findAll(".answer", /** @type {Element} */ (target)).forEach(save);
  });
  // Back can show a page as it was left, though its entries have since changed in another language.
  addEventListener("pageshow", ({ persisted }) => persisted && restore());
  // Every script must first have added its kind of question.
  document.addEventListener("DOMContentLoaded", () => onEveryPage(adoptNewForms));

  return {
    read,
    update,

    /**
     * Notes that a hint has given the answer to a question.
     * @param {Element} row
     */
    tell(row) {
      update(row, { told: read(row).told ?? valuesOf(row) });
    },

    /**
     * Whether a question's entry was made after a hint had given its answer.
     * @param {Element} row
     */
    isTold(row) {
      const { told } = read(row);
      return told !== undefined && told !== valuesOf(row);
    },

    /** @param {string} page */
    has: (page) => readerStore.read(`answers:${page}`) !== undefined,

    /** @param {string[]} pages */
    clear(pages) {
      for (const page of pages) readerStore.write(`answers:${page}`, undefined);
      restore();
    },
  };
})();
