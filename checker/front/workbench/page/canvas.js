"use strict";

/**
 * @typedef {object} CanvasOwner
 * @property {() => Figure} figure
 * @property {(figure: Figure, deleted?: number) => void} edit
 * @property {(node: number) => void} pick a node was pressed outside of drawing
 */

/** Turns the pointer and the keys on the drawing into edits and picks. */
class Canvas {
  /**
   * @param {Drawing} drawing
   * @param {CanvasOwner} owner
   */
  constructor(drawing, owner) {
    this.drawing = drawing;
    this.owner = owner;
    this.zoom = new Zoom(drawing);
    this.isDrawing = false;
    this.selected = -1;
    /** @type {{node: number, from: Pair, grip: Pair, isDrag: boolean} | null} */
    this.press = null;
    const {svg} = drawing;
    svg.addEventListener("pointerdown", (event) => this.begin(event));
    svg.addEventListener("pointermove", (event) => this.drag(event));
    svg.addEventListener("pointerup", (event) => this.release(event));
    svg.addEventListener("pointercancel", () => this.putBack());
    svg.addEventListener("keydown", (event) => this.type(event));
    svg.addEventListener("contextmenu", (event) => {
      if (!this.isDrawing) return;
      event.preventDefault();
      this.remove(this.nodeOf(event.target));
    });
    part("#add-node")
      .addEventListener("click", () => this.add((old) => withUnplacedNode(old, Math.max(this.selected, 0))));
    part("#delete-node").addEventListener("click", () => this.remove(this.selected));
  }

  /** @param {Figure} figure */
  draw(figure) {
    const focused = this.nodeOf(document.activeElement);
    this.press = null;
    this.drawing.draw(figure);
    this.drawing.nodes.forEach((node, index) => withAttributes(
                                 node, {tabindex: 0, role: "button", "aria-label": `node ${figure.names[index]}`}));
    if (focused >= 0) this.drawing.nodes[Math.min(focused, figure.names.length - 1)].focus({preventScroll: true});
    this.select(this.selected < figure.names.length ? this.selected : -1);
    // The view stays still while the user draws, as long as it shows every node.
    const view = this.drawing.svg.getBoundingClientRect();
    const isCut = this.drawing.nodes.map((node) => part(".disc", node).getBoundingClientRect())
                    .some((box) => box.left < view.left || box.right > view.right || box.top < view.top ||
                            box.bottom > view.bottom);
    if (isCut && !this.zoom.isChosen()) this.drawing.fit();
  }

  /**
   * @param {EventTarget | null} target
   * @returns {number} -1 for none
   */
  nodeOf(target) {
    return this.drawing.nodes.findIndex((node) => target instanceof Node && node.contains(target));
  }

  /**
   * @param {PointerEvent} event
   * @returns {Pair}
   */
  placeOf(event) {
    const {x, y} = this.zoom.pointAt(event);
    return [Math.round(x) / UNIT, Math.round(y) / UNIT];
  }

  /** @param {number} node */
  select(node) {
    this.selected = node;
    this.drawing.nodes.forEach((element, index) => element.classList.toggle("selected", index === node));
    part("#delete-node").toggleAttribute("disabled", node < 0);
  }

  /** @param {(figure: Figure) => Figure} grow by a node, which is then joined to the selected one */
  add(grow) {
    const figure = this.owner.figure();
    const added = figure.names.length;
    if (added === MOST_NODES) return warn(`A graph has at most ${MOST_NODES} nodes.`);
    const joined = this.selected;
    this.select(-1);
    this.owner.edit(joined < 0 ? grow(figure) : withEdgeToggled(grow(figure), joined, added));
  }

  /** @param {number} node */
  remove(node) {
    if (node < 0) return;
    if (this.owner.figure().names.length === 1) return warn("A graph has at least one node.");
    this.select(-1);
    this.owner.edit(withoutNode(this.owner.figure(), node), node);
  }

  /** @param {number} node */
  activate(node) {
    if (!this.isDrawing) return this.owner.pick(node);
    const first = this.selected;
    this.select(first < 0 ? node : -1);
    if (first >= 0 && first !== node) this.owner.edit(withEdgeToggled(this.owner.figure(), first, node));
  }

