// The blocks of the page: their source, the nodes that show them, and the ways to open them.
/* global make, findAll, onEveryPage, word, button, callAction, tell, openEditors, placeEditors, editBlock */
/* global restoreDrafts, showProblems, showAddMenu */
/* exported pageState, pageText, blockMarks, sourceBlock, sourceOf, blockNodes, blockAround, refreshPage, focusBlock */

/** @type {PageState} */
let pageState = { file: "", documents: {}, problems: [] };
/** Why pageState could not be had, or "". */
let pageRefusal = "";

const pageText = () => /** @type {HTMLElement} */ (document.querySelector("main"));

/** @param {BlockPlace} place */
function sourceBlock({ file, key }) {
  return pageState.documents[file]?.blocks.find((block) => block.key === key);
}

/**
 * @param {string} file
 * @param {SourceBlock} block
 */
function sourceOf(file, { line, last }) {
  return pageState.documents[file].lines.slice(line - 1, last).join("").replace(/\n$/, "");
}

/**
 * The comments that fitbook has written before and after each block, by its key.
 * @type {Map<string, Comment[]>}
 */
const blockMarks = new Map();
/** @type {WeakMap<Node, string>} */
let blockOfNode = new WeakMap();

/**
 * What stands between a block's marks, with the stand-in of a block that shows nothing.
 * @param {string} key
 */
function blockNodes(key) {
  const [start, end] = blockMarks.get(key) ?? [];
  const nodes = [];
  for (let node = start?.nextSibling; node && node !== end; node = node.nextSibling) {
    if (node instanceof HTMLElement && !node.matches(".notebook:not(.notebook-stand-in)")) nodes.push(node);
  }
  return nodes;
}

/**
 * The key of the innermost block that a node is in, or "".
 * @param {EventTarget | null} target
 */
function blockAround(target) {
  for (let node = /** @type {Node | null} */ (target); node; node = node.parentNode) {
    if (blockOfNode.has(node)) return blockOfNode.get(node) ?? "";
    if (node instanceof Element && node.matches(".notebook")) break;
  }
  return "";
}

/** @param {string} key */
function focusBlock(key) {
  blockNodes(key)[0]?.focus({ preventScroll: true });
}

function findBlockMarks() {
  blockMarks.clear();
  blockOfNode = new WeakMap();
  const comments = document.createTreeWalker(pageText(), NodeFilter.SHOW_COMMENT);
  while (comments.nextNode()) {
    const comment = /** @type {Comment} */ (comments.currentNode);
    const key = /^\/?block (\w+)$/.exec(comment.data)?.[1];
    if (!key || comment.parentElement?.closest(".notebook")) continue;
    blockMarks.set(key, [...(blockMarks.get(key) ?? []), comment]);
  }
  for (const key of blockMarks.keys()) {
    const nodes = blockNodes(key);
    for (const node of nodes) blockOfNode.set(node, key);
    if (nodes.some(showsSomething)) nodes[0].tabIndex = 0;
  }
}

/** @param {HTMLElement} node */
function showsSomething(node) {
  const wordless = "img, svg, hr, iframe, video, audio";
  if (node.matches(".notebook")) return false;
  return !!node.textContent?.trim() || node.matches(wordless) || !!node.querySelector(wordless);
}

