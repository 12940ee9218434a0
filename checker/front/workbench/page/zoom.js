"use strict";

/** Zooms a drawing by the wheel and by buttons, and moves the view. */
class Zoom {
  /** @param {Drawing} drawing */
  constructor(drawing) {
    this.svg = drawing.svg;
    /** The view that the user chose last. Fitting the drawing replaces it. */
    this.chosen = "";
    this.svg.addEventListener("wheel", (event) => {
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
      this.scale(Math.exp(Math.max(-0.4, Math.min(0.4, pixels / 400))), this.pointAt(event));
    }, {passive: false});
    part("#zoom-in").addEventListener("click", () => this.scale(1 / 1.5));
    part("#zoom-out").addEventListener("click", () => this.scale(1.5));
    part("#zoom-fit").addEventListener("click", () => drawing.fit());
  }

  /** @returns {boolean} */
  isChosen() {
    return this.svg.getAttribute("viewBox") === this.chosen;
  }

  /**
   * @param {MouseEvent} event
   * @returns {DOMPoint} in drawing units
   */
  pointAt(event) {
    return new DOMPoint(event.clientX, event.clientY)
      .matrixTransform((this.svg.getScreenCTM() || new DOMMatrix()).inverse());
  }

  /** @param {number[]} view */
  choose(view) {
    this.svg.setAttribute("viewBox", this.chosen = view.join(" "));
  }

  /**
   * @param {number} factor by which the view grows
   * @param {DOMPoint} [fixed] the middle by default
   */
  scale(factor, fixed) {
    const {x, y, width, height} = this.svg.viewBox.baseVal;
    if (factor < 1 ? width * factor < 2 * UNIT : width * factor > 200 * UNIT) return;
    const center = fixed || {x: x + width / 2, y: y + height / 2};
    this.choose(
      [center.x + (x - center.x) * factor, center.y + (y - center.y) * factor, width * factor, height * factor]);
  }

  /** @param {Pair} place in layout units, which a view that the user chose is moved to show */
  reveal(place) {
    if (!this.isChosen()) return;
    const {x, y, width, height} = this.svg.viewBox.baseVal;
    const [right, down] = [[x, width], [y, height]].map(([from, size], axis) => {
      const offCenter = UNIT * place[axis] - (from + size / 2);
      return Math.abs(offCenter) > size / 2 - UNIT / 2 ? offCenter : 0;
    });
    this.move([right, down]);
  }

  /** @param {Pair} shift in drawing units */
  move([right, down]) {
    const {x, y, width, height} = this.svg.viewBox.baseVal;
    this.choose([x + right, y + down, width, height]);
  }
}
