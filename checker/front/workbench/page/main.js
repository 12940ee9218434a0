"use strict";

/**
 * `wording` is the same for rules that differ only in comments and notation, unless a lemma is on another line;
 * and `meaning` even then, and with other labels.
 * @typedef {{name: string, graphClass: string, colors: Color[], isSketch: boolean, hasRules: boolean, hasMemory: boolean,
 *            lemmaLines: number[], wording: string, meaning: string, argument: string}} Outline
 * @typedef {{key: string, title: string, text: string}} Preset
 */

/** @type {Preset} */
const BLANK = {
  key: "blank",
  title: "A blank table",
  text: `algorithm Mine
colors new open done
class tree

# LABEL: OWN [if GUARD] -> PAINT, TARGET
`,
};

/** Connects the parts of the page. */
class Workbench {
  constructor() {
    this.channel = new Channel();
    this.timers = {edit: 0, address: 0};
    this.editor = new Editor(() => this.edited());
    /** @type {Stage} */
    this.stage =
      new Stage({editor: this.editor, changed: () => this.changed(), fails: (game) => this.verdict.suspect(game)});
    /** @type {VerdictPanel} */
    this.verdict = new VerdictPanel({
      stage: this.stage,
      show: (counterexample, isAsked) => this.showCounterexample(counterexample, isAsked),
      showLemmas: (verdicts) => this.editor.showLemmas(verdicts),
      changed: () => this.tellJobs(),
    });
    this.file = new FilePanel(this.editor, () => this.fileChanged());
    this.jobs = makeJobs(this.verdict, this.editor, (figure) => this.stage.load(figure));
    /** @type {Drafts | null} */
    this.drafts = null;
    this.exports = new ExportButtons((format) => {
      if (format !== "latex") return this.stage.game();
      return this.stage.rules === null ? null : {rules: this.stage.rules};
    });
    this.paste = new PasteDialog((figure) => this.stage.load(figure), (address) => this.openAddress(address));
    /** @type {string | null} rules from an address, whose scene their counterexample must not replace */
    this.restoredRules = null;
    this.isBundled = false;
    this.hasStarted = false;
    part("#copy-address").addEventListener("click", () => this.copyAddress());
    part("#open-syntax").addEventListener("click", () => {
      part("#syntax").hidden = !part("#syntax").hidden;
      part("#open-syntax").setAttribute("aria-expanded", String(!part("#syntax").hidden));
    });
    window.addEventListener("hashchange", () => this.openAddress(window.location.hash));
    document.addEventListener("keydown", (event) => this.press(event));
  }

  async start() {
    const presets = [BLANK];
    let rules = "";
    /** @type {DiskFile | undefined} */
    let disk;
    /** @type {(key: string) => void} */
    const startFrom = (key) =>
      presets.filter((preset) => preset.key === key).forEach((preset) => (rules = preset.text));
    await this.channel.ask("presets", {}, {presets: (bundled) => presets.unshift(...bundled)});
    startFrom("gen6");
    await this.channel.ask("file", {}, {bundled: startFrom, file: (file) => (disk = file)});
    this.offerPresets(presets);
    if (disk !== undefined) {
      rules = disk.version === "" ? BLANK.text : disk.text;
      this.file.open(disk, disk.version);
    }
    if (window.location.hash === "" || !(await this.openAddress(window.location.hash))) this.editor.replace(rules);
    this.editor.mirror.clearHistory();
    if (this.editor.text === rules) this.editor.mirror.markClean();
    const file = disk === undefined ? "" : disk.path;
    this.verdict.kept.restore(file);
    this.drafts = new Drafts(file, (draft) => {
      this.file.base = draft.base;
      this.replaceRules(draft.rules);
    });
    this.hasStarted = true;
    this.edited();
  }

  /** @param {Preset[]} presets */
  offerPresets(presets) {
    const menu = part("#presets");
    part("div", menu).append(...presets.map(({key, title, text}) => makeButton({"data-preset": key}, () => {
                                              menu.removeAttribute("open");
                                              this.replaceRules(text);
                                              this.editor.mirror.focus();
                                            }, title)));
    document.addEventListener(
      "click", ({target}) => (target instanceof Node && menu.contains(target)) || menu.removeAttribute("open"));
    menu.addEventListener("keydown", ({key}) => key === "Escape" && menu.removeAttribute("open"));
  }

  fileChanged() {
    if (this.drafts !== null) this.drafts.update(this.editor.text, this.file.base, this.file.isSaved());
    this.changed();
  }

  tellJobs() {
    const isRefuted = this.verdict.known.failure !== null;
    for (const job of this.jobs.filter((one) => one.isRefuted !== isRefuted)) {
      job.isRefuted = isRefuted;
      job.draw();
    }
  }

