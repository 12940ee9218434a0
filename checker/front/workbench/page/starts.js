"use strict";

/** The verdict from each start of the graph on the stage, as buttons that choose one. */
class StartPanel {
  /**
   * @param {Canvas} canvas shows them too, while the user draws
   * @param {() => Scene} scene
   * @param {(start: number) => void} choose
   * @param {(start: number) => void} fails
   */
  constructor(canvas, scene, choose, fails) {
    this.fails = fails;
    this.canvas = canvas;
    this.scene = scene;
    this.choose = choose;
    this.channel = new Channel();
    /** @type {Map<number, {verdict: Verdict, reason: string}>} */
    this.known = new Map();
  }

  /**
   * @param {number} start
   * @returns {boolean} false too if that is not yet known
   */
  holds(start) {
    const known = this.known.get(start);
    return known !== undefined && known.verdict === "holds";
  }

  /** @param {string | null} rules */
  check(rules) {
    this.channel.cancel();
    this.known.clear();
    this.draw();
    if (rules === null) return;
    const {figure} = this.scene();
    /** @type {(answer: Answers["starts"]) => void} */
    const starts = ({nodes, verdict, reason}) => {
      for (const node of nodes) this.known.set(node, {verdict, reason});
      if (verdict === "violated") this.fails(nodes[0]);
      this.draw();
    };
    this.channel.ask("starts", {rules, figure}, {
      starts,
      error: (reason) => starts(
        {nodes: [...figure.names.keys()].filter((node) => !this.known.has(node)), verdict: "incomplete", reason}),
    });
  }

  draw() {
    const scene = this.scene();
    const chips = part("#starts");
    const focused = [...chips.children].findIndex((chip) => chip === document.activeElement);
    const buttons = scene.figure.names.map((name, start) => {
      const known = this.known.get(start);
      const look = known === undefined ? {class: "faint", title: "not checked yet"} :
                                         {class: known.verdict, title: known.reason || known.verdict};
      return makeButton({...look, "aria-pressed": String(start === scene.start)}, () => this.choose(start),
                        `${name} ${known === undefined ? "·" : VERDICT_SIGNS[known.verdict]}`);
    });
    chips.replaceChildren(...buttons);
    if (focused in buttons) buttons[focused].focus();
    if (this.canvas.isDrawing)
      this.canvas.setBadges(new Map([...this.known].map(([node, {verdict}]) => [node, verdict])));
  }
}
