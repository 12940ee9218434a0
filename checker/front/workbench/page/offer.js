"use strict";

/**
 * Offers a rule for what the agent sees where none matches. No action is filled in until the engine has one that
 * does not fail at once.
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
  parts.forEach((one) => one.addEventListener("change", update));
  place.append(add, make("code", {}, `${beginning} ->`), ...parts);
  channel.ask("suggestion", game, {
    suggestion: (action) => {
      if (action !== null && parts.every((one) => one.value === ""))
        parts.forEach((one, index) => (one.value = action[index]));
      update();
    },
  });
}
