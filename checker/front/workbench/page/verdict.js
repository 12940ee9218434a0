"use strict";

/**
 * @typedef {{figure: Figure, graph6: string, play: Play}} Counterexample
 * @typedef {{nodes: number, text: string, counterexample: Counterexample | null}} Failure
 * @typedef {object} VerdictOwner
 * @property {Stage} stage
 * @property {(counterexample: Counterexample, isAsked: boolean) => void} show
 * @property {(verdicts: LemmaVerdict[]) => void} showLemmas
 * @property {() => void} changed
 */

/** Each edit is checked on all graphs up to this size. */
const LIVE_NODES = 8;
/** Lemmas make a check far slower, and the proof waits for it. */
const LIVE_NODES_WITH_LEMMAS = 6;

/** All that is known of one meaning of the rules. It only grows. */
class Knowledge {
  constructor() {
    /** @type {Map<number, {verdict: Verdict, graphs: string}>} */
    this.sizes = new Map();
    this.columns = LIVE_NODES;
    /** The largest sweep that held; its sentence is without the table's name. */
    this.held = {nodes: 0, sentence: ""};
    /** @type {Failure | null} */
    this.failure = null;
    /** @type {Set<number>} by their places among the lemmas, since lines may move */
    this.brokenLemmas = new Set();
    /** Whether the kept graphs and the board have had a first look. */
    this.isScreened = false;
    /** @type {Counterexample | null} the failure that has had its turn on the board */
    this.shown = null;
  }
}

/** The table by size, the verdict on all graphs, and a small picture of the counterexample. */
class VerdictPanel {
  /** @param {VerdictOwner} owner */
  constructor(owner) {
    this.owner = owner;
    this.channels = {sweep: new Channel(), kept: new Channel(), board: new Channel()};
    this.thumbnail = new Drawing(part("#counterexample svg"), [260, 200]);
    this.known = new Knowledge();
    this.kept = new KeptGraphs((kept, fails) => owner.stage.showGame(kept, fails), (hasNew) => {
      if (hasNew) this.known.isScreened = false;
      this.screen();
      this.draw();
    });
    this.proof = new ProofPanel(owner.stage, ({nodes, counterexample}) => {
      if (counterexample !== null) return this.listeners(0, false).counterexample(counterexample);
      this.record(nodes, null, false);
      this.draw();
    }, () => this.draw());
    /** @type {Subject | null} the last rules that could run */
    this.subject = null;
    /** Whether the editor still has those. No verdict may stand beside rules that it is not about. */
    this.isCurrent = false;
    /** What to say while there is no verdict. */
    this.status = {text: "", kind: "faint"};
    part("#counterexample").addEventListener("click", () => {
      const {failure} = this.known;
      if (failure !== null && failure.counterexample !== null) owner.show(failure.counterexample, true);
    });
  }

  /**
   * Hides all results, until the rules turn out to mean the same or something else.
   * @param {string} why
   */
  suspend(why) {
    this.channels.sweep.cancel();
    this.isCurrent = false;
    this.report(why, "faint");
  }

  /** @param {Subject} subject */
  forgetUnlessAbout(subject) {
    if (this.subject !== null && this.subject.meaning === subject.meaning) return;
    Object.values(this.channels).forEach((channel) => channel.cancel());
    this.subject = null;
    this.known = new Knowledge();
    this.kept.verdicts.clear();
    this.proof.forget();
  }

  /**
   * @param {Subject} subject
   * @param {(idle: IdleRules) => void} unfired
   */
  check(subject, unfired) {
    this.subject = subject;
    this.isCurrent = true;
    this.report("Checking…", "faint");
    this.screen();
    const nodes = subject.lemmaLines.length === 0 ? LIVE_NODES : LIVE_NODES_WITH_LEMMAS;
    this.channels.sweep.ask("check", {rules: subject.rules, nodes}, {
      ...this.listeners(nodes, false),
      unfired,
      progress: ({text}) => this.report(`Checking ${text}`, "faint"),
      error: (text) => this.report(`No verdict: ${text}`, "incomplete"),
    });
  }

