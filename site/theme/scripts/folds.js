// Long workings. The style sheet folds them before the first paint, so nothing jumps; this opens them.
/* global findAll, onEveryPage, readerStore, markOverflow */
/* exported openWorking */

/**
 * @param {Element} example
 * @param {boolean} [isOpen]
 */
function openWorking(example, isOpen = true) {
  const button = example.querySelector(":scope > .unfold");
  if (!button || document.body.matches(".print-page")) return;
  button.setAttribute("aria-expanded", String(isOpen));
  for (const fold of findAll(":scope > .fold", example)) {
    if (isOpen) fold.removeAttribute("hidden");
    else fold.setAttribute("hidden", "until-found"); // the browser's own search looks inside
  }
}

function setUpFolds() {
  // What is open is remembered, or a reload would put the reader's place on a shorter page.
  const key = `unfolded:${readerStore.page}`;
  const examples = () => findAll("main .example:has(> .unfold)");
  const isOpen = (/** @type {Element} */ example) => !!example.querySelector(":scope > .unfold[aria-expanded=true]");
  const remember = () => {
    const open = examples().map(isOpen);
    readerStore.write(key, open.includes(true) ? open : undefined);
  };

  onEveryPage(() => {
    const saved = readerStore.read(key);
    examples().forEach((example, i) => openWorking(example, isOpen(example) || saved?.[i] === true));
  });

  for (const type of ["click", "beforematch"]) {
    document.addEventListener(type, ({ target }) => {
      const part = type === "click" ? ".unfold" : ".fold";
      const example = target instanceof Element && target.closest(part)?.parentElement;
      if (!example) return;
      openWorking(example, !isOpen(example));
      remember();
      markOverflow();
    });
  }

  // Formulas are measured for the paper, and for that they must be laid out.
  addEventListener("beforeprint", () => {
    const folded = examples().filter((example) => !isOpen(example));
    for (const example of folded) openWorking(example);
    addEventListener("afterprint", () => folded.forEach((example) => openWorking(example, false)), { once: true });
  });
}

setUpFolds();
