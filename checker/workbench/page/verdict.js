"use strict";

/** @typedef {{figure: Figure, play: Play}} Counterexample */

/** Each edit is checked on all graphs up to this size. */
const LIVE_NODES = 8;

/** The table by size, the verdict on all graphs, and a small picture of the counterexample. */
class VerdictPanel {
  /** @param {(counterexample: Counterexample, isAsked: boolean) => void} show */
  constructor(show) {
    this.show = show;
    this.channel = new Channel();
    this.thumbnail = new Drawing(part("#counterexample svg"), [260, 200]);
    /** @type {Map<number, {verdict: Verdict, graphs: string}>} */
    this.sizes = new Map();
    this.columns = LIVE_NODES;
    this.isViolated = false;
  }

  /**
   * Forgets all, so that no verdict stands beside rules that it is not about.
   * @param {string} why
   */
  clear(why) {
    this.channel.cancel();
    this.sizes.clear();
    this.isViolated = false;
    this.drawTable(LIVE_NODES);
    this.say(why, "faint");
    part("#counterexample").hidden = true;
  }

  /**
   * @param {string} text
   * @param {string} kind
   */
  say(text, kind) {
    withAttributes(part("#verdict-text"), {class: kind}).textContent = text;
  }

  /** @param {number} columns */
  drawTable(columns) {
    this.columns = columns;
    const rows = ["nodes", "graphs"].map((heading) => make("tr", {}, make("th", {scope: "row"}, heading)));
    for (let nodes = 1; nodes <= columns; ++nodes) {
      const size = this.sizes.get(nodes);
      const look = {class: size === undefined ? "faint" : size.verdict};
      rows[0].append(make("td", look, size === undefined ? String(nodes) : `${nodes} ${MARKS[size.verdict]}`));
      rows[1].append(make("td", look, size === undefined ? "·" : size.graphs));
    }
    part("#sizes").replaceChildren(...rows);
    const last = rows[0].children[this.sizes.size];
    if (last instanceof HTMLElement) part("#verdict .scroller").scrollLeft = last.offsetLeft;
  }

  /** @param {Counterexample} counterexample */
  offer(counterexample) {
    const {figure, play} = counterexample;
    this.isViolated = true;
    this.say(play.outcome, "violated");
    part("#verdict-text")
      .prepend(make("b", {}, `Violated on ${figure.names.length} node${figure.names.length === 1 ? "" : "s"}. `));
    this.thumbnail.draw(figure);
    this.thumbnail.fit();
    this.thumbnail.show(play, play.steps.length);
    part("#counterexample").hidden = false;
    part("#counterexample").onclick = () => this.show(counterexample, true);
    this.show(counterexample, false);
  }

  /**
   * For the answers of any check.
   * @param {number} nodes
   * @returns {Required<Pick<Listeners, "size" | "verdict" | "counterexample">>}
   */
  listeners(nodes) {
    return {
      size: (size) => {
        this.sizes.set(size.nodes, {verdict: "holds", graphs: size.graphs.toLocaleString("en")});
        this.drawTable(Math.max(this.columns, nodes));
      },
      verdict: ({verdict, text, failingNodes}) => {
        if (failingNodes) this.sizes.set(failingNodes, {verdict, graphs: "fails"});
        this.drawTable(this.columns);
        // That small graphs hold must not hide a failure on a larger one.
        if (!this.isViolated) this.say(text, verdict);
        this.isViolated = this.isViolated || verdict === "violated";
      },
      counterexample: (counterexample) => this.offer(counterexample),
    };
  }

  /**
   * @param {string} rules
   * @param {(idle: IdleRules) => void} unfired
   */
  check(rules, unfired) {
    this.channel.ask("check", {rules, nodes: LIVE_NODES}, {
      ...this.listeners(LIVE_NODES),
      unfired,
      progress: ({text}) => this.isViolated || this.say(`Checking ${text}`, "faint"),
      error: (text) => (this.isViolated ? warn(text) : this.say(`No verdict: ${text}`, "incomplete")),
    });
  }
}