  /** @param {string} rules */
  replaceRules(rules) {
    if (this.hasStarted && rules !== this.editor.text)
      tell("The rules were replaced. Ctrl-Z in the editor brings yours back.");
    this.editor.replace(rules);
  }

  edited() {
    this.channel.cancel();
    this.verdict.suspend("Checking…");
    this.stage.setRules(null);
    this.jobs.forEach((job) => job.setSubject(null));
    this.file.update();
    window.clearTimeout(this.timers.edit);
    this.timers.edit = window.setTimeout(() => this.examine(), 60);
  }

  examine() {
    const rules = this.editor.text;
    if (rules !== this.restoredRules) this.restoredRules = null;
    /** @type {(why: string) => void} */
    const cannotRun = (why) => {
      this.verdict.suspend(why);
      this.stage.setRules(null, why);
    };
    this.channel.ask("outline", {rules}, {
      problem: (problem) => {
        this.editor.clearHighlights();
        this.editor.showProblem(problem);
        cannotRun("The rules have an error.");
      },
      outline: (outline) => {
        this.introduce(outline);
        const subject = {...outline, rules};
        this.jobs.forEach((job) => job.setSubject(subject));
        this.verdict.forgetUnlessAbout(subject);
        if (outline.isSketch && outline.hasRules)
          return cannotRun(
            "This is a sketch, so it cannot run yet. “Fill holes” searches for a table that agrees with it.");
        this.verdict.check(subject, (idle) => this.editor.grey(idle));
        this.stage.setRules(rules);
      },
      doubt: (doubt) => this.editor.showDoubt(doubt),
      shadowed: (all) => this.editor.mirror.operation(() => all.forEach((idle) => this.editor.grey(idle))),
      error: (text) => cannotRun(`No verdict: ${text}`),
    });
  }

  /** @param {Outline} outline */
  introduce({name, graphClass, colors, hasMemory, argument}) {
    if (hasMemory) /** @type {HTMLInputElement} */
      (part("[name=perRule]")).checked = true;
    this.isBundled = !argument.endsWith(".rules");
    this.editor.clearHighlights();
    this.editor.setColors(colors);
    this.exports.name = name;
    document.title = `${name} · crayon`;
    part("#verdict-class").textContent = `${graphClass.replace("phi", "φ")}, from every start`;
    this.stage.classes.own = graphClass;
    this.stage.classes.drawChips();
  }

  /**
   * @param {Counterexample} counterexample
   * @param {boolean} isAsked
   */
  showCounterexample(counterexample, isAsked) {
    if (isAsked || this.restoredRules === null) this.stage.showCounterexample(counterexample, isAsked);
  }

  /** Call when anything changes that the address or a download would hold. */
  changed() {
    if (!this.hasStarted) return;
    this.exports.update();
    part("#further")
      .classList.toggle("is-unsaved",
                        this.file.disk === null ? !this.isBundled : this.file.disk.text !== this.editor.text);
    window.clearTimeout(this.timers.address);
    this.timers.address = window.setTimeout(() => this.updateAddress(), 350);
  }

  /** @returns {string | null} */
  updateAddress() {
    const {choices} = this.stage.game() || this.stage.scene;
    const address = addressOf({rules: this.editor.text, base: this.file.base, scene: {...this.stage.scene, choices}});
    window.history.replaceState(null, "", address || window.location.search);
    return address;
  }

  async copyAddress() {
    const address = this.updateAddress();
    if (address === null)
      return warn("These rules are too long for an address. Download the trace, which holds them too.");
    try {
      await navigator.clipboard.writeText(address);
      tell("Copied. For another workbench, the part from # on is enough, and leaves out your token.");
    } catch (error) {
      warn("The browser keeps its clipboard closed. Copy the address from the address bar.");
    }
  }

  /**
   * @param {string} address
   * @returns {Promise<boolean>}
   */
  async openAddress(address) {
    const state = await stateIn(address);
    if (state === null) return false;
    this.restoredRules = state.rules;
    this.file.base = state.base;
    this.replaceRules(state.rules);
    this.file.update();
    this.stage.change(state.scene, true);
    return true;
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const command = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : "";
    if (command === "s") {
      event.preventDefault();
      part("#save").click();
    } else if (isTyping(event) || this.paste.dialog.open) {
      return;
    } else if (command === "z" || command === "y") {
      event.preventDefault();
      part(command === "y" || event.shiftKey ? "#redo" : "#undo").click();
    } else if (!this.stage.canvas.isDrawing) {
      this.stage.player.press(event);
    }
  }
}

new Workbench().start();
