// What a live example and the calculator share: a form, and a result that follows it.
/* global say, make, findAll, markOverflow, engine */
/* exported parseEngineHTML, patchChildren, LiveForm, LiveView, liveButton, liveLink */

/**
 * Reads markup that the engine wrote, in which all that a reader typed is escaped.
 * @param {string} html
 */
function parseEngineHTML(html) {
  return new DOMParser().parseFromString(`<body>${html}`, "text/html").body;
}

/**
 * Makes the children of a node like those of another. Only what differs is touched, so that the browser
 * sets few formulas anew.
 * @param {Node} shown
 * @param {Node} fresh
 */
function patchChildren(shown, fresh) {
  const [old, wanted] = [[...shown.childNodes], [...fresh.childNodes]];
  for (const node of old.slice(wanted.length)) node.remove();
  wanted.forEach((node, i) => {
    const there = old[i];
    if (!there) shown.appendChild(node);
    else if (there.isEqualNode(node)) return;
    else if (there instanceof Text && node instanceof Text) there.data = node.data;
    else if (there instanceof Element && node instanceof Element && there.tagName === node.tagName) {
      for (const name of there.getAttributeNames()) if (!node.hasAttribute(name)) there.removeAttribute(name);
      for (const { name, value } of node.attributes) if (there.getAttribute(name) !== value) there.setAttribute(name, value);
      patchChildren(there, node);
    } else there.replaceWith(node);
  });
}

/**
 * @param {string} phrase
 * @param {() => void} act
 */
function liveButton(phrase, act) {
  const button = make("button", { type: "button" }, say(phrase));
  button.addEventListener("click", act);
  return button;
}

/**
 * A link that reproduces what is shown. A click puts it in the address bar and on the clipboard.
 * @param {LiveView} view
 */
function liveLink(view) {
  const link = /** @type {HTMLAnchorElement} */ (make("a", { class: "link", href: "#" }, say("live.link")));
  link.addEventListener("click", async (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    history.replaceState(null, "", link.href);
    const isCopied = await navigator.clipboard?.writeText(link.href).then(() => true, () => false);
    view.note(say(isCopied ? "live.link_copied" : "live.link_shown"));
  });
  return link;
}

/** The fields that the engine has described. */
class LiveForm {
  /**
   * @param {LiveField[]} fields
   * @param {() => void} onChange
   */
  constructor(fields, onChange) {
    this.rows = fields.map((field) => LiveForm.row(field));
    const group = (/** @type {boolean} */ more) => {
      const rows = this.rows.filter((row) => !!row.field.more === more);
      const element = make("div", { class: "fields" });
      let source = "";
      for (const { field, element: row } of rows) {
        if (field.group && field.group !== source && !field.hidden) {
          source = field.group;
          element.append(make("p", { class: "source" }, ...parseEngineHTML(source).childNodes));
        }
        element.append(row);
      }
      return element;
    };
    const [main, more] = [group(false), group(true)];
    this.element = make("form", { class: "inputs" }, main);
    if (more.hasChildNodes()) this.element.append(make("details", {}, make("summary", {}, say("live.more")), more));
    this.element.addEventListener("submit", (event) => event.preventDefault());
    this.element.addEventListener("input", ({ target }) => {
      const row = this.rows.find(({ element }) => element.contains(/** @type {Node} */ (target)));
      if (row) row.isOwn = row.input.value !== row.given;
      onChange();
    });
  }

  /** @param {number} value */
  static spell(value) {
    const style = { maximumSignificantDigits: 10, useGrouping: false, numberingSystem: "latn" };
    return value.toLocaleString(document.documentElement.lang, style).replace("-", "−");
  }

