// The first of the scripts that are joined into live.js: it loads the engine on request and runs it in a worker.
/* global siteRoot, say, findOne, loadWhereNeeded */
/* exported engine */
"use strict";

const engine = (() => {
  /** A request that has run for so many milliseconds is not waited for when a newer one replaces it. */
  const patience = 400;

  /**
   * @typedef {object} Job
   * @property {object} request
   * @property {unknown} channel
   * @property {(response: any) => void} resolve
   * @typedef {{runtime: string, module: WebAssembly.Module}} Program
   */

  /** @type {Set<(share: number) => void>} */
  const watchers = new Set();
  /** @type {Promise<Program> | undefined} */
  let program;
  /** @type {{name: string, data: Promise<EnginePage>} | undefined} */
  let page;
  /** @type {{worker: Worker, page?: EnginePage} | undefined} */
  let thread;
  /** @type {Job[]} */
  let waiting = [];
  /** @type {{job: Job, since: number, abandon: () => void} | undefined} */
  let running;
  let isWorking = false;

  /**
   * Loads a file of data. It is a script, because a page on disk can load nothing else.
   * @param {string} name
   * @returns {Promise<any>}
   */
  const loadValue = (name) =>
    new Promise((resolve, reject) => {
      const script = document.createElement("script");
      script.src = `${document.body.dataset.top ?? siteRoot}fitbook-assets/${name}`;
      script.onload = script.onerror = () => {
        script.remove();
        if (script.fitbookValue === undefined) reject(new Error(name));
        else resolve(script.fitbookValue);
      };
      document.head.append(script);
    });

  /** @param {string} base64 */
  const decode = (base64) => {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    return bytes;
  };

  /**
   * Compiles the first parts while the later ones are on their way.
   * @param {EnginePage} data
   * @returns {Promise<Program>}
   */
  const loadProgram = async ({ version, parts }) => {
    let arrived = 0;
    const count = () => watchers.forEach((tell) => tell(arrived / (parts + 1)));
    const coming = Array.from({ length: parts }, (_, i) => loadValue(`engine-${i + 1}.js?${version}`));
    for (const part of coming) part.then(() => arrived++).then(count, count);
    const zipped = new ReadableStream({
      async pull(stream) {
        const part = coming.shift();
        if (part) stream.enqueue(decode(await part));
        else stream.close();
      },
    });
    const headers = { "Content-Type": "application/wasm" };
    const wasm = new Response(zipped.pipeThrough(new DecompressionStream("gzip")), { headers });
    const [runtime, module] = await Promise.all([loadValue(`engine.js?${version}`), WebAssembly.compileStreaming(wasm)]);
    return { runtime, module };
  };

  /** The preview replaces a page's text, and with it the name of its data. */
  const loadPage = () => {
    const name = findOne("[data-engine]").dataset.engine ?? "";
    if (page?.name !== name) page = { name, data: loadValue(name) };
    return page.data;
  };

  /** The worker's own code, which follows Go's runtime there. The first message is the program. */
  const serve = () => {
    const scope = /** @type {any} */ (self);
    scope.onmessage = async (/** @type {MessageEvent} */ { data }) => {
      try {
        if (typeof data === "string") return scope.postMessage(scope.fitbookAnswer(data));
        const go = new scope.Go();
        go.run(await WebAssembly.instantiate(data, go.importObject));
        scope.postMessage("{}");
      } catch {
        scope.postMessage(null);
      }
    };
  };

  /**
   * @param {Worker} worker
   * @param {string | WebAssembly.Module} message
   * @returns {Promise<any>}
   */
  const exchange = (worker, message) =>
    new Promise((resolve, reject) => {
      worker.onmessage = ({ data }) => (data ? resolve(JSON.parse(data)) : reject(new Error("the engine has stopped")));
      worker.onerror = worker.onmessageerror = reject;
      worker.postMessage(message);
    });

  /** Returns a worker that has the page's data. It is made from a Blob, since a file on disk cannot be one. */
  const readyWorker = async () => {
    const data = await loadPage();
    const { runtime, module } = await (program ??= loadProgram(data));
    if (!thread) {
      const url = URL.createObjectURL(new Blob([runtime, `\n(${serve})();`], { type: "text/javascript" }));
      thread = { worker: new Worker(url) };
      await exchange(thread.worker, module).finally(() => URL.revokeObjectURL(url));
    }
    if (thread.page !== data) {
      await exchange(thread.worker, JSON.stringify({ type: "load", page: data.page }));
      thread.page = data;
    }
    return thread.worker;
  };

  const stop = () => {
    thread?.worker.terminate();
    thread = undefined;
  };

  /**
   * @param {Worker} worker
   * @param {Job} job
   */
  const run = (worker, job) =>
    new Promise((resolve, reject) => {
      running = { job, since: performance.now(), abandon: () => resolve(stop()) };
      exchange(worker, JSON.stringify(job.request)).then(resolve, reject);
    });

  const work = async () => {
    isWorking = true;
    while (waiting.length > 0) {
      try {
        const worker = await readyWorker();
        const job = /** @type {Job} */ (waiting.shift());
        job.resolve(await run(worker, job));
      } catch {
        stop();
        const failure = say(running ? "live.stopped" : "live.failed");
        if (!running) program = page = undefined; // the next request tries afresh
        for (const job of running ? [running.job] : waiting.splice(0)) job.resolve({ failure });
      }
      running = undefined;
    }
    isWorking = false;
  };

  /** @param {unknown} channel */
  const supersede = (channel) => {
    for (const job of waiting) if (job.channel === channel) job.resolve(undefined);
    waiting = waiting.filter((job) => job.channel !== channel);
    const old = running;
    if (!old || old.job.channel !== channel) return;
    setTimeout(() => running === old && old.abandon(), old.since + patience - performance.now());
  };

  return {
    /** Whether this browser can run the engine. If not, the book is left as it is. */
    isSupported: ["WebAssembly", "Worker", "DecompressionStream"].every((name) => name in window),

    /**
     * Sends a request, after loading the engine if need be. It never rejects: a response may have a `failure`.
     * @param {object} request
     * @param {unknown} channel a newer request on the same channel supersedes this one
     * @param {(share: number) => void} [onProgress] hears how much of the engine has been loaded
     * @returns {Promise<any>} the response, or undefined if it was superseded before it was ready
     */
    async ask(request, channel, onProgress = () => {}) {
      supersede(channel);
      watchers.add(onProgress);
      const response = new Promise((resolve) => waiting.push({ request, channel, resolve }));
      if (!isWorking) work();
      return response.finally(() => watchers.delete(onProgress));
    },
  };
})();

document.documentElement.classList.toggle("engine", engine.isSupported);
// The calculator needs the rest of live.js, which has run by the time that it arrives.
if (engine.isSupported) loadWhereNeeded(".calculator", "calculator.js");
