// The calculator page: a designation becomes a worked solution as it is typed.
/* global say, make, findOne, findAll, readerStore, engine, LiveForm, StagedView, liveButton, liveLink, cameBack */
"use strict";

/** @param {HTMLElement} calculator */
function setUpCalculator(calculator) {
  const box = /** @type {HTMLInputElement} */ (findOne(".designation input", calculator));
  const view = new StagedView();
  const link = liveLink(view);
  const readings = make("div", { class: "readings", role: "group", "aria-label": say("live.readings") });
  const reset = liveButton("live.reset", () => {
    form?.restore({});
    edit();
  });
  view.controls.append(make("div", { class: "banner" }, readings, reset, link, liveButton("live.print", print)));
  calculator.append(view.bench, findOne(".samples", calculator), view.result);
  view.stage.watch(findOne(".designation", calculator));

  const left = readerStore.read("calculator");
  /** @type {Record<string, string>} all that the reader has typed in the forms of any kind, by the slots of fields */
  const typed = { ...left?.typed };
  /** The directive as which the text is read, and the form of its keys. */
  let kind = "";
  /** @type {LiveForm | undefined} */
  let form;
  /** @type {URLSearchParams | undefined} values that have yet to get their form */
  let linked;
  let isKept = true;
  let timer = 0;

  const address = () => {
    const values = form?.changes() ?? Object.fromEntries(linked ?? []);
    return new URLSearchParams({ ...values, _text: box.value, _as: kind }).toString();
  };

  const keep = () => {
    if (form) form.writeInto(typed);
    if (isKept) readerStore.write("calculator", { typed, address: address(), hash: location.hash });
  };

  /** Lists the other ways to read the text. That takes longer, so it waits for a pause in the typing. */
  const offerReadings = async () => {
    const text = box.value;
    /** @type {LiveResponse | undefined} */
    const response = await engine.ask({ type: "readings", text }, readings);
    if (!response || text !== box.value) return;
    const hadFocus = readings.contains(document.activeElement);
    const buttons = (response.readings ?? []).map(({ value, label }) => {
      const button = make("button", { type: "button", "aria-pressed": String(value === kind) }, label);
      button.addEventListener("click", () => restart(value));
      return button;
    });
    view.stage.steadily(() => readings.replaceChildren(...buttons));
    if (hadFocus) findOne("[aria-pressed=true]", readings)?.focus();
  };

  /** @returns {Promise<void>} */
  const update = async () => {
    clearTimeout(timer);
    keep();
    const text = box.value.trim();
    view.bench.hidden = !text;
    if (!text) {
      if (location.hash) history.replaceState(null, "", location.pathname + location.search);
      return view.clear();
    }
    const values = form?.changes() ?? Object.fromEntries(linked ?? []);
    const response = await view.ask({ type: "calculate", text, kind, values });
    if (!response) return;
    // The form stays while a designation is unfinished.
    if (response.kind && (!form || (response.kind !== kind && response.html))) {
      form?.element.remove();
      form = new LiveForm(response.fields ?? [], edit);
      const isLinked = linked && response.kind === kind;
      if (linked && isLinked) form.fill(linked);
      else form.restore(typed);
      [kind, linked] = [response.kind, undefined];
      view.controls.append(form.element);
      keep();
      if (!isLinked && Object.keys(form.changes()).length > 0) return update(); // this result is without them
    }
    view.show(response, form);
    link.hash = address();
    timer = setTimeout(() => {
      history.replaceState(null, "", link.href);
      offerReadings();
    }, 250);
  };

  const edit = () => {
    isKept = true;
    update();
  };

  /**
   * Starts again with another form.
   * @param {string} wanted the kind to try first
   * @param {URLSearchParams} [values] without them, the form gets what the reader has typed before
   */
  const restart = (wanted, values) => {
    form?.element.remove();
    [form, kind, linked] = [undefined, wanted, values];
    isKept = !values || !cameBack();
    update();
  };

  /** @param {string} query */
  const follow = (query) => {
    const values = new URLSearchParams(query);
    if (!values.has("_text")) return;
    box.value = values.get("_text") ?? "";
    restart(values.get("_as") ?? "", values);
  };

  box.addEventListener("input", edit);
  box.addEventListener("focus", () => engine.ask({ type: "calculate", text: box.placeholder }, box), { once: true });
  box.form?.addEventListener("submit", (event) => {
    event.preventDefault();
    edit();
  });
  for (const sample of findAll(".samples button", calculator)) {
    sample.addEventListener("click", () => {
      box.value = sample.textContent ?? "";
      restart("");
    });
  }
  view.bench.hidden = true;
  // The address bar lags behind the typing, so after a reload what was typed since then counts.
  const isLagging = left?.hash === location.hash && cameBack("reload");
  follow(location.hash.includes("_text=") && !isLagging ? location.hash.slice(1) : String(left?.address));
  addEventListener("hashchange", () => follow(location.hash.slice(1)));
}

findAll(".calculator").forEach(setUpCalculator);
