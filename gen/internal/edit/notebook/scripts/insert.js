// Adding blocks: the menu, and pictures that are chosen, dropped or pasted.
/* global make, word, button, perform, tell, showDialog, pageState, sourceBlock, blockAround */
/* global openEditors, BlockEditor, partFor, newDraft, isChanged */
/* exported showAddMenu */

/** Each has the phrases add.NAME and starter.NAME. */
const starterBlocks = ["paragraph", "heading", "formula", "table", "exercise"];
const starterExamples = "fit limits select chain press gauge bearing key thread sample calc".split(" ");

/**
 * Opens an editor for a new block. Its starter counts as unchanged until something is typed.
 * @param {string} key of the block above
 * @param {string} kind
 * @param {string} text
 */
function startBlock(key, kind, text) {
  const above = sourceBlock({ file: pageState.file, key });
  if (!above) return undefined;
  for (const other of [...openEditors]) if (!isChanged(other.draft)) other.close();
  const editor = new BlockEditor(newDraft([{ ...partFor(pageState.file, above), kind, old: text, text, isNew: true }]));
  editor.focus();
  return editor;
}

/** @param {string} key of the block above */
function showAddMenu(key) {
  /**
   * @param {string} name
   * @param {string} kind
   */
  const starter = (name, kind) => {
    const start = () => {
      dialog.close();
      startBlock(key, kind, word(`starter.${name}`));
    };
    return button(word(`add.${name}`), start, { "data-add": name });
  };
  const accept = ".png,.jpg,.jpeg,.gif,.webp,.svg";
  const chooser = /** @type {HTMLInputElement} */ (make("input", { type: "file", accept, hidden: "" }));
  chooser.addEventListener("change", () => {
    dialog.close();
    for (const file of chooser.files ?? []) addPicture(file, key);
  });
  const picture = button(word("add.picture"), () => chooser.click(), { "data-add": "picture" });
  const dialog = showDialog(
    word("add.below"),
    make("div", { class: "notebook-menu" }, ...starterBlocks.map((name) => starter(name, name)), picture, chooser),
    make("h3", {}, word("add.example")),
    make("div", { class: "notebook-menu" }, ...starterExamples.map((name) => starter(name, "example"))),
  );
  dialog.querySelector("[data-add]")?.closest("button")?.focus();
}

/**
 * Stores a picture, and writes the line that shows it into an editor: the one that it was put into, or a new one.
 * @param {File} file
 * @param {string | BlockEditor} where an editor, or the key of the block above
 */
async function addPicture(file, where) {
  const maxBytes = 30 << 20;
  if (file.size > maxBytes) return tell(word("picture.large", { limit: maxBytes >> 20 }), { isError: true });
  const reader = new FileReader();
  await new Promise((resolve) => {
    reader.onloadend = resolve;
    reader.readAsDataURL(file);
  });
  const lesson = typeof where === "string" ? pageState.file : where.draft.parts[0].file;
  const name = await perform("picture", { file: lesson, data: String(reader.result).split(",")[1] ?? "" });
  if (!name) return;
  const caption = word("picture.caption");
  const editor = typeof where === "string" ? startBlock(where, "picture", "") : where;
  if (!editor) return;
  const [box] = editor.boxes;
  const [start, line] = [box.selectionEnd, `![${caption}](${name})`];
  const before = box.value.slice(0, start).trim() ? "\n\n" : "";
  box.setRangeText(before + line + (box.value.slice(start).trim() ? "\n\n" : ""), start, start);
  box.dispatchEvent(new Event("input"));
  box.focus();
  box.setSelectionRange(start + before.length + 2, start + before.length + 2 + caption.length);
}

/**
 * @param {Event} event
 * @param {DataTransfer | null} carried
 */
function takePictures(event, carried) {
  const files = [...(carried?.files ?? [])];
  const target = /** @type {Node} */ (event.type === "paste" ? document.activeElement : event.target);
  const where = [...openEditors].find(({ element }) => element.contains(target)) ?? blockAround(target);
  // Word puts a picture of the copied text on the clipboard beside the text itself.
  if (files.length === 0 || (event.type === "paste" && carried?.getData("text/plain").trim())) return;
  if (target instanceof Element && target.closest("dialog, input")) return;
  event.preventDefault();
  if (!where) return tell(word("picture.where"), { isError: true });
  for (const file of files) addPicture(file, where);
}

document.addEventListener("paste", (event) => takePictures(event, event.clipboardData));
document.addEventListener("drop", (event) => takePictures(event, event.dataTransfer));
document.addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
