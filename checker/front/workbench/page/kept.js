"use strict";

/**
 * A graph on which some version of the rules failed, with the execution that did.
 * @typedef {{figure: Figure, graph6: string, start: number, choices: number[]}} KeptGraph
 */

const MOST_KEPT = 60;

/** Every counterexample so far, and how the present rules fare on it. */
class KeptGraphs {
  /** @param {(kept: KeptGraph, fails: boolean) => void} open */
  constructor(open) {
    this.open = open;
    /** @type {KeptGraph[]} the largest first */
    this.graphs = [];
    /** @type {Map<string, Verdict | "outside">} by graph6 */
    this.verdicts = new Map();
    this.storage = "";
  }

  /** @param {string} file whose graphs from earlier visits to bring back */
  restore(file) {
    this.storage = `kept:${file}`;
    const stored = recall(this.storage);
    this.graphs = Array.isArray(stored) ? stored : [];
  }

  /** @param {Counterexample} counterexample */
  add({figure, graph6, play}) {
    const others = this.graphs.filter((kept) => kept.graph6 !== graph6);
    // The smallest go first, since every check finds them again.
    this.graphs = [{figure, graph6, start: play.start, choices: choicesIn(play)}, ...others]
                    .sort((a, b) => b.figure.names.length - a.figure.names.length)
                    .slice(0, MOST_KEPT);
    this.verdicts.set(graph6, "violated");
    store(this.storage, this.graphs);
  }

  /** @param {boolean} isCurrent whether the verdicts are about the rules in the editor */
  draw(isCurrent) {
    const titles =
      {holds: "holds now", violated: "fails", incomplete: "too large to tell", outside: "not in the class"};
    const chips = this.graphs.map((kept) => {
      const verdict = isCurrent ? this.verdicts.get(kept.graph6) : undefined;
      const nodes = kept.figure.names.length;
      const sign = verdict === undefined || verdict === "outside" ? "·" : VERDICT_SIGNS[verdict];
      const title = `${kept.graph6}: ${verdict === undefined ? "not checked" : titles[verdict]}`;
      return makeButton({class: verdict || "faint", title}, () => this.open(kept, verdict === "violated"),
                        `${sign} ${nodes <= 6 ? kept.graph6 : `${nodes} nodes`}`);
    });
    const focused = [...part("#kept").children].findIndex((chip) => chip === document.activeElement);
    part("#kept").replaceChildren(...chips);
    if (focused in chips) chips[focused].focus();
    part("#kept-row").hidden = chips.length === 0;
  }
}
