"use strict";

/**
 * The parts of an action. The search can complete the table with it on all graphs with up to `completedNodes`.
 * Unless `hopelessNodes` is 0, it can with no action on those with up to so many.
 * @typedef {{parts: string[], completedNodes: number, hopelessNodes: number}} Suggestion
 */

/**
 * @param {Suggestion | null} suggestion
 * @returns {string}
 */
function outlookOf(suggestion) {
  /** @type {(nodes: number) => string} */
  const upTo = (nodes) => `up to ${nodes} node${nodes === 1 ? "" : "s"}`;
  if (suggestion === null) return "No action was found that avoids a failure. Change an earlier rule.";
  const {completedNodes, hopelessNodes} = suggestion;
  if (hopelessNodes > 0)
    return `No further rules like this one make it hold here and ${upTo(hopelessNodes)}. Change an earlier rule.`;
  return completedNodes > 0 ? `With this action, more rules can make it hold ${upTo(completedNodes)}.` : "";
}

/**
 * Offers a rule for what the agent sees where none matches. No action is filled in until the engine proposes one.
 * @param {HTMLElement} place
 * @param {Channel} channel
 * @param {{game: Game, play: Play, beginning: string}} gap `beginning` is the rule up to its arrow
 * @param {(line: string) => void} addRule
 */
function offerRule(place, channel, {game, play, beginning}, addRule) {
  const colors = play.colors.map((color) => color.name);
  /** @type {(id: string, options: string[]) => HTMLSelectElement} */
  const select = (id, options) =>
    make("select", {id, "aria-label": id}, make("option", {value: "", hidden: ""}, `${id}…`),
         ...options.map((name) => make("option", {}, name)));
  const parts = [select("paint", colors), select("target", [...colors, "stay", "stop"])];
  if (play.states.length > 0) parts.push(select("state", play.states));
  const add = makeButton({id: "add-rule", class: "primary", disabled: ""},
                         () => addRule(`${beginning} -> ${parts.map((one) => one.value).join(", ")}`), "Add the rule");
  const update = () => add.toggleAttribute("disabled", parts.some((one) => one.value === ""));
  const outlook = make("span", {id: "outlook", class: "faint"}, "Looking for an action…");
  for (const one of parts) {
    one.addEventListener("change", () => {
      channel.cancel();
      outlook.textContent = "";
      update();
    });
  }
  place.append(add, make("code", {}, `${beginning} ->`), ...parts, outlook);
  channel.ask("suggestion", game, {
    suggestion: (suggestion) => {
      if (suggestion !== null) parts.forEach((one, index) => (one.value = suggestion.parts[index]));
      outlook.textContent = outlookOf(suggestion);
      update();
    },
    error: (why) => (outlook.textContent = `No proposal: ${why}.`),
  });
}
