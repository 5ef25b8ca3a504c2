// Making the students' site, the Word file and the PDF, as downloads.
/* global make, word, button, callAction, perform, addTool, showDialog, dialogStatus, thisPage, leftBehind, openNumbers */

/**
 * One of several choices, each with a line that explains it.
 * @param {string} name
 * @param {string[]} values
 */
function makeChoices(name, values) {
  const choices = values.map((value, i) => {
    const input = make("input", { type: "radio", name, value, ...(i === 0 && { checked: "" }) });
    const words = make("span", {}, word(`make.${value}`), make("small", {}, word(`make.${value}.hint`)));
    return make("label", {}, input, words);
  });
  return make("fieldset", {}, make("legend", {}, word(`make.${name}`)), ...choices);
}

/** @param {string} name */
const makeOption = (name) =>
  make("label", {}, make("input", { type: "checkbox", name }), make("span", {}, word(`make.${name}`)));

/**
 * @param {FormData} chosen
 * @param {ReturnType<typeof dialogStatus>} status
 */
async function makeFile(chosen, status) {
  const [format, edition] = [chosen.get("format"), chosen.get("edition")];
  const order = { format, omit: edition === "all" ? "" : edition, page: thisPage() };
  // The seconds change inside an element that is hidden from screen readers, which would else read each of them.
  const [started, clock] = [Date.now(), make("span", { "aria-hidden": "true" })];
  const tick = () => clock.replaceChildren(word("make.seconds", { count: Math.round((Date.now() - started) / 1000) }));
  const timer = setInterval(tick, 1000);
  status.show(make("progress", {}), " ", word("make.working"), " ", clock);
  try {
    const warnings = await callAction("make", { ...order, isDstu: chosen.has("dstu"), withVariants: chosen.has("variants") });
    const name = await callAction("take");
    const advice = format === "zip" ? ` ${word("make.moodle")}` : "";
    status.show(word("make.done", { name }) + advice, make("span", { class: "desk-report" }, warnings.join("\n")));
  } catch (refusal) {
    status.refuse(refusal);
  } finally {
    clearInterval(timer);
  }
}

async function openMaking() {
  /** @type {Record<string, string> | undefined} */
  const lacking = await perform("lacking");
  if (!lacking) return;
  const status = dialogStatus();
  const paper = make("fieldset", {}, make("legend", {}, word("make.paper")), makeOption("dstu"), makeOption("variants"));
  const start = /** @type {HTMLButtonElement} */ (make("button", { class: "notebook-primary" }, word("make.start")));
  const choices = [makeChoices("format", ["zip", "docx", "pdf"]), makeChoices("edition", ["keys", "solutions", "all"])];
  const form = /** @type {HTMLFormElement} */ (make("form", { class: "desk-make" }, ...choices, paper, start));
  const follow = () => {
    const format = String(new FormData(form).get("format"));
    paper.hidden = format === "zip";
    start.disabled = format in lacking;
    status.refuse(new Error(lacking[format] ?? ""));
  };
  form.addEventListener("change", follow);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const chosen = new FormData(form);
    form.inert = true;
    await makeFile(chosen, status);
    form.inert = false;
    start.focus();
  });
  follow();
  const count = leftBehind().length;
  const look = button(word("make.stale.look"), () => {
    dialog.close();
    openNumbers();
  });
  const stale = count ? make("p", { class: "desk-stale", role: "alert" }, word("make.stale", { count }), " ", look) : "";
  const dialog = showDialog(word("make"), stale, form, status.element);
}

addTool(button(word("make"), openMaking, { "data-tool": "make" }));
