"use strict";

/**
 * A step that the prover could not rule out, on some nodes of a graph.
 * @typedef {{color: string, is: string[], color_after: string, is_after: string[], parent?: number,
 *            other_neighbors_text: string}} SituationNode
 * @typedef {{figure: Figure, colors: Color[], nodes: SituationNode[], isInitial: boolean, isByAge: boolean,
 *            rule_text?: string, memory?: string, memory_after?: string, suggestion?: string}} Situation
 */

/**
 * @param {Situation} situation
 * @param {boolean} isAfter the step
 * @returns {Element}
 */
function drawSituation(situation, isAfter) {
  const {figure, colors, nodes} = situation;
  const roles = nodes.map((node) => isAfter ? node.is_after : node.is);
  /** @type {(role: string) => number} */
  const nodeThatIs = (role) => roles.findIndex((words) => words.includes(role));
  const svg = withAttributes(document.createElementNS("http://www.w3.org/2000/svg", "svg"), {
    id: isAfter ? "situation-after" : "situation",
    role: "img",
    "aria-label": isAfter ? "The situation after the step" : "The situation"
  });
  const drawing = new Drawing(svg, [300, 200]);
  const [at, next] = [nodeThatIs("agent"), nodes.findIndex((node) => node.is_after.includes("agent"))];
  drawing.draw(figure);
  drawing.fit();
  drawing.paint({
    palette: colors,
    colors: nodes.map((node) => colors.findIndex(({name}) => name === (isAfter ? node.color_after : node.color))),
    used: new Set([...nodes.keys()].filter((index) => !roles[index].includes("fresh"))),
    start: nodeThatIs("start"),
    agent: at,
    previous: nodeThatIs("previous"),
    state: (isAfter ? situation.memory_after : situation.memory) || "",
    step: {at, next, choices: [], line: 0, paint: 0, state: 0, text: ""},
    notes: roles.map((words) => words.filter((word) => !["agent", "start", "fresh"].includes(word)).join(", ")),
  });
  return svg;
}

/**
 * @param {Situation} situation
 * @returns {string} what its picture does not show
 */
function situationRemarks({figure: {names}, nodes, isByAge}) {
  const remarks =
    nodes.flatMap(({parent, other_neighbors_text: others},
                   index) => [parent === undefined ? "" : `The parent of ${names[index]} is ${names[parent]}.`,
                              others === "" ? "" : `${names[index]} is also next to ${others}.`,
  ]);
  const order = isByAge ? ", numbered in the order in which they last changed color" : "";
  return [`These are only some nodes of a graph${order}. Dashed ones are fresh.`, ...remarks.filter(Boolean)].join(" ");
}

/**
 * @param {Situation} situation
 * @param {(line: string) => void} addLine to the rules
 * @returns {HTMLElement[]}
 */
function describeSituation(situation, addLine) {
  const {rule_text: rule, suggestion} = situation;
  const what = rule !== undefined ? "step" : situation.isInitial ? "beginning" : "situation, where no rule applies";
  const halves = (rule === undefined ? [""] : ["before", "after"])
                   .map((caption) => make("figure", {}, make("figcaption", {}, caption),
                                          drawSituation(situation, caption === "after")));
  const parts = [
    make("p", {}, `It could not rule out this ${what}. That may well never occur.`),
    make("code", {id: "stuck-rule"}, rule || ""), make("div", {id: "stuck-step"}, ...halves),
    make("p", {class: "faint"}, situationRemarks(situation))
  ];
  if (suggestion === undefined) return parts;
  return [
    ...parts, make("p", {}, "This lemma would exclude it, and held in the executions that were tried."),
    make("div", {class: "row"},
         makeButton({id: "add-lemma", class: "primary"}, () => addLine(suggestion), "Add the lemma"),
         make("code", {id: "suggested-lemma"}, suggestion))
  ];
}