/** Gives a line of its source to each block that the page does not show, such as one that has failed. */
function addStandIns() {
  for (const old of findAll(".notebook-stand-in")) old.remove();
  const { file } = pageState;
  const blocks = pageState.documents[file]?.blocks ?? [];
  for (const block of blocks) {
    const [start] = blockMarks.get(block.key) ?? [];
    // A page without text, such as an assignment's list of variants, stands for the whole file.
    const isOnTop = !start && (block.kind === "front" || (block.kind === "file" && blockMarks.size < 2));
    if (!isOnTop && (!start || blockNodes(block.key).some(showsSomething))) continue;
    const firstLine = sourceOf(file, block).split("\n")[0].replace(/^[`~]+/, "");
    const text = ["front", "file"].includes(block.kind) ? word(`kind.${block.kind}`) : firstLine;
    const attributes = { class: "notebook notebook-stand-in", tabindex: "0", role: "button", title: word("unseen") };
    const standIn = make("div", attributes, text);
    blockOfNode.set(standIn, block.key);
    if (start) start.after(standIn);
    else pageText().prepend(standIn);
  }
}

let pageRequests = 0;

/**
 * Fetches the source of the page and the book's problems, and shows what depends on them.
 * @param {string[]} [wanted] other files to fetch
 */
async function refreshPage(wanted = []) {
  const mine = ++pageRequests;
  const files = [...wanted, ...[...openEditors].flatMap(({ draft }) => draft.parts.map((part) => part.file))];
  try {
    const state = await callAction("page", { page: decodeURIComponent(location.pathname), files });
    if (mine !== pageRequests) return;
    if (pageRefusal) tell(word("invitation"));
    [pageState, pageRefusal] = [state, ""];
  } catch (refusal) {
    pageRefusal = /** @type {Error} */ (refusal).message;
    return tell(pageRefusal, { isError: true });
  }
  addStandIns();
  for (const editor of [...openEditors]) editor.followFile();
  showProblems();
  placeEditors();
}

/** @param {string} key */
async function openFromPage(key) {
  const place = () => ({ file: pageState.file, key });
  if (pageRefusal || !sourceBlock(place())) await refreshPage();
  editBlock(place());
}

/** What has a use of its own for a click. */
const ownClicks =
  "a, button, input, select, textarea, label, summary, form, video, audio, .copy, .ask, .board, .working";

function watchClicks() {
  // A click opens a block only after the time of a double click, which selects a word.
  const doubleClickTime = 250;
  const isSelecting = () => getSelection()?.isCollapsed === false;
  let [timer, wasSelecting] = [0, false];
  document.addEventListener("mousedown", () => {
    clearTimeout(timer);
    wasSelecting = isSelecting();
  });
  document.addEventListener("click", (event) => {
    const target = /** @type {Element} */ (event.target);
    const key = blockAround(target);
    const isPlain = event.detail <= 1 && !event.ctrlKey && !event.metaKey && !event.shiftKey && !event.defaultPrevented;
    if (!key || !isPlain || wasSelecting || target.closest(ownClicks)) return;
    timer = setTimeout(() => isSelecting() || openFromPage(key), doubleClickTime);
  });
  document.addEventListener("keydown", (event) => {
    const key = blockOfNode.get(/** @type {Node} */ (event.target));
    if (!key || event.ctrlKey || event.metaKey || !["Enter", "+"].includes(event.key)) return;
    event.preventDefault();
    if (event.key === "+") showAddMenu(key);
    else openFromPage(key);
  });
}

/** Outlines the block under the pointer, and puts the button that adds another on its lower edge. */
function watchPointer() {
  let pointed = "";
  const label = word("add.below");
  const attributes = { class: "notebook notebook-add", tabindex: "-1", title: label, "aria-label": label };
  const add = button("+", () => showAddMenu(pointed), attributes);
  /** @param {string} key */
  const pointAt = (key) => {
    for (const node of findAll(".notebook-pointed")) node.classList.remove("notebook-pointed");
    const nodes = blockNodes((pointed = key));
    for (const node of nodes) node.classList.add("notebook-pointed");
    const box = nodes.pop()?.getBoundingClientRect();
    add.hidden = !box?.width;
    if (box) add.style.cssText = `left: ${scrollX + box.left + box.width / 2}px; top: ${scrollY + box.bottom}px`;
  };
  document.addEventListener("pointerover", ({ target, pointerType }) => {
    if (target !== add && pointerType !== "touch" && blockAround(target) !== pointed) pointAt(blockAround(target));
  });
  for (const type of ["fitbook:page", "notebook:opened"]) document.addEventListener(type, () => pointAt(""));
  add.hidden = true;
  document.body.append(add);
}

// The scripts after this one have run by then.
queueMicrotask(() => {
  watchClicks();
  watchPointer();
  onEveryPage(() => {
    findBlockMarks();
    restoreDrafts();
    placeEditors();
    refreshPage();
  });
});
