"use strict";

/**
 * By the kind of answer; checker/workbench/*_questions.cpp write them. "error" hears why there are no more.
 * @typedef {Record<string, (content: any) => void>} Listeners
 * @typedef {"holds" | "violated" | "incomplete"} Verdict
 */

/** @type {Record<Verdict, string>} */
const MARKS = {holds: "✓", violated: "✗", incomplete: "?"};

const QUEUED = "Waiting for crayon. A browser asks it at most six things at once, so cancel long work, also in other tabs.";

/**
 * @param {Response} response
 * @returns {AsyncGenerator<[string, any]>}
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
      if (line !== "") yield Object.entries(JSON.parse(line))[0];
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
    const fail = listeners.error || warn;
    const queued = window.setTimeout(() => warn(QUEUED), 3000);
    try {
      const body = JSON.stringify(request);
      const headers = {"Content-Type": "application/json"};
      const response = await fetch(`ask/${question}${window.location.search}`, {method: "POST", headers, body, signal})
        .finally(() => window.clearTimeout(queued));
      for await (const [kind, content] of answersIn(response)) {
        if (signal.aborted) return;
        if (kind === "error") return fail(content);
        if (kind in listeners) listeners[kind](content);
        if (kind === "done") return;
      }
    } catch (error) {
      if (!signal.aborted) console.error(error);
    }
    if (!signal.aborted) fail("crayon does not answer; `crayon serve` may have ended");
  }
}