  /** Gives the kept graphs and the board their first look, unless they have had it. */
  screen() {
    const {figure, start, choices} = this.owner.stage.scene;
    if (!this.known.isScreened) this.recheck(this.channels.kept, [...this.kept.graphs, {figure, start, choices}]);
  }

  /** @param {{figure: Figure, start: number, choices: number[]}} game that fails on the board */
  suspect(game) {
    if (this.isCurrent && this.known.failure === null) this.recheck(this.channels.board, [game]);
  }

  /**
   * @param {Channel} channel
   * @param {{figure: Figure, start: number, choices: number[]}[]} games the last is on the board
   */
  recheck(channel, games) {
    if (this.subject === null) return;
    channel.ask("recheck", {rules: this.subject.rules, games}, {
      kept: ({index, graph6, verdict, play}) => {
        const {figure} = games[index];
        this.kept.verdicts.set(graph6, verdict);
        const counterexample = play === undefined ? null : {figure, graph6, play};
        const isOnBoard = index === games.length - 1;
        // A graph that the user is drawing fails after every stroke, and only the first is news.
        if (counterexample !== null && (!isOnBoard || this.known.failure === null)) this.kept.add(counterexample);
        if (verdict === "violated") this.record(figure.names.length, counterexample, false);
        if (isSameGraph(figure, this.owner.stage.scene.figure) && !this.owner.stage.scene.follows)
          this.known.shown = counterexample;
        this.draw();
      },
      screened: () => {
        if (channel === this.channels.kept) this.known.isScreened = true;
        this.draw();
      },
      error: (text) => this.report(`No verdict: ${text}`, "incomplete"),
    });
  }

  /**
   * Keeps the smallest failure that has an execution.
   * @param {number} nodes
   * @param {Counterexample | null} counterexample null if it is too long to show, or still to come
   * @param {boolean} winsTies
   */
  record(nodes, counterexample, winsTies) {
    const {known} = this;
    const old = known.failure;
    known.sizes.set(nodes, {verdict: "violated", graphs: "fails"});
    const broken = counterexample && counterexample.play.brokenLemma;
    if (broken) known.brokenLemmas.add(broken.index);
    this.proof.forget();
    const isBetter = old === null ||
      (counterexample !== null && (old.counterexample === null || nodes < old.nodes + (winsTies ? 1 : 0)));
    if (isBetter)
      known.failure = {nodes, text: counterexample === null ? "" : counterexample.play.outcome, counterexample};
  }

  /**
   * For the answers of any check or hunt.
   * @param {number} nodes that a check goes up to
   * @param {boolean} isAsked or else a find replaces no graph or game of the user's
   * @returns {Required<Pick<Listeners, "size" | "verdict" | "counterexample">>}
   */
  listeners(nodes, isAsked) {
    return {
      size: (size) => {
        this.known.sizes.set(size.nodes, {verdict: "holds", graphs: size.graphs.toLocaleString("en")});
        this.known.columns = Math.max(this.known.columns, nodes);
        this.draw();
      },
      verdict: ({verdict, text, failingNodes}) => {
        const sentence = text.slice(text.lastIndexOf(" holds on "));
        if (verdict === "holds" && nodes > this.known.held.nodes) this.known.held = {nodes, sentence};
        if (verdict === "violated") this.record(failingNodes, null, false);
        if (verdict === "incomplete" && !isAsked) this.status = {text, kind: verdict};
        this.draw();
      },
      counterexample: (counterexample) => {
        const {shown} = this.known;
        this.kept.add(counterexample);
        this.record(counterexample.figure.names.length, counterexample, true);
        if (isAsked || shown === null || shown.graph6 !== counterexample.graph6)
          this.owner.show(counterexample, isAsked);
        this.known.shown = counterexample;
        this.draw();
      },
    };
  }

