"use strict";

/** @typedef {{path: string, place: string, text: string, version: string, hasLostBytes: boolean}} DiskFile */

/**
 * @typedef {object} FileOwner
 * @property {() => void} changed
 * @property {(rules: string) => void} replaceRules
 * @property {(rules: string) => void} keepDraft
 */

/** @param {string} name of a file that is not all UTF-8 */
function warnOfLostBytes(name) {
  warn(`Some bytes of ${name} are not UTF-8. They show as �, and saving replaces them.`);
}

/** Keeps the editor and the named file in step, and never lets one overwrite the other unasked. */
class FilePanel {
  /**
   * @param {Editor} editor
   * @param {FileOwner} owner
   */
  constructor(editor, owner) {
    this.editor = editor;
    this.owner = owner;
    this.watching = new Channel();
    this.saving = new Channel();
    /** @type {DiskFile | null} as last seen; null if no file was named */
    this.disk = null;
    /** The version that the editor's text descends from. */
    this.base = "";
    /** Whether the rules were replaced whole since they were the file's, so that saving would lose another table. */
    this.isReplaced = false;
    this.isSaving = false;
    /** @type {string | null} the last rules that went to a download, which the user may have cancelled */
    this.downloaded = null;
    /** @type {{name: string, text: string} | null} if no file was named, the last that was opened or downloaded */
    this.copy = null;
    /** @type {Set<string>} texts that the user can get again: the presets, and files that were opened or downloaded */
    this.safeTexts = new Set();
    part("#save").addEventListener("click", () => this.save(this.base));
    part("#overwrite").addEventListener("click", () => this.disk && this.save(this.disk.version));
    part("#take-file").addEventListener("click", () => this.disk && owner.replaceRules(this.disk.text));
    part("#download-rules")
      .addEventListener("click", () => this.disk && download(this.disk.path.replace(/.*\//, ""), editor.text));
    window.addEventListener("beforeunload", (event) => {
      if (!this.isSaved()) event.preventDefault();
    });
  }

  /**
   * @param {DiskFile} disk
   * @param {string} base
   */
  open(disk, base) {
    this.disk = disk;
    this.base = base;
    if (disk.hasLostBytes) warnOfLostBytes(disk.path);
    this.update();
    this.watch();
  }

  /**
   * Call before the editor gets the text of a file that was opened in the browser, and after it has downloaded one.
   * @param {string} name
   * @param {string} text
   */
  noteCopy(name, text) {
    this.copy = {name, text};
    this.downloaded = null;
    this.safeTexts.add(text);
  }

  /** @returns {string} under which Save downloads the rules */
  downloadName() {
    return this.copy === null ? "my.rules" : this.copy.name;
  }

  /** @returns {boolean} whether a command that names the file would read these rules */
  isInFile() {
    const file = this.disk || this.copy;
    return file !== null && file.text === this.editor.text;
  }

  /** @returns {boolean} whether nothing would be lost with the page */
  isSaved() {
    return this.isInFile() || this.safeTexts.has(this.editor.text);
  }

  /** @returns {Safety} */
  safety() {
    if (this.editor.text === this.downloaded) return "downloaded";
    return this.isSaved() ? "saved" : "unsaved";
  }

  async watch() {
    let lastTrouble = "";
    for (;;) {
      await new Promise((resume) => window.setTimeout(resume, 700));
      if (this.isSaving) continue;
      await this.watching.ask("file", {}, {
        file: (file) => {
          if (lastTrouble !== "") retract("watch");
          lastTrouble = "";
          this.notice(file);
        },
        error: (trouble) => {
          if (trouble !== lastTrouble) warn(trouble, "watch");
          lastTrouble = trouble;
        },
      });
    }
  }

  /** @param {DiskFile} file */
  notice(file) {
    if (this.disk === null || file.version === this.disk.version) return;
    const wasClean = this.disk.version === this.base && this.disk.text === this.editor.text;
    this.disk = file;
    if (wasClean && file.version !== "") {
      this.editor.replace(file.text);
      tell(`${file.path} changed on disk, and was loaded.`);
    }
    this.update();
  }

  /** Call after every edit. */
  update() {
    const {disk} = this;
    const name = disk !== null ? disk.path : this.copy !== null ? this.copy.name : "";
    const isPreset = disk === null && !this.isInFile() && this.isSaved();
    part("#file-name").textContent = name === "" || isPreset ? "" : `${name}${this.isInFile() ? "" : " · not saved"}`;
    if (disk === null) return this.owner.changed();
    if (this.isInFile()) {
      this.base = disk.version;
      this.isReplaced = false;
      part("#not-saved").hidden = true;
    }
    if (this.base === disk.version) retract("conflict");
    part("#conflict").hidden = this.base === disk.version;
    part("#conflict-text").textContent = disk.version === "" ?
      "The file is gone from the disk." :
      "The file on disk has changed, and differs from these rules.";
    part("#take-file").hidden = disk.version === "";
    part("#overwrite").textContent = disk.version === "" ? "Write it again" : "Overwrite it";
    this.owner.changed();
  }

  /** @param {string} version that may be overwritten */
  async save(version) {
    const {disk} = this;
    const rules = this.editor.text;
    if (disk === null) {
      download(this.downloadName(), rules);
      this.noteCopy(this.downloadName(), rules);
      this.downloaded = rules;
      return this.update();
    }
    if (this.isSaving) return;
    this.isSaving = true;
    tell("Saving…", "faint", "saving");
    part("#not-saved").hidden = true;
    this.watching.cancel();
    await this.saving.ask("save", {rules, version}, {
      saved: (saved) => {
        if (this.isReplaced && disk.version !== "" && !this.safeTexts.has(disk.text)) this.owner.keepDraft(disk.text);
        this.disk = {...disk, text: rules, version: saved};
        this.base = saved;
        tell(`Saved ${disk.path}.`);
      },
      changed: (file) => {
        this.disk = file;
        warn(`Not saved: ${disk.path} has changed on disk.`, "conflict");
      },
      error: (text) => {
        retract("saving");
        part("#not-saved-text").textContent = `Not saved: ${text}.`;
        part("#not-saved").hidden = false;
      },
    });
    this.isSaving = false;
    this.update();
  }
}
