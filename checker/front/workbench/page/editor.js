"use strict";

/**
 * @typedef {{line: number, column: number, text: string}} Problem
 * @typedef {{lines: number[], why: string}} IdleRules
 * @typedef {{line: number, verdict: Verdict, text: string}} LemmaVerdict
 */

/**
 * @param {CodeMirror.StringStream} stream in a `never` line
 * @returns {string | null} the style, if it has read one of the words that only lemmas have
 */
function lemmaToken(stream) {
  const before = stream.string.slice(0, stream.pos);
  if (before.trim() === "") return stream.match(/^never/i) && "keyword";
  if (stream.match(/^(<\s*\w+\s*>|\w+(?=\s*\())/)) return "keyword";
  if (/^[^(]*$|\)[^(]*$/.test(before) && stream.match(/^cyclic\b/i)) return "keyword";
  const expectsNode = /\b((is|sees\w*)\s*\(|(same|edge|older|parent|above)\s*\((\s*\w\s*,)?)\s*$/i.test(before);
  return expectsNode && stream.match(/^[aspxyz]\b/) ? "term" : null;
}

// Highlighting only: what the text means is for the engine to say.
CodeMirror.defineMode(
  "rules", (_, /** @type {{colors: string[]}} */ {colors}) => ({
             token(stream) {
               if (stream.eatSpace()) return null;
               if (stream.match(/^#.*/)) return "comment";
               const before = stream.string.slice(0, stream.pos);
               const isLemma = /^\s*never\b(?![^#]*(->|=>|[→⟶⇒⟹↦]))/i.test(stream.string);
               const lemmaStyle = isLemma && lemmaToken(stream);
               if (lemmaStyle) return lemmaStyle;
               if (before.trim() === "") {
                 if (stream.match(/^(algorithm|colou?rs|class|absent|memory)(?=\s+[^\s:]|$)/i)) return "keyword";
                 if (stream.match(/^[^#:]*:/)) return "label";
               }
               if (stream.eat("*")) return /->|=>|[→⟶⇒⟹↦]/.test(before) ? "hole" : "symbol";
               if (stream.match(/^(->|!=|[→⟶∧∨¬≠≤≥<>=(),:])/)) return "symbol";
               stream.match(/^((?!->|!=)[^\s#*→⟶∧∨¬≠≤≥<>=(),:])+/);
               const word = stream.current();
               const color = colors.indexOf(colors.includes(word) ? word : word.replace(/^\{|\}$|[∈∉]M$/, ""));
               if (color >= 0) return `color color-${color}`;
               return /^(in|if|else|otherwise|not|and|or|count|degree|stay|stop)$/i.test(word) ? "keyword" : null;
             },
           }));

/** The text of the rules, and the highlights on it. Lines count from 1, as in the engine. */
class Editor {
  /**
   * @param {() => void} edited
   * @param {() => void} travelling is called before undo or redo replaces the whole text
   */
  constructor(edited, travelling) {
    this.mirror = CodeMirror(part("#editor"), {
      theme: "crayon",
      lineNumbers: true,
      readOnly: true,  // until the page has put the first rules in
      screenReaderLabel: "Rules",
      // Tab must lead out of the editor, or the page could not be used by keyboard.
      extraKeys: {Tab: false, "Shift-Tab": false},
    });
    this.swatches = document.head.appendChild(make("style"));
    this.setColors([]);
    /** @type {(() => void)[]} */
    this.erasers = [];
    /** @type {Set<number>} */
    this.greyed = new Set();
    /** The verdicts on the lemmas as JSON, and their notes. */
    this.lemmas = {shown: "", notes: /** @type {{clear: () => void}[]} */ ([])};
    /** @type {CodeMirror.LineHandle | null} */
    this.firing = null;
    this.mirror.on("beforeChange", (mirror, {origin, from, to}) => {
      const isWhole = mirror.indexFromPos(from) === 0 && to.line === mirror.lastLine();
      if (isWhole && (origin === "undo" || origin === "redo")) travelling();
    });
    this.mirror.on("changes", () => {
      this.light(0);
      edited();
    });
    new ResizeObserver(() => this.mirror.refresh()).observe(part("#editor"));
  }

  /** @returns {string} */
  get text() {
    return this.mirror.getValue();
  }

  /** @param {string} text which Ctrl-Z takes back */
  replace(text) {
    if (text !== this.text) this.mirror.setValue(text);
  }

  /** @param {string} line */
  append(line) {
    const end = {line: this.mirror.lineCount(), ch: 0};
    this.mirror.replaceRange(`${this.text.endsWith("\n") ? "" : "\n"}${line}\n`, end);
    this.mirror.scrollIntoView(end);
  }

  /**
   * @param {number} line that has the class; 0 if none does
   * @param {string} graphClass
   */
  setClass(line, graphClass) {
    if (line === 0) return this.append(`class ${graphClass}`);
    const end = this.mirror.getLine(line - 1).search(/\s*(#|$)/);
    this.mirror.replaceRange(`class ${graphClass}`, {line: line - 1, ch: 0}, {line: line - 1, ch: end});
  }

  /** @param {Color[]} colors */
  setColors(colors) {
    const mode = {name: "rules", colors: colors.map((color) => color.name)};
    if (JSON.stringify(mode) === JSON.stringify(this.mirror.getOption("mode"))) return;
    this.swatches.textContent =
      colors.map(({fill}, index) => [index === 0 ? "#9aa3b0" : fill, index])
        .map(([fill, index]) => `.cm-color-${index} { background: ${fill}48; box-shadow: 0 0 0 1px ${fill}48; }`)
        .join("\n");
    this.mirror.setOption("mode", mode);
  }

  clearHighlights() {
    this.mirror.operation(() => this.erasers.splice(0).forEach((erase) => erase()));
    this.greyed.clear();
    part("#problem").hidden = true;
  }

  /**
   * @param {number} line
   * @param {"text" | "background"} layer
   * @param {string} name
   * @param {{clear: () => void}} marker
   */
  highlightLine(line, layer, name, marker) {
    const handle = this.mirror.addLineClass(line - 1, layer, name);
    this.erasers.push(() => this.mirror.removeLineClass(handle, layer, name), () => marker.clear());
  }

  /** @param {Problem} problem */
  showProblem(problem) {
    const line = Math.min(Math.max(problem.line, 1), this.mirror.lineCount());
    const text = this.mirror.getLine(line - 1);
    const from = {line: line - 1, ch: Array.from(text).slice(0, Math.max(problem.column - 1, 0)).join("").length};
    const to = {line: line - 1, ch: from.ch + text.slice(from.ch).split(/[\s,()]/)[0].length};
    this.highlightLine(line, "background", "faulty", this.mirror.markText(from, to, {className: "fault"}));
    const banner = part("#problem");
    banner.textContent = `Line ${line}: ${problem.text}`;
    banner.hidden = false;
    banner.onclick = () => {
      this.mirror.setCursor(from);
      this.mirror.focus();
    };
  }

  /** @param {{line: number, text: string}} doubt about what a line is meant to say */
  showDoubt({line, text}) {
    const widget = this.mirror.addLineWidget(line - 1, make("div", {class: "doubt"}, text), {noHScroll: true});
    this.erasers.push(() => widget.clear());
  }

  /**
   * Writes at the end of a line, or under it if there is no room.
   * @param {number} line
   * @param {string} classes
   * @param {string} text
   * @returns {{clear: () => void}}
   */
  annotate(line, classes, text) {
    const end = {line: line - 1, ch: this.mirror.getLine(line - 1).length};
    const fits = (end.ch + text.length + 7) * this.mirror.defaultCharWidth() < part("#editor").clientWidth;
    const widget = make(fits ? "span" : "div", {class: classes}, text);
    return fits ? this.mirror.setBookmark(end, {widget, insertLeft: true}) :
                  this.mirror.addLineWidget(line - 1, widget, {noHScroll: true});
  }

  /** @param {LemmaVerdict[]} verdicts in place of those before */
  showLemmas(verdicts) {
    const shown = JSON.stringify(verdicts);
    if (shown === this.lemmas.shown) return;
    this.mirror.operation(() => {
      this.lemmas.notes.forEach((note) => note.clear());
      const notes = verdicts.map(({line, verdict, text}) => this.annotate(line, `lemma-verdict ${verdict}`,
                                                                          `${VERDICT_SIGNS[verdict]} ${text}`));
      this.lemmas = {shown, notes};
    });
  }

  /** @param {IdleRules} idle */
  grey({lines, why}) {
    this.mirror.operation(() => {
      for (const line of lines.filter((one) => !this.greyed.has(one))) {
        this.greyed.add(line);
        this.highlightLine(line, "text", "idle", this.annotate(line, "idle-reason", why));
      }
    });
  }

  /** @param {number} line of the rule that fires, or the lemma that breaks; 0 for none */
  light(line) {
    if (this.firing !== null) this.mirror.removeLineClass(this.firing, "background", "firing");
    this.firing = line === 0 ? null : this.mirror.addLineClass(line - 1, "background", "firing");
    if (line !== 0 && !this.mirror.hasFocus()) this.mirror.scrollIntoView({line: line - 1, ch: 0}, 20);
  }
}
