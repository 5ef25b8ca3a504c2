// After Back or a reload, a tab has the folds open that it had, and stands where it stood.
/* global findAll, findOne, onEveryPage, cameBack */

function setUpPlace() {
  const storeKey = `fitbook-place:${location.pathname}`;

  /** Folds by name. Those of a drawn problem come late, and are named after it, so no other's solution is opened. */
  const folds = () => {
    /** @type {Map<string, number>} */
    const counts = new Map();
    return findAll("main details:not(.copy *, .working *, .calculator *)").map((fold) => {
      const problem = fold.closest("[data-slot]")?.querySelector("[data-live]")?.getAttribute("data-live") ?? "";
      counts.set(problem, (counts.get(problem) ?? 0) + 1);
      return { fold, name: `${problem}:${counts.get(problem)}` };
    });
  };

  const keep = () => {
    const open = folds().filter(({ fold }) => fold.hasAttribute("open"));
    const heights = open.map(({ fold, name }) => [name, fold.offsetHeight]);
    try {
      sessionStorage.setItem(storeKey, JSON.stringify({ heights, top: scrollY, width: innerWidth }));
    } catch {
      // Without storage the browser's own guess of the place is left.
    }
  };
  addEventListener("pagehide", keep);
  // A phone may drop a tab in the background without another event.
  document.addEventListener("visibilitychange", () => document.hidden && keep());

  /**
   * A working is empty until the engine has come, so meanwhile it has the height that it had.
   * @param {HTMLElement} working
   * @param {number} height
   */
  const reserve = (working, height) => {
    working.style.minHeight = `${height}px`;
    working.addEventListener("toggle", () => working.hasAttribute("open") || working.removeAttribute("style"));
  };

  /**
   * Keeps to a place while late parts change the page's height, until the reader does anything.
   * @param {number} top
   */
  const holdAt = (top) => {
    const watcher = new ResizeObserver(() => scrollTo({ top, behavior: "instant" }));
    watcher.observe(findOne("main"));
    for (const type of ["wheel", "pointerdown", "keydown", "hashchange", "resize"]) {
      addEventListener(type, () => watcher.disconnect(), { once: true, passive: true });
    }
  };

  const restore = () => {
    /** @type {{heights: [string, number][], top: number, width: number}} */
    let left;
    try {
      left = JSON.parse(sessionStorage.getItem(storeKey) ?? "");
    } catch {
      return;
    }
    const [toOpen, isSameWidth] = [new Map(left.heights), left.width === innerWidth];
    onEveryPage(() => {
      for (const { fold, name } of folds()) {
        const height = toOpen.get(name) ?? 0;
        if (!toOpen.delete(name)) continue;
        fold.setAttribute("open", "");
        if (isSameWidth && fold.matches(".working")) reserve(fold, height);
      }
    });
    // The preview changes the text under a reader who does nothing, and keeps the place itself.
    if (isSameWidth && !document.getElementById("fitbook-preview")) holdAt(left.top);
  };
  // Every script must first have set its folds up.
  if (cameBack() || cameBack("reload")) document.addEventListener("DOMContentLoaded", restore);
}

setUpPlace();
