"use strict";

/**
 * `graphClass` excludes the graphs; it is null if no class can.
 * @typedef {{text: string, graphs: {name: string, counterexample: Counterexample}[], graphClass: string | null,
 *            svg: string, tikz: string}} Sheet
 */

/**
 * "Where does it work?": the minimal graphs on which the rules fail.
 * @param {Editor} editor
 * @param {Stage} stage
 * @returns {Job}
 */
function makeObstructionJob(editor, stage) {
  /** @type {(job: Job, sheet: Sheet) => HTMLElement[]} */
  const partsOf = (job, {graphs, graphClass, svg, tikz}) => {
    const drawings = graphs.map(({name, counterexample: {figure, play}}) => {
      const button =
        graphButton(name, figure, () => stage.showGame({figure, start: play.start, choices: choicesIn(play)}, true));
      button.append(name);
      return button;
    });
    /** @type {(label: string, ending: string, text: string) => HTMLElement} */
    const saver = (label, ending, text) =>
      makeButton({"data-sheet": ending},
                 () => job.asked && download(`${stemOf(job.asked.name)}-obstructions.${ending}`, text), label);
    const buttons = graphs.length === 0 ? [] : [saver("SVG", "svg", svg), saver("TikZ", "tex", tikz)];
    if (graphClass !== null) {
      buttons.unshift(makeButton({id: "use-class", class: "primary", title: `class ${graphClass}`},
                                 () => job.subject && editor.setClass(job.subject.classLine, graphClass),
                                 "Write this class into the rules"));
    }
    return [make("div", {id: "sheet"}, ...drawings), make("div", {class: "row"}, ...buttons)];
  };
  return new Job({
    question: "obstructions",
    takesSketches: false,
    command: ({argument}, {nodes, induced}) =>
      `crayon obstructions ${argument} --max-nodes ${nodes}${induced ? " --induced" : ""}`,
    listeners: (job) => ({
      obstructions: (sheet) => job.say(sheet.text, "", partsOf(job, sheet)),
      beyond: (text) => job.say(`${job.said.text} ${text}`, "", job.said.buttons),
    }),
  });
}
