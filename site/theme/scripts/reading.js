
// Keeps everything in the text within reach: folded anchors, wide formulas, paper.
/* global findOne, findAll, make, onEveryPage, openWorking, loadWhereNeeded */

// In rem: a printed page less the indent of a solution, and an equation's number.
const paperWidth = 38.5;
const tagWidth = 3;

/**
 * Opens the solutions around an anchor, and the working of an example that it names, and goes to it.
 * @param {string} hash
 */
function reveal(hash) {
  let target;
  try {
    target = document.getElementById(decodeURIComponent(hash.slice(1)));
  } catch {
    return; // not percent-encoding, so none of our anchors
  }
  if (target?.matches(".example")) openWorking(target);
  for (let folded; (folded = target?.closest("details:not([open])")); ) {
    folded.setAttribute("open", "");
    target?.scrollIntoView();
  }
}

/** Gives a formula in prose a box to scroll in when it is wider than its paragraph. */
function boxWideFormulas() {
  const tooWide = findAll("main math").filter((math) => {
    if (math.closest(".scroll, .formula, svg")) return false;
    const room = math.closest("p, li, figcaption, main")?.clientWidth;
    return room && Math.max(math.scrollWidth, math.getBoundingClientRect().width) > room + 1;
  });
  for (const math of tooWide) {
    const box = make("span", { class: "scroll" });
    math.replaceWith(box);
    box.append(math);
  }
}

/** Lets the keyboard reach the boxes that scroll, and only those; notes how to fit them on paper. */
function markOverflow() {
  boxWideFormulas();
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  // All is measured before anything is changed, so that the page is laid out once.
  const boxes = findAll("main :is(.scroll, .formula, pre)").map((box) => ({ box, need: box.scrollWidth, room: box.clientWidth }));
  for (const { box, need, room } of boxes) {
    if (room === 0) continue;
    const overflows = need > room + 1;
    if (overflows) box.tabIndex = 0;
    else box.removeAttribute("tabindex");
    if (box.matches("pre")) continue;
    box.classList.toggle("overflowing", overflows);
    const onPaper = (paperWidth - (box.matches(".equation > *") ? tagWidth : 0)) * rem;
    if (overflows && need > onPaper) box.style.setProperty("--shrink", String(onPaper / need));
  }
}

function setUpReading() {
  let pending = 0;
  const markSoon = () => {
    clearTimeout(pending);
    pending = setTimeout(markOverflow, 50);
  };
  onEveryPage(markOverflow);
  loadWhereNeeded("body:not(.print-page) .placing", "zones.js");
  document.fonts.addEventListener("loadingdone", markOverflow);
  // WebKit does not send that event for the fonts of a style sheet.
  addEventListener("load", () => document.fonts.ready.then(markSoon));
  document.addEventListener("toggle", markSoon, true);
  addEventListener("resize", markSoon);

  reveal(location.hash);
  addEventListener("hashchange", () => reveal(location.hash));
  // A second click on the same link changes no hash.
  document.addEventListener("click", ({ target }) => {
    const link = target instanceof Element && target.closest("a");
    if (link instanceof HTMLAnchorElement && link.pathname === location.pathname) reveal(link.hash);
  });

  addEventListener("beforeprint", () => {
    // The boxes for a reader's working are not printed, and opening them would load the engine.
    const folded = findAll("details:not([open], .working)", findOne("main"));
    for (const details of folded) details.setAttribute("open", "");
    markOverflow();
    addEventListener("afterprint", () => folded.forEach((details) => details.removeAttribute("open")), { once: true });
  });
}

setUpReading();
