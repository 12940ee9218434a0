"use strict";

/**
 * Nodes that a lemma speaks of: the one in a role, or those with a color or other trait, perhaps only beside a role.
 * @typedef {"agent" | "start" | "previous"} Role
 * @typedef {{role?: Role, trait?: number | "fresh" | "used" | "any", beside?: Role}} Mention
 * @typedef {{theorem: string, setting: string, glossary: string[], lemmas: {text: string, mentions: Mention[]}[],
 *            conclusion: string, ranks: {text: string, depth: number}[], certificate: string, latex: string}} Proof
 * @typedef {{color: string, is: string[], other_neighbors: string[]}} SituationNode
 * @typedef {{figure: Figure, colors: Color[], nodes: SituationNode[], rule: string | null, memory?: string}} Situation
 * @typedef {{reason: string, situation: Situation | null}} Impasse
 */

const FIRST_PROOF_SECONDS = 10;

/**
 * @param {Mention} mention
 * @param {Moment} moment
 * @param {Figure} figure
 * @param {number} node
 * @returns {boolean}
 */
function isMentioned({role, trait, beside}, moment, figure, node) {
  if (role !== undefined) return moment[role] === node;
  const isBeside = beside === undefined ||
    (moment[beside] !== node && figure.edges.some((edge) => edge.includes(node) && edge.includes(moment[beside])));
  return isBeside &&
    (trait === "any" || trait === moment.colors[node] || trait === (moment.used.has(node) ? "used" : "fresh"));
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
    this.seconds = FIRST_PROOF_SECONDS;
    this.isRunning = false;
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
      "#prove-longer": () => this.attempt(Math.min(3600, 6 * this.seconds)),
      "#get-certificate": save("certificate", ".proof"),
      "#get-latex": save("latex", "-proof.tex"),
    };
    for (const [selector, action] of Object.entries(actions)) part(selector).addEventListener("click", action);
  }

  forget() {
    this.channel.cancel();
    this.subject = this.proof = this.impasse = null;
    this.isOpen = this.isRunning = false;
    this.light([]);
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
    this.seconds = seconds;
    this.isRunning = true;
    /** @type {(proof: Proof | null, impasse: Impasse | null) => void} */
    const end = (proof, impasse) => {
      this.isRunning = false;
      this.proof = proof || this.proof;
      this.impasse = impasse;
      this.write();
      this.changed();
    };
    this.channel.ask("prove", {rules: this.subject.rules, seconds}, {
      refuted: this.onFailure,
      proved: (proof) => end(proof, null),
      stuck: (impasse) => end(null, impasse),
      error: (reason) => end(null, {reason, situation: null}),
    });
    this.draw(true);
  }

  /** @returns {string} empty without a proof */
  theorem() {
    return this.proof === null ? "" : this.proof.theorem;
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

  /** @param {boolean} applies whether the small graphs hold, for the rules in the editor */
  draw(applies) {
    const isStuck = this.proof === null && this.impasse !== null;
    const hasPage = applies && (this.proof !== null || isStuck);
    part("#proof-row").hidden = !applies;
    part("#proof-status").textContent = this.proof !== null ? "" :
      this.isRunning                                        ? "Trying to prove it for every size…" :
                                                              "Not proved for larger graphs.";
    part("#open-proof").hidden = !hasPage;
    part("#open-proof").textContent = isStuck ? "What stands in the way" : "Lemmas and ranks";
    part("#prove-longer").hidden = !isStuck || this.isRunning;
    part("#get-certificate").hidden = part("#get-latex").hidden = this.proof === null;
    part("#proof").hidden = !(hasPage && this.isOpen);
    part("#rules").toggleAttribute("inert", hasPage && this.isOpen);
  }

  /** @param {Mention[]} mentions */
  light(mentions) {
    const {player, drawing} = this.stage;
    const moment = player.play && momentOf(player.play, player.position, drawing.nodes.length);
    drawing.nodes.forEach(
      (node, index) => node.classList.toggle(
        "mentioned",
        moment !== null && mentions.some((mention) => isMentioned(mention, moment, drawing.figure, index))));
  }

  write() {
    this.light([]);
    part("#proof-title").textContent = this.proof === null ? "No proof" : "Proof";
    if (this.proof !== null) return this.writeProof(this.proof);
    if (this.impasse !== null) this.writeImpasse(this.impasse);
  }

  /** @param {Proof} proof */
  writeProof({setting, glossary, lemmas, conclusion, ranks}) {
    const items = lemmas.map(({text, mentions}) => {
      const item = make("li", {tabindex: 0}, text);
      for (const event of ["pointerenter", "focus"]) item.addEventListener(event, () => this.light(mentions));
      for (const event of ["pointerleave", "blur"]) item.addEventListener(event, () => this.light([]));
      return item;
    });
    part("#proof-text")
      .replaceChildren(
        make("p", {}, setting),
        make("p", {class: "faint"},
             ["Point at a lemma to light the nodes that it speaks of, in the step shown.", ...glossary].join(" ")),
        make("p", {}, make("b", {}, "These lemmas hold at the beginning, and every action keeps them all.")),
        make("ol", {}, ...items), make("p", {}, conclusion), make("p", {}, make("b", {}, "Every execution ends.")),
        ...ranks.map(({text, depth}) => make("p", {style: `margin-left: ${Math.min(depth, 8)}em`}, text)));
  }

  /** @param {Impasse} impasse */
  writeImpasse({reason, situation}) {
    const page = part("#proof-text");
    page.replaceChildren(make("p", {}, `Neither proved nor refuted: ${reason}.`));
    if (situation === null) return;
    const {figure, colors, nodes, rule, memory} = situation;
    const svg = withAttributes(document.createElementNS("http://www.w3.org/2000/svg", "svg"),
                               {id: "situation", role: "img", "aria-label": "The situation"});
    const drawing = new Drawing(svg, [400, 200]);
    /** @type {(role: string) => number} */
    const nodeThatIs = (role) => nodes.findIndex((node) => node.is.includes(role));
    drawing.draw(figure);
    drawing.fit();
    drawing.paint({
      palette: colors,
      colors: nodes.map((node) => colors.findIndex((color) => color.name === node.color)),
      used: new Set([...nodes.keys()].filter((index) => !nodes[index].is.includes("fresh"))),
      start: nodeThatIs("start"),
      agent: nodeThatIs("agent"),
      previous: -1,
      state: memory || "",
    });
    const others = nodes.flatMap((node, index) => node.other_neighbors.length === 0 ?
                                   [] :
                                   [`${index} has further neighbors: ${node.other_neighbors.join(", ")}`]);
    const named = /^\W*rules?(?![a-z])/i.test(rule || "") ? rule : `rule ${rule}`;
    page.append(
      make("p", {},
           `It could not rule out this part of a graph, where ${
             rule === null ? "no rule" : named} applies. It may well be unreachable.`),
      svg,
      make("p", {class: "faint"},
           ["Nodes are numbered in the order in which they last changed color", ...others].join(". Node ") + "."));
  }
}
