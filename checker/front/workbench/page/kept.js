"use strict";

/**
 * A graph on which some version of the rules failed, with the execution that did.
 * @typedef {{figure: Figure, graph6: string, start: number, choices: number[]}} KeptGraph
 */

const MOST_KEPT = 60;

/**
 * @param {string} key
 * @returns {KeptGraph[]}
 */
function graphsAt(key) {
  const stored = recall(key);
  return Array.isArray(stored) ? stored : [];
}

/** Every counterexample so far, in any tab, and how the present rules fare on it. */
class KeptGraphs {
  /**
   * @param {(kept: KeptGraph, fails: boolean) => void} open
   * @param {(hasNew: boolean) => void} changed by the user, or by another tab
   */
  constructor(open, changed) {
    this.open = open;
    this.changed = changed;
    /** @type {KeptGraph[]} the largest first */
    this.graphs = [];
    /** @type {Map<string, Verdict | "outside">} by graph6 */
    this.verdicts = new Map();
    this.storage = "";
    /** Whether the browser took the last list, so that its list is the one to go by. */
    this.isStored = true;
    window.addEventListener("storage", ({key}) => {
      if (key !== this.storage) return;
      this.graphs = this.latest();
      changed(this.graphs.some(({graph6}) => !this.verdicts.has(graph6)));
    });
  }

  /** @param {string[]} files the names under which this file's graphs may be; they move to the first */
  restore(files) {
    const keys = files.map((file) => `kept:${file}`);
    this.storage = keys[0];
    this.keep(keys.flatMap(graphsAt));
    if (this.isStored) keys.filter((key) => key !== this.storage).forEach((key) => store(key, null));
  }

  /** @returns {KeptGraph[]} with what other tabs have done meanwhile */
  latest() {
    return this.isStored ? graphsAt(this.storage) : this.graphs;
  }

  /** @param {KeptGraph[]} graphs of two with one graph6, the first counts */
  keep(graphs) {
    // The smallest go first, since every check finds them again.
    this.graphs = graphs.filter((kept, index) => graphs.findIndex(({graph6}) => graph6 === kept.graph6) === index)
                    .sort((a, b) => b.figure.names.length - a.figure.names.length)
                    .slice(0, MOST_KEPT);
    this.isStored = store(this.storage, this.graphs);
  }

  /** @param {Counterexample} counterexample */
  add({figure, graph6, play}) {
    this.keep([{figure, graph6, start: play.start, choices: choicesIn(play)}, ...this.latest()]);
    this.verdicts.set(graph6, "violated");
  }

  /** @param {string} graph6 */
  remove(graph6) {
    this.keep(this.latest().filter((kept) => kept.graph6 !== graph6));
    this.changed(false);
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
      const label = nodes <= 6 ? kept.graph6 : `${nodes} nodes`;
      const chip = makeButton({class: verdict || "faint", title}, () => this.open(kept, verdict === "violated"),
                              `${sign} ${label}`);
      const remover =
        make("button", {class: "remove", title: "Forget this graph", "aria-label": `Forget ${label}`}, "×");
      // The second half of a double click would land on the next graph.
      remover.addEventListener("click", ({detail: clicks}) => clicks < 2 && this.remove(kept.graph6));
      return make("span", {}, chip, remover);
    });
    const buttons = () => [...part("#kept").querySelectorAll("button")];
    const focused = buttons().findIndex((button) => button === document.activeElement);
    part("#kept").replaceChildren(...chips);
    if (focused in buttons()) buttons()[focused].focus();
    part("#kept-row").hidden = chips.length === 0;
  }
}