  /**
   * @param {string} text
   * @param {string} kind
   */
  report(text, kind) {
    this.status = {text, kind};
    this.draw();
  }

  /** @param {Knowledge} known */
  drawTable({sizes, columns}) {
    const rows = ["nodes", "graphs"].map((heading) => make("tr", {}, make("th", {scope: "row"}, heading)));
    const beyond = [...sizes.keys()].filter((nodes) => nodes > columns).sort((a, b) => a - b);
    for (const nodes of [...Array.from({length: columns}, (_, index) => index + 1), ...beyond]) {
      const size = sizes.get(nodes);
      const look = {class: size === undefined ? "faint" : size.verdict};
      rows[0].append(make("td", look, size === undefined ? String(nodes) : `${nodes} ${VERDICT_SIGNS[size.verdict]}`));
      rows[1].append(make("td", look, size === undefined ? "·" : size.graphs));
    }
    part("#sizes").replaceChildren(...rows);
    const last = rows[0].querySelector(".violated") || rows[0].children[sizes.size];
    if (last instanceof HTMLElement) part("#verdict .scroller").scrollLeft = last.offsetLeft;
  }

  /** @param {Counterexample | null} counterexample */
  drawThumbnail(counterexample) {
    part("#counterexample").hidden = counterexample === null;
    if (counterexample === null) return;
    this.thumbnail.draw(counterexample.figure);
    this.thumbnail.fit();
    this.thumbnail.show(counterexample.play, counterexample.play.steps.length);
  }

  /**
   * @param {Knowledge} known
   * @returns {LemmaVerdict[]}
   */
  lemmaVerdicts({sizes, brokenLemmas, isScreened}) {
    if (!this.isCurrent || this.subject === null) return [];
    let nodes = 0;
    while (isScreened && (sizes.get(nodes + 1) || {}).verdict === "holds") ++nodes;
    const checked = `up to ${nodes} node${nodes === 1 ? "" : "s"}`;
    return this.subject.lemmaLines.flatMap(/** @returns {LemmaVerdict[]} */ (line, index) => {
      const standing = this.proof.standingOf(index);
      if (brokenLemmas.has(index)) return [{line, verdict: "violated", text: "broken"}];
      if (standing === "proved") return [{line, verdict: "holds", text: "proved"}];
      if (nodes === 0) return [];
      if (standing === null) return [{line, verdict: "incomplete", text: `holds so far, ${checked}`}];
      return [{line, verdict: "incomplete", text: `not proved; holds ${checked}`}];
    });
  }

  draw() {
    const known = this.isCurrent ? this.known : new Knowledge();
    const {failure, held} = known;
    const holds = failure === null && known.isScreened && held.nodes > 0;
    const text = withAttributes(part("#verdict-text"),
                                {class: failure !== null ? "violated" :
                                   holds                 ? "holds" :
                                                           this.status.kind});
    if (failure !== null) {
      text.replaceChildren(make("b", {}, `Violated on ${failure.nodes} node${failure.nodes === 1 ? "" : "s"}. `),
                           failure.text);
    } else if (holds && this.subject !== null) {
      this.proof.begin(this.subject);
      const swept = this.subject.name + held.sentence;
      const theorem = this.proof.theorem();
      text.replaceChildren(...theorem === "" ? [swept] : [
        make("b", {}, `Proved: ${theorem} `), make("span", {class: "faint"}, `Checked directly: ${swept}`)
      ]);
    } else {
      text.textContent = this.status.text;
    }
    this.drawTable(known);
    this.drawThumbnail(failure && failure.counterexample);
    this.kept.draw(this.isCurrent);
    this.proof.draw(holds);
    this.owner.showLemmas(this.lemmaVerdicts(known));
    // A kept graph waits for the sweep, which may have a smaller one.
    if (failure !== null && failure.counterexample !== null && known.shown === null && held.nodes > 0)
      this.owner.show(known.shown = failure.counterexample, false);
    this.owner.changed();
  }
}
