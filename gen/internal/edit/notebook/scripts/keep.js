// "Keep in the lesson": the values of "Try it" go into the example's own lines.
/* global findAll, word, button, perform, tell, blockAround, editorLang */

/** @param {HTMLElement} banner of a reader's copy, whose link has the example's key and the changed fields */
async function keepInLesson(banner) {
  const link = /** @type {HTMLAnchorElement | null} */ (banner.querySelector("a.link"));
  const { _try: example, ...values } = Object.fromEntries(new URLSearchParams(link?.hash.slice(1)));
  const request = { page: decodeURIComponent(location.pathname), block: blockAround(banner), example, values };
  if (Object.keys(values).length === 0) return tell(word("keep.unchanged"));
  const saved = await perform("keep", request);
  if (!saved) return;
  // The values are the lesson's now, so the copy is put back and closed.
  const toggle = banner.closest("[data-live]")?.querySelector("button.try");
  banner.querySelector("button")?.click();
  if (toggle instanceof HTMLElement) toggle.click();
  tell(word("saved", { files: saved.files.join(", ") }));
  document.dispatchEvent(new Event("notebook:saved"));
}

new MutationObserver(() => {
  // The key of a drawn problem has a hyphen. Its numbers are not the lesson's.
  for (const banner of findAll('[data-live]:not([data-live*="-"]) > .copy > .banner')) {
    if (banner.querySelector(".notebook-keep")) continue;
    banner.append(button(word("keep"), () => keepInLesson(banner), { class: "notebook-keep", lang: editorLang }));
  }
}).observe(document.body, { childList: true, subtree: true });
