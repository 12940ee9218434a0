"use strict";

/**
 * Nodes that a lemma speaks of: the one in a role, or those with one of the `colors` (a mask) and such a `past`,
 * perhaps only beside a role.
 * @typedef {"agent" | "start" | "previous"} Role
 * @typedef {{role?: Role, colors?: number, past?: string[], beside?: Role}} Mention
 * @typedef {{number: number, text: string, grounds: string, mentions: Mention[]}} NumberedLemma
 * @typedef {{theorem: string, setting: string, glossary: string[], follows: string[], bound: string,
 *            sections: {title: string, text: string, lemmas: NumberedLemma[]}[],
 *            ranks: {text: string, depth: number}[], certificate: string, latex: string}} Proof
 * @typedef {"proved" | "violated" | "incomplete"} Standing
 * @typedef {{reason: string, situation: Situation | null, goals: {text: string, verdict: Standing}[],
 *            stated_lemmas: {line: number, never: string, verdict: Standing}[]}} Impasse
 */

const FIRST_PROOF_SECONDS = 10;

/**
 * @param {Play} play
 * @param {number} position the number of actions taken
 * @param {number} nodes
 * @returns {Record<string, (node: number) => boolean>} by the words for a node's past
 */
function pastOf(play, position, nodes) {
  const colors = Array(nodes).fill(0);
  const way = [play.start];
  const [used, recent] = [new Set(), new Set()];
  for (const {at, paint, next} of play.steps.slice(0, position)) {
    used.add(at);
    if (paint !== colors[at]) recent.add(at);
    if (paint !== colors[at] && at === play.start) recent.clear();
    colors[at] = paint;
    if (way.includes(next)) way.splice(way.indexOf(next));
    way.push(next);
  }
  return {
    used: (node) => used.has(node),
    fresh: (node) => !used.has(node),
    open: (node) => way.includes(node),
    left: (node) => used.has(node) && !way.includes(node),
    recent: (node) => recent.has(node),
    stale: (node) => !recent.has(node),
  };
}

/**
 * @param {Mention[]} mentions
 * @param {Play} play
 * @param {number} position
 * @param {Figure} figure
 * @returns {number[]}
 */
function mentionedNodes(mentions, play, position, {names, edges}) {
  const moment = momentOf(play, position, names.length);
  const has = pastOf(play, position, names.length);
  /** @type {(node: number, role: Role) => boolean} */
  const isBeside = (node, role) =>
    moment[role] !== node && edges.some((edge) => edge.includes(node) && edge.includes(moment[role]));
  return [...names.keys()].filter((node) => mentions.some(({role, colors = 0, past = [], beside}) => {
    if (role !== undefined) return moment[role] === node;
    const hasTrait = (colors >> moment.colors[node] & 1) === 1 && past.every((word) => has[word](node));
    return hasTrait && (beside === undefined || isBeside(node, beside));
  }));
}

/** Tries to prove the rules for every size, and shows the proof or what stands in its way. */
class ProofPanel {
  /**
   * @param {Stage} stage
   * @param {(refutation: Answers["refuted"]) => void} onFailure
   * @param {() => void} changed
   */
  constructor(stage, onFailure, changed) {
    this.stage = stage;
    this.onFailure = onFailure;
    this.changed = changed;
    this.channel = new Channel();
    /** @type {Subject | null} what the last attempt was about */
    this.subject = null;
    this.nextSeconds = FIRST_PROOF_SECONDS;
    /** @type {Answers["progress"] | null} null unless an attempt is running */
    this.progress = null;
    /** @type {Proof | null} */
    this.proof = null;
    /** @type {Impasse | null} */
    this.impasse = null;
    this.isOpen = false;
    /** @type {(kind: "certificate" | "latex", ending: string) => () => void} */
    const save = (kind, ending) => () =>
      this.proof && this.subject && download(stemOf(this.subject.name) + ending, this.proof[kind]);
    /** @type {Record<string, () => void>} */
    const actions = {
      "#open-proof": () => this.setOpen(true),
      "#close-proof": () => this.setOpen(false),
      "#prove-longer": () => this.attempt(this.nextSeconds),
      "#cancel-proof": () => this.cancel(),
      "#get-certificate": save("certificate", ".proof"),
      "#get-latex": save("latex", "-proof.tex"),
    };
    for (const [selector, action] of Object.entries(actions)) part(selector).addEventListener("click", action);
  }

  forget() {
    this.channel.cancel();
    this.subject = this.proof = this.impasse = this.progress = null;
    this.isOpen = false;
    this.light([]);
  }

  /** What an earlier attempt found still stands, and the next gets the time that this one had. */
  cancel() {
    this.channel.cancel();
    this.progress = null;
    this.changed();
  }

  /** @param {Subject} subject a proof speaks in its name and labels, so new ones need a new run */
  begin(subject) {
    if (this.subject !== null && this.subject.wording === subject.wording) return;
    this.subject = subject;
    this.attempt(FIRST_PROOF_SECONDS);
  }