  /** @param {LiveField} field */
  static row(field) {
    const attributes = { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false" };
    const options = field.choices?.map(({ value, label }) => make("option", { value }, label));
    const input = /** @type {HTMLInputElement} */ (options ? make("select", {}, ...options) : make("input", attributes));
    input.name = `field:${field.id}`; // a bare name would hide the form's own property of that name
    input.value = field.value;
    if (field.default && !options) input.placeholder = field.default;
    const words = make("span", { class: "words" }, ...parseEngineHTML(field.label).childNodes);
    const box = make("span", { class: "box" }, input, field.unit ? make("span", { class: "unit" }, field.unit) : "");
    const element = make("div", { class: "field" }, make("label", {}, words, box));
    element.classList.toggle("long", !options && field.value.length > 22);
    element.hidden = !!field.hidden;
    // A field shows the given value, which is the author's or another example's, until it has the reader's own.
    const row = { field, input, element, slot: field.slot ?? field.id, given: field.value, isOwn: false };
    if (!field.slider) return { ...row, slider: undefined };

    const [min, max, step] = field.slider.map(String);
    const name = words.textContent ?? "";
    const slider = /** @type {HTMLInputElement} */ (make("input", { type: "range", min, max, step, "aria-label": name }));
    slider.addEventListener("input", () => (input.value = LiveForm.spell(slider.valueAsNumber)));
    element.classList.add("sliding");
    element.append(slider);
    element.dataset.moves = field.moves?.join(" ") ?? "";
    return { ...row, slider };
  }

  /** The reader's own values, by the ids of their fields. */
  changes() {
    return Object.fromEntries(this.rows.filter((row) => row.isOwn).map(({ field, input }) => [field.id, input.value]));
  }

  /**
   * Brings a record of values by their slots up to date. Those of other forms stay in it.
   * @param {Record<string, string>} kept
   */
  writeInto(kept) {
    for (const { slot, input, isOwn } of this.rows) {
      if (isOwn) kept[slot] = input.value;
      else delete kept[slot];
    }
    return kept;
  }

  /**
   * Sets the values of a record by slots, and the given ones in the other fields.
   * @param {Record<string, unknown>} kept
   */
  restore(kept) {
    for (const row of this.rows) {
      const { field, input, element, slot } = row;
      const own = kept[slot];
      const value = typeof own === "string" ? own : row.given;
      row.isOwn = value === own && (value !== row.given || !!field.fed);
      if (input instanceof HTMLSelectElement && ![...input.options].some((option) => option.value === value)) {
        input.append(make("option", { value }, value));
      }
      input.value = value;
      element.hidden = !!field.hidden && !row.isOwn;
      if (row.isOwn) input.closest("details")?.setAttribute("open", "");
    }
  }

  /**
   * Sets the values of a link.
   * @param {URLSearchParams} values
   * @returns {boolean} whether all of them have a field
   */
  fill(values) {
    this.restore(Object.fromEntries(this.rows.map(({ field, slot }) => [slot, values.get(field.id)])));
    return [...values.keys()].every((id) => this.rows.some(({ field }) => field.id === id));
  }

  /**
   * Marks the fields at fault, and shows what stood in for the empty ones and what other examples now give.
   * @param {LiveResponse} response
   */
  follow({ messages = [], defaults = {}, following = {} }) {
    for (const row of this.rows) {
      const { field, input, slider } = row;
      if (field.fed) row.given = following[field.id] ?? row.given;
      if (!row.isOwn && input.value !== row.given) input.value = row.given;
      const isWrong = messages.some((message) => message.field === field.id && !message.warning);
      if (isWrong) input.setAttribute("aria-invalid", "true");
      else input.removeAttribute("aria-invalid");
      if (input.value === "" && Object.keys(defaults).includes(field.id)) input.placeholder = LiveForm.spell(defaults[field.id]);
      if (!slider) continue;
      const number = Number((input.value || input.placeholder).replace(",", ".").replace("−", "-"));
      if (Number.isFinite(number)) slider.valueAsNumber = number;
    }
  }
}

/** The result of the last good request, and what there is to say of the latest. */
class LiveView {
  constructor() {
    this.status = make("div", { class: "status", role: "status" });
    this.result = make("div", { class: "result" });
    this.requests = 0;
    this.timer = 0;
  }

  /** @param {...(Node | string)} content */
  note(...content) {
    this.status.replaceChildren(...content);
  }

  /**
   * Asks the engine, and says that it is at work if that takes a noticeable time.
   * @param {object} request
   * @returns {Promise<LiveResponse | undefined>} nothing if a newer request has been made
   */
  async ask(request) {
    const mine = ++this.requests;
    const progress = make("progress", { "aria-hidden": "true" });
    const words = make("span", {}, say("live.working"));
    const showWork = () => {
      if (mine !== this.requests || words.isConnected) return;
      this.result.classList.add("stale");
      this.note(words, progress);
    };
    clearTimeout(this.timer);
    this.timer = setTimeout(showWork, 150);
    this.result.setAttribute("aria-busy", "true");
    const response = await engine.ask(request, this, (share) => {
      words.textContent = say("live.loading");
      progress.setAttribute("value", String(share));
      showWork();
    });
    if (mine !== this.requests) return undefined;
    clearTimeout(this.timer);
    this.result.removeAttribute("aria-busy");
    return response;
  }

  /** Forgets the result, and any that is yet to come. */
  clear() {
    this.requests++;
    this.note();
    this.result.replaceChildren();
    this.result.removeAttribute("aria-busy");
  }

  /** @param {LiveResponse} response */
  show({ failure, html, messages = [] }) {
    const lines = [...messages, ...(failure ? [{ text: failure, warning: false }] : [])];
    this.note(...lines.map(({ text, warning }) => make("div", { class: warning ? "doubt" : "mistake" }, text)));
    this.result.classList.toggle("stale", !html);
    if (!html) {
      if (this.result.hasChildNodes()) this.status.append(make("div", {}, say("live.last_good")));
      return;
    }
    patchChildren(this.result, parseEngineHTML(html));
    // Once the typing pauses: a screen reader hears the answer, and wide formulas come within the keyboard's reach.
    this.timer = setTimeout(() => {
      const answer = findAll(".conclusion", this.result).map((sentence) => sentence.textContent);
      this.status.append(make("div", { class: "spoken" }, answer.join(" ") || say("live.done")));
      markOverflow();
    }, 500);
  }
}
