// Uses every control of a live form in turn, and lists where the control, the conclusion and the figure are not all
// in view side by side.
(async () => {
  const faults = [];
  const pause = () => new Promise((wake) => requestAnimationFrame(() => requestAnimationFrame(wake)));
  const settle = async () => {
    // The browser scrolls to a focused control in its own time.
    let top;
    do {
      top = scrollY;
      await pause();
    } while (document.querySelector(".result[aria-busy]") || scrollY !== top);
  };
  const check = (control, when) => {
    const { offsetTop, height, width } = visualViewport;
    const parts = { control, conclusion: document.querySelector(".stage .conclusion"), figure: document.querySelector(".stage svg") };
    if (height < 200) delete parts.figure; // only a line or two is left above a keyboard in landscape
    for (const [name, part] of Object.entries(parts)) {
      const report = (fault) => faults.push(`${when} ${control.name || control.type}: the ${name} ${fault}`);
      const box = part?.getBoundingClientRect();
      if (!box?.height) report("is missing");
      else if (box.top < offsetTop - 1 || box.bottom > offsetTop + height + 1 || box.left < 0 || box.right > width + 1) report("is out of view");
      else if (name === "figure" && box.height < 100) report(`is only ${box.height} px high`);
      else if (![box.top + 2, box.bottom - 2].every((y) => part.contains(document.elementFromPoint(box.x + box.width / 2, y)))) report("is covered");
    }
  };
  document.querySelector(".inputs details")?.setAttribute("open", "");
  const controls = [...document.querySelectorAll(".designation input, .inputs :is(input, select)")].filter((e) => e.checkVisibility());
  if (controls.length < 3) faults.push("there is no form");
  for (const control of [...controls, ...controls.toReversed()]) {
    control.focus();
    await settle();
    check(control, "in");
    if (control.type !== "range") continue;
    const before = control.getBoundingClientRect().top;
    control.stepUp();
    control.dispatchEvent(new Event("input", { bubbles: true }));
    await settle();
    check(control, "after moving");
    if (Math.abs(control.getBoundingClientRect().top - before) > 1) faults.push("a slider has left the finger");
  }
  return faults;
})();