  /** @param {number} seconds */
  attempt(seconds) {
    if (this.subject === null) return;
    this.nextSeconds = seconds;
    this.progress = {text: "", share: 0};
    /** @type {(proof: Proof | null, impasse: Impasse | null) => void} */
    const end = (proof, impasse) => {
      this.progress = null;
      this.nextSeconds = Math.min(3600, 6 * seconds);
      this.proof = proof || this.proof;
      this.impasse = impasse;
      this.write();
      this.changed();
    };
    this.channel.ask("prove", {rules: this.subject.rules, seconds}, {
      progress: (progress) => {
        this.progress = progress;
        this.drawProgress();
      },
      refuted: this.onFailure,
      proved: (proof) => end(proof, null),
      stuck: (impasse) => end(null, impasse),
      error: (reason) => end(null, {reason, situation: null, goals: [], stated_lemmas: []}),
    });
    this.draw(true);
  }

  /** @returns {string} empty without a proof */
  theorem() {
    return this.proof === null ? "" : this.proof.theorem;
  }

  /**
   * @param {number} index of a lemma among those of the rules
   * @returns {Standing | null} null until an attempt has ended
   */
  standingOf(index) {
    if (this.proof !== null) return "proved";
    return this.impasse === null ? null : (this.impasse.stated_lemmas[index] || {verdict: "incomplete"}).verdict;
  }

  /** @param {boolean} isOpen */
  setOpen(isOpen) {
    this.isOpen = isOpen;
    this.light([]);
    this.draw(true);
    part(isOpen ? "#close-proof" : "#open-proof").focus();
    // At the beginning no node has a color that a lemma could light.
    const {player} = this.stage;
    if (isOpen && this.proof !== null && player.play !== null && player.position === 0)
      player.show(Math.floor(player.play.steps.length / 2));
  }

  drawProgress() {
    const progress = this.proof === null ? this.progress : null;
    part("#proof-status").textContent = this.proof !== null ? "" :
      progress !== null                                     ? `Trying to prove it for every size… ${progress.text}` :
                                                              "Not proved for larger graphs.";
    withAttributes(part("#proof-row progress"), {value: progress === null ? 0 : progress.share}).hidden =
      progress === null;
    part("#cancel-proof").hidden = progress === null;
    part("#prove-longer").hidden = this.proof !== null || progress !== null;
    part("#prove-longer").title = `For up to ${this.nextSeconds} s`;
  }

  /** @param {boolean} applies whether the small graphs hold, for the rules in the editor */
  draw(applies) {
    const isStuck = this.proof === null && this.impasse !== null;
    const hasPage = applies && (this.proof !== null || isStuck);
    part("#proof-row").hidden = !applies;
    this.drawProgress();
    part("#open-proof").hidden = !hasPage;
    part("#open-proof").textContent = isStuck ? "What stands in the way" : "Lemmas and ranks";
    part("#get-certificate").hidden = part("#get-latex").hidden = this.proof === null;
    part("#proof").hidden = !(hasPage && this.isOpen);
    part("#rules").toggleAttribute("inert", hasPage && this.isOpen);
  }

  /** @param {Mention[]} mentions */
  light(mentions) {
    const {player, drawing} = this.stage;
    const lit = player.play === null ? [] : mentionedNodes(mentions, player.play, player.position, drawing.figure);
    drawing.nodes.forEach((node, index) => node.classList.toggle("mentioned", lit.includes(index)));
  }

  write() {
    this.light([]);
    part("#proof-title").textContent = this.proof === null ? "No proof" : "Proof";
    if (this.proof !== null) return this.writeProof(this.proof);
    if (this.impasse !== null) this.writeImpasse(this.impasse);
  }

  /** @param {Proof} proof */
  writeProof({setting, glossary, sections, follows, ranks, bound}) {
    /** @param {NumberedLemma} lemma */
    const itemFor = ({number, text, grounds, mentions}) => {
      const item = make("li", {tabindex: 0, value: number}, text, make("span", {class: "faint"}, ` ${grounds}`));
      for (const event of ["pointerenter", "focus"]) item.addEventListener(event, () => this.light(mentions));
      for (const event of ["pointerleave", "blur"]) item.addEventListener(event, () => this.light([]));
      return item;
    };
    part("#proof-text")
      .replaceChildren(
        make("p", {}, setting), make("p", {}, bound),
        make("p", {class: "faint"},
             ["Point at a lemma to light the nodes that it speaks of, in the step shown.", ...glossary].join(" ")),
        ...sections.flatMap(({title, text, lemmas}) => [make("p", {}, make("b", {}, `${title}.`), ` ${text}`),
                                                        make("ol", {}, ...lemmas.map(itemFor))]),
        make("p", {}, `Which rule can follow which: ${follows.join("; ")}.`),
        ...ranks.map(({text, depth}) => make("p", {style: `margin-left: ${Math.min(depth, 8)}em`}, text)));
  }

  /** @param {Impasse} impasse */
  writeImpasse({reason, situation, goals, stated_lemmas: lemmas}) {
    const claims =
      [...goals, ...lemmas.map(({line, never, verdict}) => ({text: `line ${line}, never ${never}`, verdict}))];
    const items = claims.map(({text, verdict}) => verdict === "proved" ?
                               make("li", {class: "holds"}, `${VERDICT_SIGNS.holds} proved: ${text}`) :
                               make("li", {}, `${VERDICT_SIGNS.incomplete} not proved: ${text}`));
    part("#proof-text")
      .replaceChildren(make("p", {}, `Neither proved nor refuted: ${reason}.`), make("ul", {id: "standing"}, ...items),
                       ...situation === null ? [] : describeSituation(situation, (line) => this.stage.addRule(line)));
  }
}
