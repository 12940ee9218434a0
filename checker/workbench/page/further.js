"use strict";

/**
 * @typedef {{rules: string, argument: string, isSketch: boolean}} Subject what a job works on
 * @typedef {Record<string, number | boolean>} JobOptions by the names of its inputs
 * @typedef {object} JobKind
 * @property {string} question
 * @property {boolean} takesSketches
 * @property {(argument: string, options: JobOptions) => string} command that does the same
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
    /** @type {HTMLElement | null} a button for what the last run found, which an edit must not throw away */
    this.find = null;
    this.form.addEventListener("input", () => {
      this.withdraw("");
      this.showCommand();
    });
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      if (this.bar.hidden) return this.start();
      this.channel.cancel();
      this.finish();
      this.say(`Cancelled, so there is no result. ${this.result.textContent}`, "faint");
    });
  }

  /** @returns {JobOptions} */
  options() {
    return Object.fromEntries([...this.form.querySelectorAll("input")].map(
      (input) => [input.name, input.type === "checkbox" ? input.checked : Number(input.value)]));
  }

  showCommand() {
    if (this.subject !== null) this.command.textContent = this.kind.command(this.subject.argument, this.options());
  }

  /** @param {Subject | null} subject null while the rules are being edited, or have an error */
  setSubject(subject) {
    if (subject === null) {
      this.channel.cancel();
      this.withdraw(this.bar.hidden ? "" : "Cancelled by an edit.");
      this.finish();
    }
    this.subject = subject;
    this.button.toggleAttribute("disabled", subject === null || (subject.isSketch && !this.kind.takesSketches));
    this.showCommand();
  }

  /**
   * @param {string} text
   * @param {string} kind
   */
  say(text, kind) {
    withAttributes(this.result, {class: kind}).textContent = text.trim();
  }

  /** @param {string} why the result no longer fits the rules or the command */
  withdraw(why) {
    this.say(why, "faint");
    if (this.find !== null) this.result.append(this.find, " found before your last change");
  }

  finish() {
    this.bar.hidden = true;
    this.button.textContent = this.title;
    for (const input of this.form.querySelectorAll("input")) input.disabled = false;
  }

  start() {
    if (this.subject === null) return;
    const options = this.options();
    for (const input of this.form.querySelectorAll("input")) input.disabled = true;
    this.button.textContent = "Cancel";
    this.find = null;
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
 * @param {VerdictPanel} panel
 * @param {Editor} editor
 * @returns {Job[]}
 */
function makeJobs(panel, editor) {
  const check = new Job({
    question: "check",
    takesSketches: false,
    command: (argument, {nodes}) => `crayon check ${argument} --max-nodes ${nodes}`,
    listeners: (job, {nodes}) => {
      const shared = panel.listeners(Number(nodes));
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
    command: (argument, {seconds}) => `crayon hunt ${argument} --time-limit ${seconds}`,
    listeners: (job) => ({
      // The last paragraph is the conclusion.
      verdict: ({text, verdict}) => job.say(text.trim().split("\n\n").reverse().join("\n"), verdict),
      counterexample: (counterexample) => panel.offer(counterexample),
    }),
  });
  const fill = new Job({
    question: "fill",
    takesSketches: true,
    command:
      (argument, {nodes, presence, deadColor, noRepaint}) => [`crayon search --sketch ${argument} --max-nodes ${nodes}`,
                                                              presence && "--observe presence",
                                                              deadColor && "--dead-color", noRepaint && "--no-repaint"]
                                                               .filter(Boolean)
                                                               .join(" "),
    listeners: (job) => ({
      none: (text) => job.say(text, "violated"),
      undecided: (text) => job.say(text, "incomplete"),
      found: (rules) => {
        job.say(rules.split("\n", 3).map((line) => line.slice(2)).join(" "), "");
        job.find = makeButton({id: "use-found", class: "primary"}, () => {
          job.find = null;
          editor.replace(rules);
        }, "Use the table");
        job.result.prepend(job.find, " ");
      },
    }),
  });
  return [check, hunt, fill];
}
