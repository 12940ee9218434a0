"use strict";

/** @typedef {"holds" | "violated" | "incomplete"} Verdict */

/**
 * What each kind of answer holds; the files of checker/front/workbench/questions write them.
 * @typedef {object} Answers
 * @property {string} error why there are no more
 * @property {unknown} done
 * @property {{text: string, share: number}} progress
 * @property {Problem} problem
 * @property {Outline} outline
 * @property {{line: number, text: string}} doubt
 * @property {IdleRules[]} shadowed
 * @property {IdleRules} unfired
 * @property {Preset[]} presets
 * @property {string} bundled
 * @property {DiskFile} file
 * @property {DiskFile} changed
 * @property {string} saved the file's new version
 * @property {string} note
 * @property {Figure} figure
 * @property {{graph6: string, classes: Membership[]}} classes
 * @property {{nodes: number[], verdict: Verdict, reason: string}} starts
 * @property {{play: Play, table: string[][], missingRule: string}} game
 * @property {{step: number, node: number} | null} decisive
 * @property {Suggestion | null} suggestion
 * @property {{node: number, verdict: Verdict}} risk
 * @property {string} text of an export
 * @property {{nodes: number, graphs: number}} size
 * @property {{verdict: Verdict, text: string, failingNodes: number}} verdict
 * @property {Counterexample} counterexample
 * @property {{index: number, graph6: string, verdict: Verdict | "outside", play?: Play}} kept
 * @property {unknown} screened each kept graph has had a first look
 * @property {Proof} proved
 * @property {{nodes: number, counterexample: Counterexample | null}} refuted
 * @property {Impasse} stuck
 * @property {{text: string, rules: string}} found
 * @property {{text: string, graphs: {graph6: string, figure: Figure}[]}} none
 * @property {string} undecided
 * @property {Sheet} obstructions
 * @property {string} beyond what a try at a proof without them came to
 * @property {{text: string, hasLostBytes: boolean}} rules of a file that was opened
 * @property {{rules: string, execution: Counterexample}} trace
 * @property {unknown} certifying the file is a proof, and its check has begun
 * @property {{text: string, notes: string[], rules: string}} certified
 * @property {string} wrong why a certificate proves nothing
 */
/** @typedef {{[Kind in keyof Answers]?: (content: Answers[Kind]) => void}} Listeners */

/** @type {Record<Verdict, string>} */
const VERDICT_SIGNS = {
  holds: "✓",
  violated: "✗",
  incomplete: "?"
};

/**
 * How questions get to the engine. The answers come back as lines of JSON, until the signal cancels the work.
 * @typedef {object} Transport
 * @property {(question: string, request: string, signal: AbortSignal) => Promise<ReadableStream<string>>} ask
 * @property {string} silence what to say if the answers break off
 */

/** Whether the page carries its own engine, and has no server. */
const IS_STANDALONE = document.querySelector("#engine") !== null;

/** @type {Transport} */
const TRANSPORT = IS_STANDALONE ? new Pool() : new Server();

/**
 * @param {ReadableStream<string>} stream
 * @returns {AsyncGenerator<[keyof Answers, unknown]>}
 */
async function* answersIn(stream) {
  const reader = stream.getReader();
  let unfinished = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = chunk.value.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() || "";
    for (const line of lines) {
      if (line !== "") yield /** @type {[keyof Answers, unknown]} */ (Object.entries(JSON.parse(line))[0]);
    }
  }
}

/**
 * @param {string} text
 * @returns {string} the line that ends the answers with this error
 */
function errorLine(text) {
  return `${JSON.stringify({error: text})}\n`;
}

/** Asks the engine one question at a time. A new one cancels the last, whose answers then never arrive. */
class Channel {
  constructor() {
    this.running = new AbortController();
  }

  cancel() {
    this.running.abort();
  }

  /**
   * @param {string} question
   * @param {object} request
   * @param {Listeners} listeners
   * @returns {Promise<void>}
   */
  async ask(question, request, listeners) {
    this.cancel();
    const {signal} = (this.running = new AbortController());
    const fail = listeners.error || ((/** @type {string} */ text) => warn(text, "engine"));
    try {
      const stream = await TRANSPORT.ask(question, JSON.stringify(request), signal);
      retract("engine");
      for await (const [kind, content] of answersIn(stream)) {
        if (signal.aborted) return;
        if (kind === "error") return fail(String(content));
        const listener = /** @type {((content: unknown) => void) | undefined} */ (listeners[kind]);
        if (listener !== undefined) listener(content);
        if (kind === "done") return;
      }
    } catch (error) {
      if (!signal.aborted) console.error(error);
    }
    if (!signal.aborted) fail(TRANSPORT.silence);
  }
}
