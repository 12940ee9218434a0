"use strict";

/**
 * @typedef {{question: string, request: string, signal: AbortSignal, answers: ReadableStreamDefaultController<string>}} Errand
 * @typedef {{module: WebAssembly.Module, address: string}} EngineCode the address is that of a worker's script
 */

/** Whether a worker can read its mail in the middle of a question. If not, only ending it cancels one. */
const CAN_SUSPEND = "Suspending" in Object(window.WebAssembly);
/** For a cancelled question to end by itself. A new worker is slower, and Chromium lets the old one run for 2 s. */
const GRACE_MILLISECONDS = CAN_SUSPEND ? 1000 : 30;
const MOST_IDLE_WORKERS = 6;

/** @returns {Promise<EngineCode>} */
async function unpackEngine() {
  const letters = atob(part("#engine").textContent || "");
  const packed = new Uint8Array(letters.length);
  for (let index = 0; index < letters.length; ++index) packed[index] = letters.charCodeAt(index);
  const unzipper = new (Object(window).DecompressionStream)("gzip");
  const bytes = await new Response(new Blob([packed]).stream().pipeThrough(unzipper)).arrayBuffer();
  const script = new Blob([part("#worker").textContent || ""], {type: "text/javascript"});
  return {module: await WebAssembly.compile(bytes), address: URL.createObjectURL(script)};
}

/** One copy of the engine, which runs checker/front/web/worker/worker.js. */
class EngineWorker {
  /**
   * @param {EngineCode} code
   * @param {(trouble: string) => void} changed is called once it is idle or has ended; with a cause if it never started
   */
  constructor({module, address}, changed) {
    this.changed = changed;
    /** @type {"starting" | "idle" | "busy" | "ended"} */
    this.state = "starting";
    /** @type {Errand | null} */
    this.errand = null;
    this.deadline = 0;
    this.worker = new Worker(address);
    this.worker.onmessage = ({data}) => this.hear(data);
    this.worker.onerror = this.worker.onmessageerror = () => this.hear({crash: "the browser refuses its worker"});
    this.worker.postMessage({module, canSuspend: CAN_SUSPEND});
  }

  /** @param {Errand} errand */
  begin(errand) {
    this.state = "busy";
    this.errand = errand;
    this.worker.postMessage({question: errand.question, request: errand.request});
    errand.signal.addEventListener("abort", () => {
      if (this.errand !== errand) return;
      this.worker.postMessage("cancel");
      this.deadline = window.setTimeout(() => this.become("ended"), GRACE_MILLISECONDS);
    });
  }

  /** @param {{line?: string, isSpent?: boolean, crash?: string}} message */
  hear({line, isSpent, crash}) {
    if (this.state === "ended") return;
    const said = crash === undefined ? line : errorLine(`the engine broke off, perhaps for lack of memory (${crash})`);
    if (said !== undefined && this.errand !== null) this.errand.answers.enqueue(said);
    if (crash !== undefined) return this.become("ended", this.state === "starting" ? crash : "");
    if (isSpent !== undefined) this.become(isSpent ? "ended" : "idle");
  }

  /**
   * @param {"idle" | "ended"} state
   * @param {string} trouble
   */
  become(state, trouble = "") {
    window.clearTimeout(this.deadline);
    if (this.errand !== null) this.errand.answers.close();
    this.errand = null;
    this.state = state;
    if (state === "ended") this.worker.terminate();
    this.changed(trouble);
  }
}

/** The Transport to the engine inside the page. One worker is always to spare, so no question waits for a long one. */
class Pool {
  constructor() {
    this.silence = "the engine does not answer; load the page again";
    /** @type {Errand[]} */
    this.waiting = [];
    /** @type {EngineWorker[]} */
    this.workers = [];
    this.code = unpackEngine();
  }

  /**
   * @param {string} question
   * @param {string} request
   * @param {AbortSignal} signal
   * @returns {Promise<ReadableStream<string>>}
   */
  async ask(question, request, signal) {
    const stream = new ReadableStream({start: (answers) => this.waiting.push({question, request, signal, answers})});
    await this.code.then((code) => this.dispatch(code)).catch((error) => this.giveUp(String(error)));
    return stream;
  }

  /** @param {string} trouble */
  giveUp(trouble) {
    const line = errorLine(`the engine cannot start (${trouble}). It needs a current browser, with WebAssembly on`);
    for (const {answers} of this.waiting.splice(0)) answers.enqueue(line);
  }

  /** @param {EngineCode} code */
  dispatch(code) {
    for (const {signal, answers} of this.waiting)
      if (signal.aborted) answers.close();
    this.waiting = this.waiting.filter(({signal}) => !signal.aborted);
    this.workers = this.workers.filter(({state}) => state !== "ended");
    const idle = this.workers.filter(({state}) => state === "idle");
    this.waiting.splice(0, idle.length).forEach((errand, index) => idle[index].begin(errand));
    const spare = this.workers.filter(({state}) => state !== "busy");
    if (spare.length === 0)
      this.workers.push(
        new EngineWorker(code, (trouble) => trouble === "" ? this.dispatch(code) : this.giveUp(trouble)));
    if (spare.length > MOST_IDLE_WORKERS) spare[spare.length - 1].become("ended");
  }
}
