"use strict";

/**
 * @typedef {{nodes: number[], edges: Pair[], roles: [number, string][], isComponent: boolean, text: string}} Witness
 * @typedef {{name: string, witness: Witness | null}} Membership
 */

/** The classes of the graph on the stage, and a witness on its drawing. */
class ClassPanel {
  /** @param {Drawing} drawing */
  constructor(drawing) {
    this.drawing = drawing;
    this.channel = new Channel();
    /** @type {Membership[]} */
    this.classes = [];
    /** The parts of the one that the rules ask for. */
    this.own = ["connected"];
    /** @type {string | null} the one whose witness the user asked for; "" for none at all */
    this.chosen = null;
    this.isDrawing = false;
  }

  /**
   * @param {string} graphClass
   * @param {Figure} figure
   */
  setOwn(graphClass, figure) {
    if (graphClass === this.own.join(" and ")) return;
    this.own = graphClass.split(" and ");
    this.classify(figure);
  }

  /** @param {Figure} figure */
  classify(figure) {
    this.classes = [];
    this.chosen = this.chosen || null;
    // Until the answer comes, no sign may stand for the graph before.
    part("#graph6").textContent = "";
    part("#classes")
      .replaceChildren(...[...part("#classes").children].map(
        (chip) => make("span", {class: "faint"}, `·${(chip.textContent || "").slice(1)}`)));
    this.channel.ask("classes", {figure, graphClass: this.own.join(" and ")}, {
      classes: ({graph6, classes}) => {
        this.classes = classes;
        part("#graph6").textContent = graph6;
        this.drawChips();
      },
    });
  }

  drawChips() {
    part("#classes").replaceChildren(...this.classes.map(({name, witness}) => {
      const own = this.own.includes(name) ? " own" : "";
      const label = name.replace("phi-free", "φ-free");
      if (witness === null) return make("span", {class: `holds${own}`, "data-class": name}, `✓ ${label}`);
      return makeButton({class: own, "data-class": name, title: witness.text}, () => {
        this.chosen = this.litClass() === name ? "" : name;
        this.light();
      }, `✗ ${label}`);
    }));
    this.light();
  }

  /** @returns {string | undefined} */
  litClass() {
    if (this.chosen === "") return undefined;
    const wanted = [this.chosen, ...this.own, ...(this.isDrawing ? ["phi-free", "triangle-free"] : [])];
    /** @type {(witness: Witness) => boolean} a graph that is being drawn is often in pieces, which is no news */
    const isNews = (witness) => !(this.isDrawing && witness.isComponent);
    for (const name of wanted) {
      const found = this.classes.find((one) => one.name === name);
      if (found && found.witness && (name === this.chosen || isNews(found.witness))) return found.name;
    }
    return undefined;
  }

  light() {
    const {drawing} = this;
    const lit = this.classes.find(({name}) => name === this.litClass());
    /** @type {Witness} */
    const witness = (lit && lit.witness) || {nodes: [], edges: [], roles: [], isComponent: false, text: ""};
    const edges = new Set(witness.edges.map(String));
    drawing.edges.forEach((edge, index) =>
                            edge.classList.toggle("lit", edges.has(String(drawing.figure.edges[index]))));
    drawing.nodes.forEach((node, index) => node.classList.toggle("lit", witness.nodes.includes(index)));
    drawing.svg.querySelectorAll(".role").forEach((role) => role.remove());
    for (const [node, role] of witness.roles)
      drawing.nodes[node].append(drawing.shape("text", {class: "role", x: -36, y: -27}, role));
    const isInPieces = this.classes.some((one) => one.witness !== null && one.witness.isComponent);
    const otherwise = isInPieces ? "Not connected, and so in no class." : "";
    part("#witness").textContent = lit === undefined ?
      otherwise :
      `${lit.name.includes(" ") ? `Outside “${lit.name}”` : `Not ${lit.name.replace("phi-free", "φ-free")}`}: ${
        witness.text}.`;
    for (const chip of part("#classes").querySelectorAll("button"))
      chip.setAttribute("aria-pressed", String(lit !== undefined && chip.dataset.class === lit.name));
  }
}
