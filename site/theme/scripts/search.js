
// The search dialog.
/* global siteRoot, say, findOne, findAll, make, loadScript, prepareIndex, parseQuery, rankSections, findHits */

const mostResults = 30;
const snippetLength = 170;

/**
 * A stretch of a field around its best hit, with every hit marked.
 * @param {Field} field
 * @param {Term[]} terms
 * @returns {(Node | string)[]}
 */
function snippet(field, terms) {
  const { text } = field;
  const hits = terms.flatMap((term, kind) => findHits(field, term).slice(0, 50).map((hit) => ({ ...hit, kind })));
  hits.sort((a, b) => a.start - b.start);
  /** @param {Hit} from */
  const worth = (from) => {
    const near = hits.filter((hit) => hit.start >= from.start && hit.start < from.start + snippetLength / 2);
    return new Set(near.map((hit) => hit.kind)).size + from.weight;
  };
  const best = [...hits].sort((a, b) => worth(b) - worth(a))[0];
  const lead = best && text.length > snippetLength ? best.start - snippetLength / 4 : 0;
  const start = lead > 0 ? Math.min(best.start, text.indexOf(" ", lead) + 1 || best.start) : 0;
  const space = text.indexOf(" ", start + snippetLength);
  const end = Math.min(space < 0 ? text.length : space, start + 2 * snippetLength);

  /** @type {(Node | string)[]} */
  const pieces = [start > 0 ? "… " : ""];
  let at = start;
  for (const hit of hits) {
    if (hit.start < at || hit.end > end) continue;
    pieces.push(text.slice(at, hit.start), make("mark", {}, text.slice(hit.start, hit.end)));
    at = hit.end;
  }
  return [...pieces, text.slice(at, end), end < text.length ? " …" : ""];
}

/**
 * @param {Entry} entry
 * @param {Term[]} terms
 * @param {number} place
 */
function resultLink({ page, id, title, body }, terms, place) {
  const href = siteRoot + page.url + (id && `#${encodeURIComponent(id)}`);
  const number = page.number ? `${page.number}. ` : "";
  const heading = id
    ? [make("small", {}, number + page.title), make("strong", {}, ...snippet(title, terms))]
    : [make("strong", {}, number, ...snippet(title, terms))];
  const attributes = { href, id: `fitbook-result-${place}`, role: "option", lang: page.lang };
  return make("a", attributes, ...heading, make("span", { class: "snippet" }, ...snippet(body, terms)));
}

/** @type {Promise<unknown> | undefined} set while matching.js is on its way, since it may run only once */
let matching;

/**
 * Loads the index, and the first time the script that searches it.
 * @returns {Promise<Entry[]>}
 */
async function loadIndex() {
  if (typeof prepareIndex === "undefined") matching ??= loadScript("matching.js").finally(() => (matching = undefined));
  await Promise.all([matching, loadScript("search-index.js", siteRoot)]);
  if (!window.fitbookIndex) throw new Error("the index is damaged");
  return prepareIndex(window.fitbookIndex);
}

function setUpSearch() {
  const dialog = /** @type {HTMLDialogElement} */ (findOne("dialog.search"));
  const input = /** @type {HTMLInputElement} */ (findOne("input", dialog));
  const status = findOne("[role=status]", dialog);
  const list = findOne("[role=listbox]", dialog);
  /** @type {Promise<Entry[]> | undefined} */
  let index;
  let selected = 0;

  /** @param {number} place wraps round at both ends */
  function select(place) {
    const options = findAll("a", list);
    input.setAttribute("aria-expanded", String(options.length > 0));
    list.hidden = options.length === 0;
    if (list.hidden) return input.removeAttribute("aria-activedescendant");
    selected = (place + options.length) % options.length;
    options.forEach((option, i) => option.setAttribute("aria-selected", String(i === selected)));
    input.setAttribute("aria-activedescendant", options[selected].id);
    options[selected].scrollIntoView({ block: "nearest" });
  }

  async function update() {
    if (!index) status.textContent = say("search.loading");
    index ??= loadIndex();
    const entries = await index.catch(() => (index = undefined));
    const terms = entries ? parseQuery(input.value) : [];
    const found = entries ? rankSections(entries, terms) : [];
    list.replaceChildren(...found.slice(0, mostResults).map((entry, place) => resultLink(entry, terms, place)));
    select(0);
    const values = { query: input.value.trim(), count: found.length, shown: mostResults };
    if (!entries) status.textContent = say("search.failed");
    else if (!values.query) status.textContent = say("search.hint");
    else if (!found.length) status.textContent = say("search.none", values);
    else status.textContent = say(found.length > mostResults ? "search.first" : "search.found", values);
  }

  function open() {
    dialog.showModal();
    input.select();
    update();
  }

  findOne(".bar .find").addEventListener("click", open);
  document.addEventListener("fitbook:page", () => (index = undefined));
  document.addEventListener("keydown", (event) => {
    // On a Cyrillic keyboard the slash key types a full stop.
    const slash = event.key === "/" || (event.code === "Slash" && event.key === ".");
    const typing = event.target instanceof Element && event.target.closest("input, textarea, select");
    if (!slash || typing || dialog.open || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    open();
  });
  input.addEventListener("input", update);
  input.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    if (event.key === "ArrowDown") select(selected + 1);
    else if (event.key === "ArrowUp") select(selected - 1);
    else if (event.key === "Enter") findAll("a", list)[selected]?.click();
    else return;
    event.preventDefault();
  });
  dialog.addEventListener("click", ({ target }) => {
    // A click on the backdrop has the dialog itself as its target.
    if (target === dialog || (target instanceof Element && target.closest("a, button"))) dialog.close();
  });
}

setUpSearch();
