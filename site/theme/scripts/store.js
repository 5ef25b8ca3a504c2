// What a reader has typed or solved. It stays in the browser, and belongs to one book in all its languages.
/* exported readerStore */

const readerStore = (() => {
  const { top, root = "", page = "" } = document.body.dataset;
  // All pages on disk, or on one server, share a storage, so a book is known by its folder.
  const folder = new URL(`${top ?? root}./`, location.href);
  const nameOf = (/** @type {string} */ key) => `fitbook:${folder.host}${folder.pathname}#${key}`;
  /** @type {Map<string, string | undefined>} what a browser has refused to store, as JSON */
  const unsaved = new Map();

  /**
   * Earlier books kept the entry `working:PAGE:EXAMPLE` under the address of the page.
   * @param {string} key
   */
  const formerNames = (key) => {
    const start = `working:${page}:`;
    return key.startsWith(start) ? [`fitbook-working:${location.pathname}:${key.slice(start.length)}`] : [];
  };

  /** @param {string} key */
  const stored = (key) => [nameOf(key), ...formerNames(key)].map((name) => localStorage.getItem(name)).find(Boolean);

  return {
    /** This page's path in the book without its language, percent-encoded as in the contents. */
    page,

    /**
     * @param {string} key
     * @returns {any} a copy of what was written, or undefined; another release may have written another shape
     */
    read(key) {
      try {
        const json = unsaved.has(key) ? unsaved.get(key) : stored(key);
        return json ? JSON.parse(json) : undefined;
      } catch {
        return undefined;
      }
    },

    /**
     * @param {string} key
     * @param {unknown} value anything that JSON holds; undefined removes the entry
     * @returns {boolean} false if the browser forbids storage or is full, so that the entry lasts only as the page does
     */
    write(key, value) {
      const json = JSON.stringify(value);
      try {
        if (json === undefined) localStorage.removeItem(nameOf(key));
        else localStorage.setItem(nameOf(key), json);
        for (const name of formerNames(key)) localStorage.removeItem(name);
        unsaved.delete(key);
        return true;
      } catch {
        unsaved.set(key, json);
        return false;
      }
    },
  };
})();
