"use strict";

/** Graphs and addresses from the clipboard, through the dialog or straight onto the page. */
class PasteDialog {
  /**
   * @param {(figure: Figure) => void} load
   * @param {(fragment: string) => void} open
   */
  constructor(load, open) {
    this.load = load;
    this.open = open;
    this.channel = new Channel();
    this.dialog = /** @type {HTMLDialogElement} */ (part("#paste"));
    this.form = /** @type {HTMLFormElement} */ (part("form", this.dialog));
    this.text = /** @type {HTMLTextAreaElement} */ (part("textarea", this.dialog));
    this.index = /** @type {HTMLInputElement} */ (part("[name=index]", this.dialog));
    part("#open-paste").addEventListener("click", () => this.show(""));
    // The number of a graph belongs to the text that it was chosen for.
    this.text.addEventListener("input", () => (this.index.value = "1"));
    part("#close-paste").addEventListener("click", () => this.dialog.close());
    this.dialog.addEventListener("close", () => {
      if (this.dialog.open) return;
      this.channel.cancel();
      this.setBusy(false);
    });
    this.form.addEventListener("submit", (event) => {
      event.preventDefault();
      this.read();
    });
    document.addEventListener("paste", (event) => {
      if (isTyping(event) || hasOpenDialog() || event.clipboardData === null) return;
      this.form.reset();
      this.text.value = event.clipboardData.getData("text");
      this.read();
    });
  }

  /** @param {string} problem */
  show(problem) {
    part("#paste-problem").textContent = problem;
    if (this.dialog.open) return;
    this.dialog.showModal();
    this.text.select();
  }

  /** @param {boolean} isBusy */
  setBusy(isBusy) {
    part("#paste progress").hidden = !isBusy;
    if (isBusy)
      tell("Reading the graph…", "faint", "reading");
    else
      retract("reading");
  }

  read() {
    const text = this.text.value;
    const fragment = fragmentIn(text);
    if (fragment !== null) {
      this.dialog.close();
      return this.open(fragment);
    }
    const fields = new FormData(this.form);
    /** @type {string[]} */
    const notes = [];
    const request =
      {text, format: fields.get("format"), undirected: fields.has("undirected"), index: Number(this.index.value)};
    part("#paste-problem").textContent = "";
    this.setBusy(true);
    this.channel.ask("read-graph", request, {
      note: (note) => notes.push(note),
      figure: (figure) => {
        this.dialog.close();
        tell(`Pasted: ${notes.join("; ")}.`);
        this.load(figure);
      },
      error: (problem) => {
        this.setBusy(false);
        this.show(problem.replace(/^text:(?=\d)/, "line ").replace(/^text: /, ""));
      },
    });
  }
}

/**
 * @param {Event} event
 * @returns {boolean} whether it belongs to a field with keys of its own
 */
function isTyping(event) {
  return event.target instanceof Element && event.target.matches("textarea, select, [type=number], .CodeMirror *");
}

/** @returns {boolean} */
function hasOpenDialog() {
  return document.querySelector("dialog[open]") !== null;
}
