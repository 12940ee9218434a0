"use strict";

/**
 * @typedef {{name: string, graphClass: string, colors: Color[], isSketch: boolean, argument: string}} Outline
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
1: new  if not (new or open or done)  -> done, stop
`,
};

/** Connects the parts of the page. */
class Workbench {
  constructor() {
    this.channel = new Channel();
    this.timers = {edit: 0, address: 0};
    this.editor = new Editor(() => this.edited());
    this.stage = new Stage({editor: this.editor, changed: () => this.changed()});
    this.verdict = new VerdictPanel((counterexample, isAsked) => this.showCounterexample(counterexample, isAsked));
    this.file = new FilePanel(this.editor, () => this.changed());
    this.jobs = makeJobs(this.verdict, this.editor);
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
    this.editor.mirror.markClean();
    this.hasStarted = true;
    this.edited();
  }

  /** @param {Preset[]} presets */
  offerPresets(presets) {
    const select = /** @type {HTMLSelectElement} */ (part("#presets"));
    select.append(...presets.map(({key, title}) => make("option", {value: key}, title)));
    select.addEventListener("change", () => {
      const preset = presets.find(({key}) => key === select.value);
      if (preset === undefined) return;
      this.replaceRules(preset.text);
    });
    // Not at once, or the arrow keys could never get past the first.
    select.addEventListener("blur", () => (select.value = ""));
  }

  /** @param {string} rules */
  replaceRules(rules) {
    if (this.hasStarted && rules !== this.editor.text)
      tell("The rules were replaced. Ctrl-Z in the editor brings yours back.");
    this.editor.replace(rules);
  }

  edited() {
    this.channel.cancel();
    this.verdict.clear("Checking…");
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
      this.verdict.clear(why);
      this.stage.setRules(null, why);
    };
    this.channel.ask("outline", {rules}, {
      problem: (problem) => {
        this.editor.clearMarks();
        this.editor.showProblem(problem);
        cannotRun("The rules have an error.");
      },
      outline: (outline) => {
        this.introduce(outline);
        this.jobs.forEach((job) => job.setSubject({...outline, rules}));
        if (outline.isSketch)
          return cannotRun(
            "This is a sketch, so it cannot run yet. “Fill holes” searches for a table that agrees with it.");
        this.verdict.check(rules, (idle) => this.editor.grey(idle));
        this.stage.setRules(rules);
      },
      doubt: (doubt) => this.editor.showDoubt(doubt),
      shadowed: (all) => this.editor.mirror.operation(() => all.forEach((idle) => this.editor.grey(idle))),
      error: (text) => cannotRun(`No verdict: ${text}`),
    });
  }

  /** @param {Outline} outline */
  introduce({name, graphClass, colors, argument}) {
    this.isBundled = !argument.endsWith(".rules");
    this.editor.clearMarks();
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
