"use strict";

const QUEUED =
  "Waiting for crayon. A browser asks it at most six things at once, so cancel long work, also in other tabs.";

/** The Transport to `crayon serve`. */
class Server {
  constructor() {
    this.silence = "crayon does not answer; `crayon serve` may have ended";
  }

  /**
   * @param {string} question
   * @param {string} body
   * @param {AbortSignal} signal
   * @returns {Promise<ReadableStream<string>>}
   */
  async ask(question, body, signal) {
    const queued = window.setTimeout(() => warn(QUEUED, "engine"), 3000);
    const headers = {"Content-Type": "application/json"};
    const response = await fetch(`ask/${question}${window.location.search}`, {method: "POST", headers, body, signal})
                       .finally(() => window.clearTimeout(queued));
    if (response.ok && response.body !== null) return response.body.pipeThrough(new TextDecoderStream());
    const refusal = (await response.text()).replace(/^crayon: /, "").trim();
    return new ReadableStream({start: (answers) => answers.enqueue(errorLine(refusal))});
  }
}
