// Word files that are chosen in the list of chapters, or dropped on any page, become lessons.
/* global make, word, button, callAction, showDialog, dialogStatus */
/* exported importChooser */

const wordFileName = /\.(docx?|rtf)$/i;
/** In base64 it must still fit the server's limit for a request. */
const mostWordFileBytes = 35 * 2 ** 20;

/**
 * @param {File} file
 * @returns {Promise<string[]>} what fitbook has to say of the lesson
 */
async function importWordFile(file) {
  if (file.size > mostWordFileBytes) throw new Error(word("import.too_large", { name: file.name }));
  const reader = new FileReader();
  await new Promise((resolve) => {
    reader.onloadend = resolve;
    reader.readAsDataURL(file);
  });
  if (reader.error) throw reader.error;
  return callAction("import", { name: file.name, data: String(reader.result).split(",")[1] ?? "" });
}

/**
 * Goes on after a file that fails.
 * @param {File[]} files
 * @param {ReturnType<typeof dialogStatus>} status
 */
async function importWordFiles(files, status) {
  const report = [];
  for (const file of [...files].sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }))) {
    status.show(...report, make("progress", {}), " ", word("import.working", { name: file.name }));
    try {
      report.push(make("span", { class: "desk-report" }, (await importWordFile(file)).join("\n")));
    } catch (refusal) {
      report.push(make("span", { class: "desk-report notebook-error" }, /** @type {Error} */ (refusal).message));
    }
  }
  status.show(...report);
}

/**
 * @param {ReturnType<typeof dialogStatus>} status
 * @param {() => unknown} afterwards
 */
function importChooser(status, afterwards) {
  const attributes = { type: "file", accept: ".docx,.doc,.rtf", multiple: "", hidden: "" };
  const chooser = /** @type {HTMLInputElement} */ (make("input", attributes));
  chooser.addEventListener("change", async () => {
    await importWordFiles([...(chooser.files ?? [])], status);
    chooser.value = "";
    afterwards();
  });
  const choose = button(word("import"), () => chooser.click());
  return make("div", { class: "notebook-row" }, choose, make("p", {}, word("import.hint")), chooser);
}

document.addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
});

document.addEventListener("drop", (event) => {
  const dropped = [...(event.dataTransfer?.files ?? [])];
  if (!dropped.some(({ name }) => wordFileName.test(name))) return;
  event.preventDefault();
  event.stopImmediatePropagation(); // it is no picture
  const status = dialogStatus();
  const chooser = /** @type {HTMLInputElement | null} */ (document.querySelector(".desk-foot [type=file]"));
  if (chooser) {
    chooser.files = event.dataTransfer?.files ?? null;
    chooser.dispatchEvent(new Event("change"));
  } else {
    showDialog(word("import.title"), status.element);
    importWordFiles(dropped, status);
  }
});
