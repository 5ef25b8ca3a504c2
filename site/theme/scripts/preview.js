// Live reload. Only the preview server adds this script; a built site never has it.
"use strict";
{
  const placeKey = `fitbook-preview-place:${location.pathname}`;
  /** @param {Document} page */
  const stampOf = (page) => page.getElementById("fitbook-preview")?.dataset ?? {};
  const folds = () => [...document.querySelectorAll("main details:not(.notebook *)")];
  const currentPlace = () => ({ top: scrollY, open: folds().map((details) => details.hasAttribute("open")) });

  /** @param {ReturnType<typeof currentPlace>} place */
  const returnTo = ({ top, open }) => {
    folds().forEach((details, i) => i < open.length && details.toggleAttribute("open", open[i]));
    scrollTo(0, top);
  };

  /**
   * What cannot be changed without loading the page afresh.
   * @param {Document} page
   */
  const frameOf = (page) =>
    JSON.stringify([
      page.documentElement.lang,
      page.getElementById("fitbook-words")?.textContent,
      [...page.querySelectorAll("link")].map((link) => link.getAttribute("href")?.split("?")[0]),
    ]);

  const explainProblems = () => {
    const phrase = JSON.parse(document.getElementById("fitbook-words")?.textContent ?? "{}")["preview.failed"];
    if (phrase) document.getElementById("fitbook-problems")?.prepend(Object.assign(document.createElement("p"), { textContent: phrase }));
  };

  /**
   * Gives a file of the site an address under which the browser remembers no older copy.
   * @param {Element} element
   * @param {string} attribute
   */
  const renew = (element, attribute) => {
    const [path] = (element.getAttribute(attribute) ?? "").split("?");
    if (!/^([a-z][a-z\d+.-]*:|\/\/)/i.test(path)) element.setAttribute(attribute, `${path.split("#")[0]}?${stampOf(document).assets}`);
  };

  const reload = () => {
    sessionStorage.setItem(placeKey, JSON.stringify(currentPlace()));
    location.reload();
  };

  // The theme changes only when another version of fitbook takes over the port.
  const fetchTheme = () =>
    Promise.all(["style.css", "site.js"].map(async (name) => (await fetch(`/fitbook-assets/${name}`)).text())).then(String, () => "");
  const firstTheme = document.getElementById("fitbook-page") && fetchTheme();

  const renewStylesAndContents = () => {
    // The theme's own stylesheet stays, or the fonts would be loaded and the text set again.
    for (const link of document.querySelectorAll('link[rel=stylesheet]:not([href$="fitbook-assets/style.css"])')) renew(link, "href");
    fetchTheme().then(async (theme) => theme && theme !== (await firstTheme) && reload());
    const script = document.createElement("script");
    script.src = `${document.body.dataset.root}fitbook-assets/contents.js?${stampOf(document).assets}`;
    script.async = false; // in the order of the saves
    script.onload = () => {
      script.remove();
      document.dispatchEvent(new Event("fitbook:contents"));
    };
    document.head.append(script);
  };

  /**
   * A copy of a page as the server sent it, before any script changed it.
   * @param {Document} page
   */
  const markupOf = (page) => {
    const around = page.getElementById("fitbook-page")?.cloneNode(true);
    const main = around instanceof Element ? around.querySelector("main") : null;
    main?.remove();
    return { around, blocks: [...(main?.childNodes ?? [])] };
  };
  /** @type {ReturnType<typeof markupOf> | undefined} */
  let shown;

  /**
   * Replaces only the blocks that differ, since setting formulas takes most of a browser's time.
   * @param {Document} fresh
   * @param {ReturnType<typeof markupOf>} next
   * @returns {boolean} whether that was possible
   */
  const replaceChangedBlocks = (fresh, { blocks, around }) => {
    const [main, freshMain] = [document, fresh].map((page) => page.querySelector("main"));
    // What the notebook has put between the blocks stays, so that typing there is not disturbed.
    const live = [...(main?.childNodes ?? [])].filter((node) => !(node instanceof Element && node.matches(".notebook")));
    if (!main || !freshMain || !around || !shown?.around?.isEqualNode(around) || shown.blocks.length !== live.length) return false;
    const old = shown.blocks;
    const common = Math.min(old.length, blocks.length);
    let [head, tail] = [0, 0];
    while (head < common && old[head].isEqualNode(blocks[head])) head++;
    while (head + tail < common && old[old.length - 1 - tail].isEqualNode(blocks[blocks.length - 1 - tail])) tail++;
    for (const node of live.slice(head, old.length - tail)) node.remove();
    for (const node of [...freshMain.childNodes].slice(head, blocks.length - tail)) main.insertBefore(node, live[old.length - tail] ?? null);
    return true;
  };

  /**
   * Replacing the text alone is quicker than a reload, and does not flicker.
   * @param {Document} fresh
   */
  const show = (fresh) => {
    const place = currentPlace();
    const [oldText, newText] = [document, fresh].map((page) => page.getElementById("fitbook-page"));
    if (!oldText || !newText || frameOf(fresh) !== frameOf(document)) return reload();
    const { version, assets } = stampOf(fresh);
    const assetsChanged = assets !== stampOf(document).assets;
    Object.assign(stampOf(document), { version, assets });
    if (assetsChanged) renewStylesAndContents();
    const next = markupOf(fresh);
    for (const image of fresh.images) renew(image, "src");
    document.title = fresh.title;
    document.querySelector(".bar .home")?.replaceWith(fresh.querySelector(".bar .home") ?? "");
    if (assetsChanged || !replaceChangedBlocks(fresh, next)) oldText.replaceWith(newText);
    shown = next;
    document.getElementById("fitbook-problems")?.remove();
    document.body.append(fresh.getElementById("fitbook-problems") ?? "");
    explainProblems();
    document.dispatchEvent(new Event("fitbook:page"));
    returnTo(place);
  };

  // If the server has stopped, its first message after a restart makes the page ask again.
  const fetchPage = () =>
    fetch(location.pathname)
      .then((response) => response.text())
      .then((html) => new DOMParser().parseFromString(html, "text/html"), () => undefined);
  fetchPage().then((page) => {
    if (page && stampOf(page).version === stampOf(document).version) shown ??= markupOf(page);
  });

  let requests = 0;
  /** @param {MessageEvent<string>} event */
  const refresh = async ({ data: version }) => {
    if (version === stampOf(document).version) return;
    const mine = ++requests;
    const page = await fetchPage();
    if (page && mine === requests) show(page);
  };

  // A browser opens only six connections to a server, so hidden tabs give theirs up.
  /** @type {EventSource | undefined} */
  let events;
  const listenWhileVisible = () => {
    events?.close();
    if (document.hidden) return;
    events = new EventSource(stampOf(document).events ?? "");
    events.onmessage = refresh;
  };
  document.addEventListener("visibilitychange", listenWhileVisible);
  listenWhileVisible();
  explainProblems();

  const saved = sessionStorage.getItem(placeKey);
  if (saved) {
    sessionStorage.removeItem(placeKey);
    returnTo(JSON.parse(saved));
    document.fonts.ready.then(() => returnTo(JSON.parse(saved)));
  }
}
