"use strict";

/** @typedef {"holds" | "violated" | "incomplete"} Verdict */

/**
 * What each kind of answer holds; checker/front/workbench/*_questions.cpp write them.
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
 * @property {string[] | null} suggestion the parts of an action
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
 * @property {string} found a rule file
 * @property {{text: string, graphs: {graph6: string, figure: Figure}[]}} none
 * @property {string} undecided
 */
/** @typedef {{[Kind in keyof Answers]?: (content: Answers[Kind]) => void}} Listeners */

/** @type {Record<Verdict, string>} */
const VERDICT_SIGNS = {
  holds: "✓",
  violated: "✗",
  incomplete: "?"
};

const QUEUED =
  "Waiting for crayon. A browser asks it at most six things at once, so cancel long work, also in other tabs.";

/**
 * @param {Response} response
 * @returns {AsyncGenerator<[keyof Answers, unknown]>}
 */
async function* answersIn(response) {
  if (!response.ok || response.body === null) {
    yield ["error", (await response.text()).replace(/^crayon: /, "").trim()];
    return;
  }
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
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

/** Asks the native engine one question at a time. A new one cancels the last, whose answers then never arrive. */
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
    const queued = window.setTimeout(() => warn(QUEUED, "engine"), 3000);
    try {
      const body = JSON.stringify(request);
      const headers = {"Content-Type": "application/json"};
      const response = await fetch(`ask/${question}${window.location.search}`, {method: "POST", headers, body, signal})
                         .finally(() => window.clearTimeout(queued));
      retract("engine");
      for await (const [kind, content] of answersIn(response)) {
        if (signal.aborted) return;
        if (kind === "error") return fail(String(content));
        const listener = /** @type {((content: unknown) => void) | undefined} */ (listeners[kind]);
        if (listener !== undefined) listener(content);
        if (kind === "done") return;
      }
    } catch (error) {
      if (!signal.aborted) console.error(error);
    }
    if (!signal.aborted) fail("crayon does not answer; `crayon serve` may have ended");
  }
}
