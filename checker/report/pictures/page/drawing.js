"use strict";

/**
 * Places are in layout units, which keep nodes one apart.
 * @typedef {[number, number]} Pair
 * @typedef {{names: string[], edges: Pair[], places: Pair[]}} Figure
 * @typedef {{name: string, fill: string, ink: string}} Color
 * @typedef {{at: number, line: number, paint: number, state: number, next: number, choices: number[], text: string}} Step
 * @typedef {{index: number, line: number, terms: string[]}} BrokenLemma `terms` is what it calls each node, if anything
 * @typedef {{start: number, loopFrom: number | null, failure: string, outcome: string, colors: Color[],
 *            states: string[], steps: Step[], brokenLemma: BrokenLemma | null}} Play
 */

/**
 * How things stand between two actions.
 * @typedef {object} Moment
 * @property {Color[]} palette
 * @property {number[]} colors by node
 * @property {Set<number>} used the nodes that the agent has acted on
 * @property {number} start
 * @property {number} agent
 * @property {number} previous the node that it last moved from
 * @property {string} state of the agent; empty if it has none
 * @property {Step} [step] the next action
 * @property {string[]} [notes] by node, to write under it
 * @property {boolean} [isBroken] the nodes with notes break a lemma
 */

/**
 * @param {Play} play
 * @param {number} position the number of actions taken
 * @param {number} nodes
 * @returns {Moment}
 */
function momentOf(play, position, nodes) {
  const {start, steps, states} = play;
  /** @type {Moment} */
  const moment = {
    palette: play.colors,
    colors: Array(nodes).fill(0),
    used: new Set(),
    start,
    agent: start,
    previous: start,
    state: states[0] || "",
    step: steps[position]
  };
  for (const {at, paint, next, state} of steps.slice(0, position)) {
    moment.colors[at] = paint;
    moment.used.add(at);
    moment.agent = next;
    if (next !== at) moment.previous = at;
    moment.state = states[state] || "";
  }
  if (play.brokenLemma === null || position < steps.length) return moment;
  return {...moment, notes: play.brokenLemma.terms, isBroken: true};
}

/** Drawing units to a layout unit. */
const UNIT = 100;

/** Draws a graph into an svg element, and on it one moment of an execution. */
class Drawing {
  /**
   * @param {Element} svg
   * @param {Pair} leastView keeps a small graph from being drawn huge
   */
  constructor(svg, leastView = [480, 300]) {
    this.svg = /** @type {SVGSVGElement} */ (svg);
    this.leastView = leastView;
    /** @type {Figure} */
    this.figure = {names: [], edges: [], places: []};
    /** @type {SVGElement[]} */
    this.nodes = [];
    /** @type {SVGElement[]} */
    this.edges = [];
    /** @type {Pair | null} */
    this.move = null;
    this.arrow = this.shape("path", {class: "move"});
    this.tag = this.shape("g", {class: "state"}, this.shape("rect", {x: -37, y: -51, width: 74, height: 20, rx: 10}),
                          this.shape("text", {y: -37}));
    this.agent = -1;
    this.svg.classList.add("drawing");
  }

  /**
   * @param {string} tag
   * @param {Record<string, string | number>} attributes
   * @param {(Node | string)[]} children
   * @returns {SVGElement}
   */
  shape(tag, attributes, ...children) {
    const element = withAttributes(document.createElementNS(this.svg.namespaceURI, tag), attributes);
    element.append(...children);
    return /** @type {SVGElement} */ (element);
  }

  /** @param {Figure} figure */
  draw(figure) {
    this.figure = {...figure, places: [...figure.places]};
    this.move = null;
    this.edges = figure.edges.map(() => this.shape("line", {class: "edge"}));
    this.nodes = figure.names.map((name) => {
      /** @type {(kind: string, radius: number) => SVGElement} */
      const outline = (kind, radius) =>
        this.shape("rect", {class: kind, x: -radius, y: -radius, width: 2 * radius, height: 2 * radius, rx: radius});
      return this.shape("g", {class: "node"}, this.shape("title", {}, name), outline("ring", 33), outline("disc", 27),
                        this.shape("text", {class: "name"}), this.shape("text", {class: "color", y: 14}),
                        this.shape("text", {class: "footnote", y: 52}));
    });
    this.svg.replaceChildren(...this.edges, this.arrow, ...this.nodes, this.tag);
    this.show(null, 0);
  }

