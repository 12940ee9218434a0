"use strict";

/**
 * @typedef {Outline & {rules: string}} Subject what a job works on
 * @typedef {Record<string, number | boolean>} JobOptions by the names of its inputs
 * @typedef {object} JobKind
 * @property {string} question
 * @property {boolean} takesSketches
 * @property {(subject: Subject, options: JobOptions) => string} command that does the same
 * @property {(job: Job, options: JobOptions) => Listeners} listeners
 */

/** A button that starts long work and cancels it, with its progress, its result and its command. */
class Job {
  /** @param {JobKind} kind */
  constructor(kind) {
    this.kind = kind;
    this.channel = new Channel();
    /** @type {Subject | null} */
    this.subject = null;
    this.form = /** @type {HTMLFormElement} */ (part(`#job-${kind.question}`));
    this.button = part("button", this.form);
    this.title = this.button.textContent;
    this.command = make("code", {title: "The same in a terminal"});
    this.result = make("output");
    this.bar = make("progress", {hidden: "", "aria-label": "Progress"});
    this.form.append(this.command, this.result, this.bar);
    /** What the last run said, with buttons. It is about the rules as they were `asked`. */
    this.said = {text: "", kind: "faint", buttons: /** @type {HTMLElement[]} */ ([])};
    /** @type {Subject | null} */
    this.asked = null;
    /** @type {HTMLElement | null} a button for what the last run found, which an edit must not throw away */
    this.find = null;
    this.isRefuted = false;
    this.form.addEventListener("input", () => {
      this.asked = null;
      this.say("", "faint");
    });
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      if (this.bar.hidden) return this.start();
      this.channel.cancel();
      this.finish();
      if (this.said.buttons.length === 0) this.say("Cancelled, so there is no result.", "faint");
    });
  }

  /** @returns {JobOptions} */
  options() {
    return Object.fromEntries([...this.form.querySelectorAll("input")].map(
      (input) => [input.name, input.type === "checkbox" ? input.checked : Number(input.value)]));
  }

  /** @param {Subject | null} subject null while the rules are being edited, or have an error */
  setSubject(subject) {
    this.subject = subject;
    if (subject === null || this.asked === null || subject.meaning === this.asked.meaning) return this.draw();
    const wasRunning = !this.bar.hidden;
    this.channel.cancel();
    this.finish();
    this.asked = null;
    this.say(wasRunning ? "Cancelled by an edit." : "", "faint");
  }

  /**
   * @param {string} text
   * @param {string} kind
   * @param {HTMLElement[]} buttons
   */
  say(text, kind, buttons = []) {
    this.said = {text: text.trim(), kind, buttons};
    this.draw();
  }

  draw() {
    const {subject, asked, said} = this;
    const canStart = subject !== null && (!subject.isSketch || this.kind.takesSketches);
    this.button.toggleAttribute("disabled", !canStart && this.bar.hidden);
    if (subject !== null) this.command.textContent = this.kind.command(subject, this.options());
    // That small graphs hold is no good news once a larger one fails.
    const isMoot = subject === null || (said.kind === "holds" && this.isRefuted);
    this.result.className = isMoot ? "faint" : said.kind;
    const isOld = subject === null || asked === null || asked.rules !== subject.rules;
    const find = this.find === null ? [] : [this.find, isOld ? " found before your last change. " : " "];
    this.result.replaceChildren(...[...find, said.text].filter((piece) => piece !== ""), ...said.buttons);
  }

  finish() {
    this.bar.hidden = true;
    this.button.textContent = this.title;
    for (const input of this.form.querySelectorAll("input")) input.disabled = false;
    this.draw();
  }

  start() {
    if (this.subject === null) return;
    const options = this.options();
    for (const input of this.form.querySelectorAll("input")) input.disabled = true;
    this.button.textContent = "Cancel";
    this.find = null;
    this.asked = this.subject;
    this.bar.removeAttribute("value");
    this.bar.hidden = false;
    this.say("", "faint");
    this.channel.ask(this.kind.question, {rules: this.subject.rules, ...options}, {
      progress: ({text, share}) => {
        this.say(text, "faint");
        if (share > 0) this.bar.value = share;
      },
      done: () => this.finish(),
      error: (text) => {
        this.finish();
        this.say(`No result: ${text}`, "incomplete");
      },
      ...this.kind.listeners(this, options),
    });
  }
}

/**
 * @param {string} name
 * @param {Figure} figure
 * @param {() => void} show
 * @returns {HTMLElement} with a small drawing
 */
function graphButton(name, figure, show) {
  const drawing = new Drawing(document.createElementNS("http://www.w3.org/2000/svg", "svg"), [200, 150]);
  drawing.draw(figure);
  drawing.fit();
  const title = `Show the graph ${name}`;
  return makeButton({class: "graph", title, "aria-label": title}, show, drawing.svg);
}

/**
 * @param {VerdictPanel} panel
 * @param {(rules: string) => void} useRules
 * @param {(figure: Figure) => void} load
 * @returns {Job[]}
 */
function makeJobs(panel, useRules, load) {
  const check = new Job({
    question: "check",
    takesSketches: false,
    command: ({argument}, {nodes}) => `crayon check ${argument} --max-nodes ${nodes}`,
    listeners: (job, {nodes}) => {
      const shared = panel.listeners(Number(nodes), true);
      return {
        ...shared,
        verdict: (answer) => {
          shared.verdict(answer);
          job.say(answer.text, answer.verdict);
        },
      };
    },
  });
  const hunt = new Job({
    question: "hunt",
    takesSketches: false,
    command: ({argument}, {seconds}) => `crayon hunt ${argument} --time-limit ${seconds}`,
    listeners: (job) => {
      const shared = panel.listeners(0, true);
      return {
        ...shared,
        verdict: (answer) => {
          shared.verdict(answer);
          // The last paragraph is the conclusion.
          job.say(answer.text.trim().split("\n\n").reverse().join("\n"), answer.verdict);
        },
      };
    },
  });
  const fill = new Job({
    question: "fill",
    takesSketches: true,
    command: ({argument, hasMemory}, {nodes, perRule, newRules, presence, deadColor, noRepaint}) => {
      const words = [
        `crayon search --sketch ${argument} --max-nodes ${nodes}`, (perRule || hasMemory) && "--per-rule",
        newRules && `--new-rules ${newRules}`, presence && "--observe presence", deadColor && "--dead-color",
        noRepaint && "--no-repaint"
      ];
      return words.filter(Boolean).join(" ");
    },
    listeners: (job) => ({
      // The sketch is in the editor, and the graphs become buttons.
      none: ({text, graphs}) =>
        job.say(`${text.split("\n")[0]} Each table fails on one of these graphs:`, "violated",
                graphs.map(({graph6, figure}) => graphButton(graph6, figure, () => load(figure)))),
      undecided: (text) => job.say(text, "incomplete"),
      found: ({text, rules}) => {
        job.find = makeButton({id: "use-found", class: "primary"}, () => {
          job.find = null;
          useRules(rules);
        }, "Use the table");
        job.say(text, "");
      },
    }),
  });
  return [check, hunt, fill];
}
