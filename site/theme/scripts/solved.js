// What a reader has solved: a tick at an exercise's heading, and a count beside its chapter in the contents.
/* global say, make, findAll, onEveryPage, readerStore, answerEntries */
{
  const chapters = () => (window.fitbookContents?.parts ?? []).flatMap((part) => part.links);
  const pages = () => [readerStore.page, "index.html", ...chapters().map(({ url }) => url)];

  /**
   * The keys of the exercises of a page that have been solved.
   * @param {string} page
   * @returns {string[]}
   */
  const solvedIn = (page) => {
    const keys = readerStore.read(`solved:${page}`);
    return Array.isArray(keys) ? keys : [];
  };

  /**
   * The heading of an exercise, or that of the one which some boxes follow.
   * @param {Element} holder
   */
  const headingOf = (holder) => {
    const exercise = holder.matches("section") ? holder : holder.previousElementSibling;
    const isOwn = exercise === holder || exercise?.matches(".exercise:not([data-exercise])");
    return isOwn ? exercise?.querySelector(":scope > .heading") : undefined;
  };

  const showTicks = () => {
    const solved = solvedIn(readerStore.page);
    const words = say("solved.tick");
    for (const holder of findAll("[data-exercise]")) {
      // Boxes outside an exercise hold the key themselves, and a drawn problem may come to stand in their place.
      const { exercise: key = "" } = holder.dataset;
      if (holder.matches("[data-slot] > form")) holder.parentElement?.setAttribute("data-exercise", key);
      if (!solved.includes(key)) continue;
      const tick = make("span", { class: "solved", role: "img", "aria-label": words, title: words }, "✓");
      headingOf(holder)?.append(tick);
    }
  };

  /** @param {HTMLElement} contents has a link for each chapter, in order */
  const showCounts = (contents) => {
    const links = findAll("li > a", contents);
    chapters().forEach(({ url, exercises = [] }, i) => {
      const keys = solvedIn(url);
      const [solved, total] = [exercises.filter((key) => keys.includes(key)).length, exercises.length];
      if (solved === 0) return;
      const label = make("span", { class: "spoken" }, ` ${say("solved.label")} `);
      const attributes = { class: solved === total ? "solved all" : "solved" };
      links[i]?.append(make("span", attributes, label, say("solved.count", { solved, total })));
    });
  };

  const clear = () => {
    if (!confirm(say("solved.confirm"))) return;
    for (const page of pages()) readerStore.write(`solved:${page}`, undefined);
    answerEntries.clear(pages());
    show();
  };

  const show = () => {
    if (document.body.classList.contains("print-page")) return;
    for (const old of findAll("span.solved, button.forget")) old.remove();
    showTicks();
    const hasBoxes = chapters().some(({ exercises }) => exercises) || document.querySelector("[data-exercise]");
    if (!hasBoxes || !pages().some((page) => answerEntries.has(page) || solvedIn(page).length > 0)) return;
    for (const contents of findAll("#fitbook-sidebar, #fitbook-contents")) {
      showCounts(contents);
      const button = make("button", { type: "button", class: "forget" }, say("solved.clear"));
      button.addEventListener("click", clear);
      contents.append(button);
    }
  };

  document.addEventListener("fitbook:marked", ({ target }) => {
    const exercise = /** @type {Element} */ (target).closest("[data-exercise]");
    const key = exercise?.getAttribute("data-exercise");
    if (!exercise || !key) return;
    const rows = findAll(".ask .answer", exercise); // it may have several solutions
    const solved = solvedIn(readerStore.page);
    if (!solved.includes(key) && rows.every((row) => row.dataset.mark === "right" && !answerEntries.isTold(row))) {
      readerStore.write(`solved:${readerStore.page}`, [...solved, key]);
    }
    show();
  });
  document.addEventListener("fitbook:contents", show);
  addEventListener("pageshow", ({ persisted }) => persisted && show());
  addEventListener("storage", ({ key }) => key?.includes("#solved:") && show());
  onEveryPage(show);
}
