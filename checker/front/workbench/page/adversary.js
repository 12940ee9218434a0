"use strict";

/**
 * @typedef {{rules: string, figure: Figure, start: number, choices: number[]}} Game
 * @typedef {object} AdversaryOwner
 * @property {(node: number) => void} go
 * @property {(line: string) => void} addRule
 * @property {(verdicts: Map<number, Verdict>, agent?: number) => void} showBadges
 */

/**
 * @param {Play} play
 * @param {number} steps
 * @returns {number[]} the adversary's choices in the first so many steps
 */
function choicesIn(play, steps = Infinity) {
  return play.steps.slice(0, steps).filter((step) => step.choices.length > 0).map((step) => step.next);
}

/** What happens in this step, and what the user can do about it. */
class AdversaryPanel {
  /** @param {AdversaryOwner} owner */
  constructor(owner) {
    this.owner = owner;
    this.channel = new Channel();
    this.moves = part("#moves");
  }

  /** @param {string} text */
  clear(text) {
    this.channel.cancel();
    withAttributes(part("#action"), {class: "faint"}).textContent = text;
    // The keyboard must not be left on a button that is gone.
    if (this.moves.contains(document.activeElement)) part("#forward").focus();
    this.moves.replaceChildren();
  }

  /**
   * @param {Game} game with all the choices of `play`
   * @param {Play} play
   * @param {number} position
   * @param {{missingRule: string, startHolds: boolean}} known
   */
  show(game, play, position, {missingRule, startHolds}) {
    const step = position < play.steps.length ? play.steps[position] : null;
    this.clear(step === null ? `${play.failure || "success"}: ${play.outcome}` : step.text);
    part("#action").className = step !== null ? "" : play.failure === "" ? "holds" : "violated";
    this.owner.showBadges(new Map());
    if (missingRule !== "" && position >= play.steps.length - 1)
      return offerRule(this.moves, this.channel, {game, play, beginning: missingRule}, this.owner.addRule);
    if (step === null || step.choices.length === 0) {
      return this.moves.append(
        make("span", {class: "faint"},
             "Square: the start. Thick ring: the agent. Dashed: not yet visited. Keys: ← → Home End."));
    }
    const buttons = new Map(step.choices.map(
      (node) => [node, makeButton({"data-node": node}, () => this.owner.go(node), game.figure.names[node])]));
    this.moves.append(
      make("span", {}, "You choose:"), ...buttons.values(),
      make("span", {class: "faint"},
           `${VERDICT_SIGNS.violated} you can still force a failure, ${VERDICT_SIGNS.holds} you cannot`));
    /** @type {Map<number, Verdict>} */
    const risks = new Map();
    /** @type {(answer: Answers["risk"]) => void} */
    const risk = ({node, verdict}) => {
      this.owner.showBadges(risks.set(node, verdict), step.at);
      const title = {
        holds: "every execution from there succeeds",
        violated: "you can force a failure",
        incomplete: "too large to tell"
      }[verdict];
      withAttributes(part(`[data-node="${node}"]`, this.moves), {class: verdict, title})
        .append(` ${VERDICT_SIGNS[verdict]}`);
    };
    if (startHolds) return step.choices.forEach((node) => risk({node, verdict: "holds"}));
    this.channel.ask("risks", {...game, step: position}, {risk});
  }
}