  /** @param {PointerEvent} event */
  begin(event) {
    if (event.button !== 0) return;
    const node = this.nodeOf(event.target);
    const [x, y] = this.placeOf(event);
    const center = node < 0 ? [0, 0] : this.owner.figure().places[node];
    this.press = {node, from: [event.clientX, event.clientY], grip: [center[0] - x, center[1] - y], isDrag: false};
    this.drawing.svg.setPointerCapture(event.pointerId);
  }

  /**
   * @param {number} node
   * @returns {number} the node that it would be joined to, if it were dropped now
   */
  dropTarget(node) {
    return this.isDrawing ? nodeNear(this.drawing.figure, this.drawing.figure.places[node], 0.4, node) : -1;
  }

  /** @param {PointerEvent} event */
  drag(event) {
    if (this.press === null) return;
    const {node, from, grip} = this.press;
    this.press.isDrag = this.press.isDrag || Math.hypot(event.clientX - from[0], event.clientY - from[1]) > 4;
    if (!this.press.isDrag) return;
    const [x, y] = this.placeOf(event);
    // The background is gripped by the origin.
    if (node < 0) return this.zoom.move([-UNIT * (x + grip[0]), -UNIT * (y + grip[1])]);
    this.drawing.figure.places[node] = [x + grip[0], y + grip[1]];
    this.drawing.arrange();
    const target = this.dropTarget(node);
    this.drawing.nodes.forEach((element, index) => element.classList.toggle("drop", index === target));
  }

  putBack() {
    this.press = null;
    this.drawing.figure.places = [...this.owner.figure().places];
    this.drawing.arrange();
  }

  /** @param {PointerEvent} event */
  release(event) {
    if (this.press === null) return;
    const {node, isDrag} = this.press;
    const figure = this.owner.figure();
    this.press = null;
    if (node < 0) {
      if (this.isDrawing && !isDrag && nodeNear(figure, this.placeOf(event), 0.55) < 0)
        this.add((old) => withNode(old, this.placeOf(event)));
    } else if (!isDrag) {
      this.activate(node);
    } else {
      const target = this.dropTarget(node);
      this.owner.edit(target < 0 ? withPlace(figure, node, this.drawing.figure.places[node]) :
                                   withEdgeToggled(figure, node, target));
    }
  }

  /** @param {KeyboardEvent} event */
  type(event) {
    const node = this.nodeOf(event.target);
    if (node < 0 || event.ctrlKey || event.metaKey || event.altKey) return;
    const shift = {ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1]}[event.key];
    const [x, y] = this.owner.figure().places[node];
    if (event.key === "Enter" || event.key === " ") {
      this.activate(node);
    } else if (!this.isDrawing) {
      return;
    } else if (shift !== undefined) {
      this.owner.edit(withPlace(this.owner.figure(), node, [x + shift[0] / 4, y + shift[1] / 4]));
    } else if (event.key === "Delete" || event.key === "Backspace") {
      this.remove(node);
    } else if (event.key === "Escape") {
      this.select(-1);
    } else {
      return;
    }
    event.preventDefault();
    event.stopPropagation();
  }

  /**
   * @param {Map<number, Verdict>} verdicts to pin on nodes, in place of any there
   * @param {number} agent each goes on the far side from this node, clear of its arrow
   */
  setBadges(verdicts, agent = -1) {
    const {drawing} = this;
    drawing.svg.querySelectorAll(".badge").forEach((badge) => badge.remove());
    for (const [node, verdict] of verdicts) {
      const {places} = drawing.figure;
      const y = agent >= 0 && places[agent][1] < places[node][1] ? 25 : -25;
      drawing.nodes[node].append(drawing.shape("g", {class: `badge ${verdict}`, transform: `translate(25 ${y})`},
                                               drawing.shape("circle", {r: 11}),
                                               drawing.shape("text", {y: 4.5}, VERDICT_SIGNS[verdict])));
    }
  }
}
