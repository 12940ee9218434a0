"use strict";

/** More rows than this would slow every key. */
const MOST_ROWS = 400;

/** The table of steps as the command line prints it, and the jump to the decisive choice. */
class StepPanel {
  /**
   * @param {() => Game | null} game
   * @param {(position: number) => void} go
   */
  constructor(game, go) {
    this.go = go;
    this.channel = new Channel();
    /** @type {string[][]} the headings first */
    this.table = [];
    /** @type {HTMLElement[]} those that show a step */
    this.rows = [];
    /** The step in the first of them. */
    this.first = -1;
    this.decisive = -1;
    part("#tab-facts").addEventListener("click", () => this.setOpen(false));
    part("#tab-steps").addEventListener("click", () => this.setOpen(true));
    part("#decisive").addEventListener("click", () => this.findDecisive(game()));
  }

  /** @param {boolean} isOpen */
  setOpen(isOpen) {
    part("#tab-steps").setAttribute("aria-pressed", String(isOpen));
    part("#tab-facts").setAttribute("aria-pressed", String(!isOpen));
    part("#facts").hidden = isOpen;
    part("#steps").hidden = !isOpen;
    this.reveal();
  }

  /**
   * @param {string[][]} table
   * @param {boolean} hasFailed
   */
  load(table, hasFailed) {
    this.channel.cancel();
    this.table = table;
    this.first = this.decisive = -1;
    part("#step-table").replaceChildren();
    part("#decisive").hidden = !hasFailed;
    part("#decisive-text").textContent = "";
  }

  /** @param {Game | null} game */
  findDecisive(game) {
    if (game === null) return;
    const text = part("#decisive-text");
    text.textContent = "Checking…";
    this.channel.ask("decisive", game, {
      decisive: (found) => {
        text.textContent = found === null ?
          "No choice was decisive: every execution from this start fails." :
          `At step ${found.step + 1} the adversary could still have gone right, to node ${
            game.figure.names[found.node]}.`;
        if (found === null) return;
        this.decisive = found.step;
        this.go(found.step);
      },
      error: (why) => (text.textContent = `No answer: ${why}.`),
    });
  }

  /**
   * @param {number} count of the steps that are left out
   * @param {string} which
   * @param {number} nearest of them
   * @returns {HTMLElement[]} a row that leads there, if there are any
   */
  gapRows(count, which, nearest) {
    const text = `… ${count.toLocaleString("en")} ${which} step${count === 1 ? "" : "s"}`;
    const cell = make("td", {colspan: this.table[0].length}, makeButton({}, () => this.go(nearest), text));
    return count > 0 ? [make("tr", {class: "gap"}, cell)] : [];
  }

  /** @param {number} step the row to light, counted from 0 */
  show(step) {
    const [headings, ...steps] = this.table;
    if (headings === undefined) return;
    if (this.first < 0 || step < this.first || step >= this.first + MOST_ROWS) {
      const first = this.first = Math.max(0, Math.min(step - MOST_ROWS / 2, steps.length - MOST_ROWS));
      const end = first + MOST_ROWS;
      this.rows = steps.slice(first, end).map((cells, index) => {
        const row = make("tr", {title: cells[cells.length - 1]},
                         ...cells.map((text) => make("td", {}, text.replace(/; the adversary chose among /, " of "))));
        row.addEventListener("click", () => this.go(first + index));
        return row;
      });
      part("#step-table")
        .replaceChildren(make("tr", {}, ...headings.map((text) => make("th", {}, text))),
                         ...this.gapRows(first, "earlier", first - 1), ...this.rows,
                         ...this.gapRows(steps.length - end, "later", end));
    }
    this.rows.forEach((row, index) => {
      row.classList.toggle("current", this.first + index === step);
      row.classList.toggle("decisive", this.first + index === this.decisive);
    });
    this.reveal();
  }

  reveal() {
    const row = document.querySelector("#step-table .current");
    const box = part("#steps .scroller");
    if (!(row instanceof HTMLElement)) return;
    const {offsetTop, offsetHeight} = row;
    box.scrollTop =
      Math.max(offsetTop + 2 * offsetHeight - box.clientHeight, Math.min(box.scrollTop, offsetTop - 2 * offsetHeight));
  }
}
