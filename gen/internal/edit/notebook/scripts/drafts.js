// Unsaved text. The browser keeps it from the first keystroke, so it outlasts a reload and a stopped fitbook.
/* global make, bookId, word, button, addTool, showDialog, openEditors, BlockEditor, refreshPage */
/* exported keepDraft, dropDraft, isChanged, restoreDrafts */

const draftPrefix = `fitbook-draft:${bookId}:`;

/** The drafts that the browser has refused to store. */
const unkeptDrafts = new Set();

/** @param {Draft} draft */
function isChanged(draft) {
  return draft.parts.some((part) => part.text !== part.old);
}

/** @param {Draft} draft */
function keepDraft(draft) {
  if (!isChanged(draft)) return dropDraft(draft);
  try {
    localStorage.setItem(draftPrefix + draft.id, JSON.stringify(draft));
    unkeptDrafts.delete(draft.id);
  } catch {
    unkeptDrafts.add(draft.id);
  }
}

/** @param {Draft} draft */
function dropDraft({ id }) {
  unkeptDrafts.delete(id);
  try {
    localStorage.removeItem(draftPrefix + id);
  } catch {
    // Then it was never stored.
  }
}

/** @returns {Draft[]} those that no editor of this tab has open */
function waitingDrafts() {
  const isOpen = (/** @type {Draft} */ { id }) => [...openEditors].some(({ draft }) => draft.id === id);
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(draftPrefix));
    return keys.map((key) => JSON.parse(localStorage[key])).filter((draft) => !isOpen(draft));
  } catch {
    return [];
  }
}

const pageOf = (/** @type {string} */ path) => path.replace(/\/$/, "/index.html");

const draftsButton = addTool(button("", listDrafts, { hidden: "", "data-tool": "drafts" }));

/** Opens the drafts of this page, and counts the others in the toolbar. */
function restoreDrafts() {
  for (const draft of waitingDrafts()) if (pageOf(draft.page) === pageOf(location.pathname)) new BlockEditor(draft);
  const count = waitingDrafts().length;
  draftsButton.hidden = count === 0;
  draftsButton.textContent = word("drafts", { count });
}

function listDrafts() {
  const items = waitingDrafts().map((draft) => {
    const [{ file, text }] = draft.parts;
    const open = async () => {
      const isThere = await fetch(draft.page, { method: "HEAD" }).then((response) => response.ok, () => false);
      if (isThere) return location.assign(draft.page);
      dialog.close();
      new BlockEditor(draft).focus();
      restoreDrafts();
      refreshPage();
    };
    return make("li", {}, button(file, open), make("span", {}, text.slice(0, 120)));
  });
  const dialog = showDialog(word("drafts", { count: items.length }), make("ul", { class: "notebook-list" }, ...items));
}

// Two tabs that show one draft keep to the same text, or the one would overwrite what was typed in the other.
addEventListener("storage", ({ key, newValue }) => {
  if (!key?.startsWith(draftPrefix)) return;
  const editor = [...openEditors].find(({ draft }) => draftPrefix + draft.id === key);
  if (editor && newValue) editor.adopt(JSON.parse(newValue));
  else editor?.close();
});

addEventListener("beforeunload", (event) => unkeptDrafts.size > 0 && event.preventDefault());
