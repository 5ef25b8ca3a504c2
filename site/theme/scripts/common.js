// The first of the scripts that are joined into site.js; the others use its helpers.
/* exported siteRoot, say, findOne, findAll, make, onEveryPage, loadScript, loadWhereNeeded, cameBack */
"use strict";

/** The way from this page to the top of the site, such as "../". */
const siteRoot = document.body.dataset.root ?? "";

/** @type {Record<string, string>} */
const phrases = JSON.parse(findOne("#fitbook-words").textContent ?? "{}");

/**
 * A phrase in the page's language, with its {placeholders} filled in.
 * @param {string} key without "site."
 * @param {Record<string, string | number>} [values]
 */
function say(key, values = {}) {
  return (phrases[key] ?? `site.${key}`).replace(/\{(\w+)\}/g, (written, name) => String(values[name] ?? written));
}

/**
 * An element that the layout always has.
 * @param {string} selector
 * @param {ParentNode} [within]
 */
function findOne(selector, within = document) {
  return /** @type {HTMLElement} */ (within.querySelector(selector));
}

/**
 * @param {string} selector
 * @param {ParentNode} [within]
 */
function findAll(selector, within = document) {
  return /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);
}

/**
 * A new element. Strings become text nodes, never markup.
 * @param {string} tag
 * @param {Record<string, string>} attributes
 * @param {...(Node | string)} children
 */
function make(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

/**
 * Runs now, and again whenever the live preview has replaced the text.
 * @param {() => void} setUp
 */
function onEveryPage(setUp) {
  setUp();
  document.addEventListener("fitbook:page", setUp);
}

/**
 * Runs a script, which also works from disk.
 * @param {string} name in fitbook-assets
 * @param {string} [folder] the default is the one that all languages share
 */
function loadScript(name, folder = document.body.dataset.top ?? siteRoot) {
  return new Promise((onload, onerror) => {
    const script = make("script", { src: `${folder}fitbook-assets/${name}` });
    document.head.append(Object.assign(script, { onload, onerror }));
  });
}

/**
 * Runs a script once the page has an element that needs it.
 * @param {string} selector
 * @param {string} name
 */
function loadWhereNeeded(selector, name) {
  /** @type {Promise<unknown> | undefined} */
  let loading;
  onEveryPage(() => {
    if (document.querySelector(selector)) loading ??= loadScript(name).catch(() => (loading = undefined));
  });
}

/**
 * Whether the reader has returned to this page by Back or Forward. It then shows what its address says, but that
 * must not replace what the reader has typed since.
 * @param {NavigationTimingType} [way]
 */
function cameBack(way = "back_forward") {
  const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  return arrival?.type === way;
}
