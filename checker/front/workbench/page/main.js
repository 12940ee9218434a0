"use strict";

/**
 * `wording` is the same for rules that differ only in comments and notation, unless a lemma is on another line;
 * and `meaning` even then, and with other labels.
 * @typedef {{name: string, graphClass: string, classLine: number, colors: Color[], isSketch: boolean, hasRules: boolean, hasMemory: boolean,
 *            lemmaLines: number[], wording: string, meaning: string, argument: string, isBundled: boolean}} Outline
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
    this.editor = new Editor(() => this.edited(), () => this.setDraftAside());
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
    this.file = new FilePanel(this.editor, {
      changed: () => this.fileChanged(),
      replaceRules: (rules) => this.replaceRules(rules),
      keepDraft: (rules) => this.drafts && this.drafts.keep(rules, ""),
    });
    this.jobs = makeJobs(this.verdict, (rules) => this.replaceRules(rules), (figure) => this.stage.load(figure));
    this.jobs.push(makeObstructionJob(this.editor, this.stage));
    /** @type {Drafts | null} */
    this.drafts = null;
    this.exports = new ExportButtons((format) => {
      if (format !== "latex") return this.stage.game();
      return this.stage.rules === null ? null : {rules: this.stage.rules};
    });
    this.paste = new PasteDialog((figure) => this.stage.load(figure), (fragment) => this.openAddress(fragment));
    this.opener = new FileOpener({
      started: () => this.starting,
      useRules: (rules, name) => {
        if (name !== undefined) this.file.noteCopy(name, rules);
        this.replaceRules(rules);
        this.edited();
      },
      useGraph: (figure) => this.stage.load(figure),
      useTrace: (rules, {figure, play}) => {
        this.file.safeTexts.add(rules);
        this.enter(
          {rules, scene: {figure, start: play.start, choices: choicesIn(play), position: AT_END, follows: false}});
      },
    });
    connectStandalone(() => ({name: this.exports.name, state: this.state()}));
    /** @type {string | null} rules from an address, whose scene their counterexample must not replace */
    this.restoredRules = null;
    this.isBundled = false;
    this.hasStarted = false;
    part("#copy-address").addEventListener("click", () => this.copyAddress());
    part("#open-syntax").addEventListener("click", () => {
      part("#syntax").hidden = !part("#syntax").hidden;
      part("#open-syntax").setAttribute("aria-expanded", String(!part("#syntax").hidden));
    });
    window.addEventListener("hashchange", () => this.openOwnAddress());
    document.addEventListener("keydown", (event) => this.press(event));
    /** @type {Promise<void>} */
    this.starting = this.start();
  }

  async start() {
    const channel = new Channel();
    const presets = [BLANK];
    let rules = "";
    /** @type {DiskFile | undefined} */
    let disk;
    /** @type {(key: string) => void} */
    const startFrom = (key) =>
      presets.filter((preset) => preset.key === key).forEach((preset) => (rules = preset.text));
    await channel.ask("presets", {}, {presets: (bundled) => presets.unshift(...bundled)});
    // If a copy's own rules are damaged, a proof of Gen6 could pass for theirs.
    startFrom(sentFragment() === "" ? "gen6" : "blank");
    if (!IS_STANDALONE) await channel.ask("file", {}, {bundled: startFrom, file: (file) => (disk = file)});
    this.offerPresets(presets);
    if (disk !== undefined) {
      rules = disk.version === "" ? BLANK.text : disk.text;
      this.file.open(disk, disk.version);
    }
    if (!(await this.openOwnAddress()) && !(await this.openSentState())) this.editor.replace(rules);
    this.editor.mirror.clearHistory();
    // What a browser keeps may be under the path as it was typed, too.
    const files = disk === undefined ? [""] : [disk.place, disk.path];
    this.verdict.kept.restore(files);
    this.drafts = new Drafts(files, (draft) => {
      this.file.base = draft.base;
      this.replaceRules(draft.rules);
      this.file.isReplaced = false;
    });
    this.hasStarted = true;
    this.editor.mirror.setOption("readOnly", false);
    this.edited();
  }

  /** @param {Preset[]} presets */
  offerPresets(presets) {
    const menu = part("#presets");
    for (const {text} of presets) this.file.safeTexts.add(text);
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
    if (this.drafts !== null) this.drafts.update(this.editor.text, this.file.base, this.file.safety());
    this.changed();
  }

  tellJobs() {
    const isRefuted = this.verdict.known.failure !== null;
    for (const job of this.jobs.filter((one) => one.isRefuted !== isRefuted)) {
      job.isRefuted = isRefuted;
      job.draw();
    }
  }

  setDraftAside() {
    if (this.drafts !== null) this.drafts.setAside();
  }

  /** @param {string} rules */
  replaceRules(rules) {
    if (rules === this.editor.text) return;
    if (this.hasStarted && !this.file.isSaved())
      tell("The rules were replaced. Ctrl-Z in the editor brings yours back.");
    this.setDraftAside();
    this.file.isReplaced = true;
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
    this.channel.ask("outline", {rules, fileName: this.file.downloadName()}, {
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
  introduce({name, graphClass, colors, isBundled}) {
    this.isBundled = isBundled;
    this.editor.clearHighlights();
    this.editor.setColors(colors);
    this.exports.name = name;
    document.title = `${name} · crayon`;
    part("#verdict-class").textContent = `${graphClass.replace("phi-free", "φ-free")}, from every start`;
    this.stage.classes.setOwn(graphClass, this.stage.scene.figure);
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
    part("#further").classList.toggle("is-unsaved", !this.isBundled && !this.file.isInFile());
    window.clearTimeout(this.timers.address);
    this.timers.address = window.setTimeout(() => this.updateAddress(), 350);
  }

  /** @returns {State} */
  state() {
    const {choices} = this.stage.game() || this.stage.scene;
    return {rules: this.editor.text, scene: {...this.stage.scene, choices}};
  }

  /** @returns {string | null} the part from the # on; null if it would be too long */
  updateAddress() {
    const fragment = fragmentOf(this.state());
    const fits = fragment.length <= MOST_ADDRESS_LETTERS;
    // The tab's history outlasts a reload, and is no part of what is shared.
    const {base, copy, isReplaced} = this.file;
    const own = {base, file: copy, isReplaced, isSaved: this.file.safety() === "saved"};
    window.history.replaceState(own, "", window.location.href.split("#")[0] + (fits ? fragment : ""));
    return fits ? fragment : null;
  }

  async copyAddress() {
    const fragment = this.updateAddress();
    if (fragment === null)
      return warn("These rules are too long for an address. Download the trace, which holds them too.");
    try {
      await navigator.clipboard.writeText(IS_STANDALONE ? fragment : window.location.href);
      tell(IS_STANDALONE ? "Copied. “Paste…” opens it in any workbench." :
                           "Copied. For another workbench, the part from # on is enough, and leaves out your token.");
    } catch (error) {
      warn("The browser keeps its clipboard closed. Copy the address from the address bar.");
    }
  }

  /** @param {State} state */
  enter({rules, scene}) {
    this.restoredRules = rules;
    this.replaceRules(rules);
    this.stage.change(scene, true);
    this.stage.setDrawing(false);
  }

  /**
   * @param {string} fragment
   * @returns {Promise<boolean>}
   */
  async openAddress(fragment) {
    const state = fragment === "" ? null : await stateIn(fragment);
    if (state !== null) this.enter(state);
    return state !== null;
  }

  /** @returns {Promise<boolean>} */
  async openOwnAddress() {
    const own = window.history.state;
    if (!(await this.openAddress(window.location.hash))) return false;
    if (own !== null) {
      this.file.base = own.base;
      this.file.copy = own.file;
      this.file.isReplaced = own.isReplaced;
      if (own.isSaved && this.file.disk === null) this.file.safeTexts.add(this.editor.text);
    }
    this.file.update();
    return true;
  }

  /** @returns {Promise<boolean>} */
  async openSentState() {
    const isOpen = await this.openAddress(sentFragment());
    if (isOpen) this.file.safeTexts.add(this.editor.text);
    return isOpen;
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const command = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : "";
    if (command === "s" || command === "o") {
      event.preventDefault();
      part(command === "s" ? "#save" : "#open-file").click();
    } else if (isTyping(event) || hasOpenDialog()) {
      return;
    } else if (command === "z" || command === "y") {
      event.preventDefault();
      part(command === "y" || event.shiftKey ? "#redo" : "#undo").click();
    } else if (!this.stage.canvas.isDrawing) {
      this.stage.player.press(event);
    }
  }
}

new Workbench();