  /** Makes the whole graph visible. */
  fit() {
    const [[left, width], [top, height]] = [0, 1].map((axis) => {
      const values = this.figure.places.map((place) => UNIT * place[axis]);
      const [least, most] = [Math.min(...values), Math.max(...values)];
      const size = Math.max(this.leastView[axis], most - least + 1.2 * UNIT);
      return [(least + most - size) / 2, size];
    });
    this.svg.setAttribute("viewBox", `${left} ${top} ${width} ${height}`);
  }

  /** Puts everything where `figure.places` says. */
  arrange() {
    const at = this.figure.places.map(([x, y]) => [UNIT * x, UNIT * y]);
    this.nodes.forEach((node, index) => node.setAttribute("transform", `translate(${at[index].join(" ")})`));
    this.figure.edges.forEach(
      ([a, b], index) => withAttributes(this.edges[index], {x1: at[a][0], y1: at[a][1], x2: at[b][0], y2: at[b][1]}));
    if (this.agent >= 0) this.tag.setAttribute("transform", `translate(${at[this.agent].join(" ")})`);
    if (this.move === null) return this.arrow.removeAttribute("d");
    const [from, to] = this.move.map((node) => at[node]);
    const tip = Math.hypot(to[0] - from[0], to[1] - from[1]) - 32;
    const degrees = (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
    withAttributes(this.arrow, {
      d: `M0 -2H${tip - 16}V-9L${tip} 0L${tip - 16} 9V2H0z`,
      transform: `translate(${from.join(" ")}) rotate(${degrees})`,
    });
  }

  /**
   * Inside its node a text cannot run into another's.
   * @param {Element} element
   * @param {string} text
   * @param {number} size of the font, if the text is short
   */
  static inscribe(element, text, size) {
    const letters = Array.from(text);
    element.textContent = letters.length > 12 ? `${letters.slice(0, 6).join("")}…${letters.slice(-5).join("")}` : text;
    element.setAttribute("font-size", String(Math.min(size, 70 / Math.min(12, letters.length))));
  }

  /**
   * @param {Play | null} play null for the bare graph
   * @param {number} position the number of actions taken
   */
  show(play, position) {
    this.paint(play === null ? null : momentOf(play, position, this.nodes.length));
  }

  /** @param {Moment | null} moment null for the bare graph */
  paint(moment) {
    const step = moment === null ? undefined : moment.step;
    this.agent = moment === null ? -1 : moment.agent;
    this.nodes.forEach((node, index) => {
      const color =
        moment === null ? {name: "", fill: "#FFFFFF", ink: "#000000"} : moment.palette[moment.colors[index]];
      const isStart = moment !== null && index === moment.start;
      withAttributes(part(".ring", node), {rx: isStart ? 16 : 33});
      withAttributes(part(".disc", node), {rx: isStart ? 10 : 27, fill: color.fill});
      Drawing.inscribe(withAttributes(part(".name", node), {fill: color.ink, y: moment === null ? 7 : -1}),
                       this.figure.names[index], 20);
      Drawing.inscribe(withAttributes(part(".color", node), {fill: color.ink}), color.name, 13);
      const note = moment === null || moment.notes === undefined ? "" : moment.notes[index];
      part(".footnote", node).textContent = note;
      node.classList.toggle("breaks", note !== "" && moment !== null && moment.isBroken === true);
      node.classList.toggle("start", isStart);
      node.classList.toggle("agent", index === this.agent);
      node.classList.toggle("unvisited", moment !== null && !moment.used.has(index) && index !== this.agent);
      node.classList.toggle("choice", step !== undefined && step.choices.includes(index));
    });
    const state = moment === null ? "" : moment.state;
    this.tag.toggleAttribute("hidden", state === "");
    Drawing.inscribe(part("text", this.tag), state, 13);
    this.move = step === undefined || step.next === step.at ? null : [step.at, step.next];
    this.arrange();
  }
}
