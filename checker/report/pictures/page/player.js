"use strict";

/** The buttons, slider and keys that step through an execution. */
class Player {
  /**
   * @param {HTMLElement} controls gets them
   * @param {(play: Play, position: number) => void} shown `position` is the number of actions taken
   */
  constructor(controls, shown) {
    this.shown = shown;
    /** @type {Play | null} */
    this.play = null;
    this.position = 0;
    /** @type {number | null} */
    this.timer = null;
    this.toggle = makeButton({id: "play"}, () => this.togglePlay(), "Play");
    this.slider = make("input", {id: "slider", type: "range", min: 0, max: 0, "aria-label": "Step"});
    this.slider.addEventListener("input", () => this.show(Number(this.slider.value)));
    this.counter = make("span", {id: "counter"});
    this.loop = make("span", {id: "loop", hidden: ""});
    controls.append(makeButton({id: "back", "aria-label": "Previous step"}, () => this.show(this.position - 1), "Back"),
                    this.toggle, makeButton({id: "forward", "aria-label": "Next step"}, () => this.forward(), "Next"),
                    this.slider, this.counter, this.loop);
  }

  /**
   * @param {Play | null} play
   * @param {number} position
   */
  load(play, position) {
    if (this.timer !== null) this.togglePlay();
    this.play = play;
    this.slider.max = String(play === null ? 0 : play.steps.length);
    this.counter.textContent = "";
    this.loop.hidden = play === null || play.loopFrom === null;
    this.show(position);
  }

  /** @param {number} wanted */
  show(wanted) {
    if (this.play === null) return;
    const {steps, loopFrom} = this.play;
    this.position = Math.max(0, Math.min(steps.length, wanted));
    this.slider.value = String(this.position);
    this.counter.textContent = this.position < steps.length ? `step ${this.position + 1} of ${steps.length}` : "end";
    if (loopFrom !== null) {
      this.loop.textContent = `loop: steps ${loopFrom + 1} to ${steps.length}`;
      this.loop.classList.toggle("inside", this.position >= loopFrom);
    }
    this.shown(this.play, this.position);
  }

  /** At the end of a loop the configuration is the one at its beginning, so go on from there. */
  forward() {
    if (this.play === null) return;
    const {steps, loopFrom} = this.play;
    this.show(this.position === steps.length && loopFrom !== null ? loopFrom + 1 : this.position + 1);
  }

  /** @returns {boolean} */
  isOver() {
    return this.play === null || (this.position === this.play.steps.length && this.play.loopFrom === null);
  }

  togglePlay() {
    if (this.timer === null) {
      if (this.isOver()) this.show(0);
      this.timer = window.setInterval(() => {
        this.forward();
        if (this.isOver()) this.togglePlay();
      }, 800);
    } else {
      window.clearInterval(this.timer);
      this.timer = null;
    }
    this.toggle.textContent = this.timer === null ? "Play" : "Pause";
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const command = new Map([
                      ["ArrowLeft", () => this.show(this.position - 1)],
                      ["ArrowRight", () => this.forward()],
                      ["Home", () => this.show(0)],
                      ["End", () => this.show(Infinity)],
                      [" ", () => this.togglePlay()],
                    ]).get(event.key);
    const pressesControl =
      event.key === " " && event.target instanceof Element && event.target.matches("button, summary, [type=checkbox]");
    if (command === undefined || pressesControl || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    command();
  }
}
