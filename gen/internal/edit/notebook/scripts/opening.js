// Opening an editor for a block, and finding its place again after the file has been changed by something else.
/* global make, word, button, tell, pageState, sourceBlock, sourceOf, openEditors, BlockEditor, isChanged, keepDraft */
/* exported partFor, newDraft, editBlock, successorOf, conflictNotice */

/**
 * @param {string} file
 * @param {SourceBlock} block
 * @returns {DraftPart}
 */
function partFor(file, block) {
  const { key, kind, line, parent } = block;
  const siblings = pageState.documents[file].blocks.filter((other) => other.parent === parent);
  const [above, below] = [-1, 1].map((step) => siblings[siblings.indexOf(block) + step]?.key ?? "");
  const text = sourceOf(file, block);
  return { file, key, kind, line, above, below, old: text, text, isNew: false };
}

/**
 * @param {DraftPart[]} parts
 * @returns {Draft}
 */
function newDraft(parts) {
  return { id: crypto.randomUUID(), page: location.pathname, parts };
}

/**
 * Opens a block, and closes the editors in which nothing has been typed.
 * @param {BlockPlace} place
 */
function editBlock(place) {
  const block = sourceBlock(place);
  if (!block) return;
  for (const editor of [...openEditors]) {
    const [part] = editor.draft.parts;
    const its = part.file === place.file ? sourceBlock(part) : undefined;
    if (its === block && !part.isNew) return editor.focus();
    if (!isChanged(editor.draft)) editor.close();
    else if (its && its !== block && its.line >= block.line && its.last <= block.last) {
      tell(word("inner_first"), { isError: true });
      return editor.focus();
    }
  }
  const data = block.data && sourceBlock(block.data);
  const parts = [partFor(place.file, block), ...(block.data && data ? [partFor(block.data.file, data)] : [])];
  new BlockEditor(newDraft(parts)).focus();
}

/**
 * The block that now stands where a part's own did. If that was deleted, it is a neighbour, and isSame is false.
 * @param {DraftPart} part
 * @returns {{block: SourceBlock, isSame: boolean} | undefined}
 */
function successorOf({ file, kind, line, above, below }) {
  const blocks = pageState.documents[file]?.blocks;
  if (!blocks) return undefined;
  if (kind === "file") return { block: blocks[0], isSame: true };
  const [upper, lower] = [above, below].map((key) => sourceBlock({ file, key }));
  const siblings = blocks.filter(({ parent }) => parent === (upper ?? lower)?.parent);
  const between = upper ? siblings[siblings.indexOf(upper) + 1] : lower && siblings[siblings.indexOf(lower) - 1];
  if (between && between !== lower) return { block: between, isSame: true };
  const nearest = blocks.filter((block) => block.line <= line).pop() ?? blocks[0];
  return { block: upper ?? nearest, isSame: !upper && !lower && nearest.kind === kind };
}

/**
 * Shows what the file now has in the place of an editor's block, and the ways to go on. Neither text is touched
 * until the lecturer chooses.
 * @param {BlockEditor} editor
 */
function conflictNotice(editor) {
  const { parts } = editor.draft;
  const i = parts.findIndex((part) => !sourceBlock(part));
  if (i < 0 || Object.keys(pageState.documents).length + pageState.file.length === 0) return undefined;
  const part = parts[i];
  const found = successorOf(part);
  if (!found) return make("p", { class: "notebook-error" }, word("conflict.no_file", { file: part.file }));
  /**
   * @param {string} name
   * @param {boolean} isNew
   */
  const choice = (name, isNew) => {
    const act = () => {
      parts[i] = { ...partFor(part.file, found.block), kind: part.kind, text: part.text, isNew };
      keepDraft(editor.draft);
      editor.save();
    };
    return button(word(name), act, { "data-act": name });
  };
  if (!found.isSame) {
    const choices = make("div", { class: "notebook-row" }, choice("conflict.put_back", true));
    return make("div", {}, make("p", { class: "notebook-error" }, word("conflict.deleted")), choices);
  }
  const theirs = make("pre", { tabindex: "0" }, sourceOf(part.file, found.block));
  const both = part.kind === "file" ? "" : choice("conflict.both", true);
  const choices = make("div", { class: "notebook-row" }, both, choice("conflict.mine", false));
  return make("div", {}, make("p", { class: "notebook-error" }, word("conflict.changed")), theirs, choices);
}
