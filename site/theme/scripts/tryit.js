// "Try it": a worked example gives way to the reader's own copy, with a form.
/* global say, make, findAll, onEveryPage, readerStore, engine, LiveForm, StagedView, liveButton, liveLink, cameBack */

/** The parameter of a link that names the example; the others are the ids of fields. */
const tryParameter = "_try";

/**
 * @typedef {object} KeptCopy
 * @property {string} key
 * @property {string} lang
 * @property {[place: number, count: number]} among the examples of the page
 * @property {boolean} isOpen
 * @property {Record<string, string>} values by the slots of fields
 * @property {[width: number, height: number]} size of the window, and of the example with its copy
 */

/**
 * Where the copy of an example is kept. It is found by the example's key, which outlasts changes elsewhere in the
 * lesson, or by its place, since a translated title gives another key.
 * @param {HTMLElement} example
 */
function keptCopy(example) {
  const name = `copies:${readerStore.page}`;
  const examples = findAll("[data-live]");
  const [key, lang] = [example.dataset.live, document.documentElement.lang];
  const among = [examples.indexOf(example), examples.length];
  const isOnlyOne = examples.filter(({ dataset }) => dataset.live === key).length === 1;
  // The key of a drawn problem is KEY-POOL-NUMBER, and all problems of a pool stand in one place.
  const isTranslated = (/** @type {KeptCopy} */ copy) =>
    copy.lang !== lang && String(copy.key).split("-")[2] === key?.split("-")[2];
  const isThis = (/** @type {KeptCopy} */ copy) =>
    String(copy.among) === String(among) ? copy.key === key || isTranslated(copy) : copy.key === key && isOnlyOne;
  /** @returns {KeptCopy[]} */
  const all = () => [readerStore.read(name)].flat().filter((copy) => copy?.values);
  return {
    read: () => all().find(isThis),
    /** @param {Pick<KeptCopy, "isOpen" | "values" | "size">} state */
    write(state) {
      const copies = all().filter((copy) => !isThis(copy));
      const isWorthKeeping = state.isOpen || Object.keys(state.values).length > 0;
      const kept = isWorthKeeping ? [...copies, { key, lang, among, ...state }] : copies;
      readerStore.write(name, kept.length > 0 ? kept : undefined);
    },
  };
}

/**
 * Gives an example its button, and opens the copy that the reader left open.
 * @param {HTMLElement} example
 * @returns {(values: URLSearchParams) => Promise<void>} opens the copy with the values of a link
 */
function offerCopy(example) {
  const { live: key = "", check } = example.dataset;
  const kept = keptCopy(example);
  /** @type {ReturnType<typeof makeCopy> | undefined} */
  let copy;
  /** @type {LiveForm | undefined} */
  let form;
  const isOpen = () => !!copy?.element.isConnected;
  const toggle = liveButton("live.try", async () => {
    if (isOpen()) return close();
    await open();
    keep();
    copy?.view.stage.introduce(example);
  });

  const makeCopy = () => {
    const view = new StagedView();
    const link = liveLink(view);
    const reset = liveButton("live.reset", () => open(new URLSearchParams()).then(keep));
    const banner = make("div", { class: "banner" }, make("strong", {}, say("live.copy")), reset, link);
    const element = make("div", { class: "copy", role: "group", "aria-label": say("live.copy") });
    element.append(view.bench, view.result);
    return { view, link, banner, element };
  };

  /** @param {boolean} wanted */
  const setOpen = (wanted) => {
    toggle.textContent = say(wanted ? "live.close" : "live.try");
    toggle.setAttribute("aria-expanded", String(wanted));
    example.classList.toggle("trying", wanted && !!form);
    if (!wanted) copy?.element.remove();
    else if (copy && !isOpen()) (example.querySelector(":scope > .heading") ?? toggle).after(copy.element);
  };

  const keep = () => {
    const values = form?.writeInto({}) ?? kept.read()?.values ?? {};
    kept.write({ isOpen: isOpen(), values, size: [innerWidth, example.offsetHeight] });
  };

  const close = () => {
    setOpen(false);
    keep();
    if (location.hash.includes(key)) history.replaceState(null, "", location.pathname + location.search);
  };

  const update = async () => {
    if (!copy || !form) return;
    const values = form.changes();
    copy.link.hash = new URLSearchParams({ [tryParameter]: key, ...values }).toString();
    if (location.hash.includes(key)) history.replaceState(null, "", copy.link.href);
    copy.view.show(await copy.view.ask({ type: "change", example: key, check, values }), form);
  };

  /** @param {URLSearchParams} [linked] without the values of a link, the copy is as the reader left it */
  const open = async (linked) => {
    const { view, link, banner, element } = (copy ??= makeCopy());
    setOpen(true);
    if (!form) {
      const response = await view.ask({ type: "open", example: key, check });
      if (!response?.fields) return view.show(response);
      form = new LiveForm(response.fields, () => {
        keep();
        update();
      });
      if (response.fields.every((field) => field.more)) form.element.querySelector("details")?.setAttribute("open", "");
      element.prepend(banner);
      view.controls.append(form.element);
      link.hash = `${tryParameter}=${key}`;
      setOpen(isOpen());
      view.show(response, form);
      form.restore(kept.read()?.values ?? {});
      if (!linked && Object.keys(form.changes()).length === 0) return;
    }
    element.querySelector(".lost-link")?.remove();
    if (linked && !form.fill(linked)) banner.after(make("div", { class: "lost-link" }, say("live.link_partly")));
    await update();
  };

  toggle.className = "try";
  example.prepend(toggle);
  setOpen(false);
  const left = kept.read();
  if (left?.isOpen) {
    // While the engine loads, the example has the height of its copy, so that the reader's place stays put.
    if (left.size?.[0] === innerWidth) example.style.cssText = `height: ${left.size[1]}px; overflow: clip`;
    unfoldAround(example);
    open().finally(() => example.removeAttribute("style"));
  }
  return async (linked) => {
    await open(linked);
    if (!cameBack()) keep();
  };
}

/** @param {Element} example */
function unfoldAround(example) {
  for (let folded; (folded = example.closest("details:not([open])")); ) folded.setAttribute("open", "");
}

function setUpTrying() {
  /** @type {WeakMap<HTMLElement, ReturnType<typeof offerCopy>>} */
  const openers = new WeakMap();
  onEveryPage(() => {
    for (const example of findAll("[data-live]")) {
      if (example.firstElementChild && !openers.has(example)) openers.set(example, offerCopy(example));
    }
  });

  const followLink = () => {
    const values = new URLSearchParams(location.hash.slice(1));
    if (!values.has(tryParameter)) return;
    const example = findAll("[data-live]").find(({ dataset }) => dataset.live === values.get(tryParameter));
    if (!example) {
      const notice = make("div", { class: "lost-link", role: "alert" }, say("live.link_lost"));
      document.querySelector("main h1")?.after(notice);
      return;
    }
    values.delete(tryParameter);
    unfoldAround(example);
    example.scrollIntoView();
    openers.get(example)?.(values).then(() => example.scrollIntoView());
  };
  followLink();
  addEventListener("hashchange", followLink);
}

if (engine.isSupported) setUpTrying();
