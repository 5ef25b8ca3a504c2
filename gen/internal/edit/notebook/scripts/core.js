// The first of the notebook's scripts: the token, the calls to fitbook, the toolbar and its messages.
/* global make, onEveryPage, editorPhrases */
/* exported bookId, word, button, callAction, perform, tell, addTool, editorBar, showDialog, showHistory, Refusal */

const { book: bookId = "", lang: editorLang = "en" } = document.currentScript?.dataset ?? {};

/**
 * One of the editor's phrases, with its {placeholders} filled in.
 * @param {string} key
 * @param {Record<string, string | number>} [values]
 */
function word(key, values = {}) {
  return (editorPhrases[editorLang][key] ?? key).replace(/\{(\w+)\}/g, (all, name) => String(values[name] ?? all));
}

/**
 * @param {string} label
 * @param {(event: MouseEvent) => unknown} act
 * @param {Record<string, string>} [attributes]
 */
function button(label, act, attributes = {}) {
  const element = /** @type {HTMLButtonElement} */ (make("button", { type: "button", ...attributes }, label));
  element.addEventListener("click", act);
  return element;
}

// The token is never put into the page, where a book's stylesheet could probe it. It is read anew for each call, so
// that old tabs work again once one tab has been opened by a restarted fitbook.
const tokenKey = `fitbook-token:${bookId}`;
const givenToken = new URLSearchParams(location.search).get("token");
if (givenToken) history.replaceState(null, "", location.pathname + location.hash);

/** @param {string | null} [fresh] */
function storedToken(fresh) {
  try {
    if (fresh) localStorage.setItem(tokenKey, fresh);
    return localStorage.getItem(tokenKey);
  } catch {
    return null; // the browser stores nothing for this page
  }
}
storedToken(givenToken);

/** Why an action failed, in the lecturer's words. Its kind is "conflict", "encoding", "token", "stopped" or "". */
class Refusal extends Error {
  /** @param {{message: string, kind?: string, file?: string}} answer */
  constructor({ message, kind = "", file = "" }) {
    super(message);
    this.kind = kind;
    this.file = file;
  }
}

/**
 * Asks fitbook for one of its actions. A file that it sends is downloaded, and its name returned.
 * @param {string} name
 * @param {object} [request]
 * @returns {Promise<any>} rejects with a Refusal
 */
async function callAction(name, request = {}) {
  const headers = { "Fitbook-Token": storedToken() ?? givenToken ?? "", "Fitbook-Language": editorLang };
  let response, file, answer;
  try {
    const body = JSON.stringify(request);
    response = await fetch(`/fitbook-assets/notebook/${name}`, { method: "POST", headers, body });
    file = response.headers.get("Fitbook-File");
    answer = await (file ? response.blob() : response.json());
  } catch {
    throw new Refusal({ message: word("stopped"), kind: "stopped" });
  }
  if (!response.ok) throw new Refusal(answer);
  if (!file) return answer;
  const href = URL.createObjectURL(answer);
  make("a", { href, download: decodeURIComponent(file) }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  return decodeURIComponent(file);
}

/**
 * Is callAction for a button: a refusal is shown in the toolbar, and gives undefined.
 * @param {string} name
 * @param {object} [request]
 */
async function perform(name, request) {
  try {
    return await callAction(name, request);
  } catch (refusal) {
    tell(/** @type {Refusal} */ (refusal).message, { isError: true });
    return undefined;
  } finally {
    showHistory();
  }
}

const toolbarMessage = make("p", { class: "notebook-message", role: "status" });
const toolbarTools = make("div", { class: "notebook-tools" });
const editorBar = make("aside", { class: "notebook notebook-bar", "aria-label": word("toolbar"), lang: editorLang });
editorBar.append(make("div", { class: "notebook-row" }, toolbarMessage, toolbarTools));
document.body.append(editorBar);

let messageTimer = 0;

/**
 * Says something in the toolbar. An error, or a message with an offer, stays until the next message.
 * @param {string} text
 * @param {{isError?: boolean, offer?: HTMLElement}} [options]
 */
function tell(text, { isError = false, offer } = {}) {
  toolbarMessage.replaceChildren(text, " ", offer ?? "");
  toolbarMessage.classList.toggle("notebook-error", isError);
  clearTimeout(messageTimer);
  const usual = word("invitation");
  if (!isError && !offer && text !== usual) messageTimer = setTimeout(() => tell(usual), 8000);
}

/**
 * Adds a button, or any element, to the toolbar.
 * @template {HTMLElement} Tool
 * @param {Tool} tool
 */
function addTool(tool) {
  toolbarTools.append(tool);
  return tool;
}

/**
 * Shows a modal dialog with a button that closes it. It leaves the page when it closes.
 * @param {string} title
 * @param {...(Node | string)} content
 */
function showDialog(title, ...content) {
  const attributes = { class: "notebook notebook-dialog", "aria-label": title, lang: editorLang };
  const dialog = /** @type {HTMLDialogElement} */ (make("dialog", attributes));
  const close = button(word("close"), () => dialog.close());
  const heading = make("div", { class: "notebook-row" }, make("h2", {}, title), close);
  dialog.append(heading, ...content);
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

const historyButtons = ["undo", "redo"].map((name) => {
  const act = async () => {
    const what = await perform(name);
    if (what) tell(word(`${name}.done`, { what }));
  };
  return { name, element: addTool(button(word(name), act, { disabled: "", "data-tool": name })) };
});

async function showHistory() {
  const next = await callAction("history").catch(() => ({}));
  for (const { name, element } of historyButtons) {
    element.disabled = !next[name];
    element.title = next[name] ?? "";
  }
}

tell(word("invitation"));
onEveryPage(showHistory);
