"use strict";

/**
 * @typedef {"saved" | "downloaded" | "unsaved"} Safety a page is not told whether a download arrived
 * @typedef {{file: string, rules: string, base: string, time: number, isDownloaded?: boolean}} Draft
 */

/** @returns {string} later ones sort last */
function newDraftKey() {
  return `draft:${Date.now()}:${Math.random()}`;
}

/**
 * Keeps unsaved rules in the browser, and offers them back. Each visit has a draft of its own, and begins another
 * whenever its rules are replaced whole, so none overwrites another.
 */
class Drafts {
  /**
   * @param {string[]} files the names under which this file's drafts may be; the first is for new ones
   * @param {(draft: Draft) => void} restore
   */
  constructor(files, restore) {
    this.files = files;
    this.key = newDraftKey();
    /** All others, in the order in which they are offered. */
    this.earlier = storedKeys().filter((key) => key.startsWith("draft:")).sort().reverse();
    /** @type {string | undefined} */
    this.offered = undefined;
    this.rules = "";
    this.hasWarned = false;
    /** @type {(selector: string, action: (key: string, draft: Draft) => void) => void} */
    const connect = (selector, action) => part(selector).addEventListener("click", ({detail: clicks}) => {
      const draft = this.draftAt(this.offered);
      // The second half of a double click would land on the next draft.
      if (clicks < 2 && this.offered !== undefined && draft !== null) action(this.offered, draft);
      this.offer();
    });
    connect("#restore-draft", (_, draft) => restore(draft));
    connect("#discard-draft", (key) => store(key, null));
  }

  /**
   * @param {string | undefined} key
   * @returns {Draft | null} null unless it is one of this file
   */
  draftAt(key) {
    const draft = /** @type {Draft | null} */ (key === undefined ? null : recall(key));
    return draft !== null && this.files.includes(draft.file) && typeof draft.rules === "string" ? draft : null;
  }

  /** Call before the rules are replaced whole. */
  setAside() {
    this.earlier.push(this.key);
    this.key = newDraftKey();
  }

  /**
   * @param {string} rules that are not in the editor
   * @param {string} base
   */
  keep(rules, base) {
    const key = newDraftKey();
    store(key, {file: this.files[0], rules, base, time: Date.now()});
    this.earlier.push(key);
  }

  /**
   * Call after every edit and save.
   * @param {string} rules
   * @param {string} base
   * @param {Safety} safety
   */
  update(rules, base, safety) {
    this.rules = rules;
    const own = {file: this.files[0], rules, base, time: Date.now(), isDownloaded: safety === "downloaded"};
    const isSafe = store(this.key, safety === "saved" ? null : own) || safety !== "unsaved";
    if (!isSafe && !this.hasWarned) warn("This browser keeps no draft, so save before you leave.");
    this.hasWarned = this.hasWarned || !isSafe;
    for (const key of this.earlier) {
      const draft = this.draftAt(key);
      if (isSafe && draft !== null && draft.rules === rules) store(key, null);
    }
    this.offer();
  }

  offer() {
    const others = this.earlier.filter((key) => {
      const draft = this.draftAt(key);
      return draft !== null && draft.rules !== this.rules;
    });
    this.offered = others[0];
    const draft = this.draftAt(this.offered);
    part("#draft").hidden = draft === null;
    if (draft === null) return;
    const heading = draft.rules.match(/^[ \t]*algorithm[ \t]+([^#\n]{1,40})/im);
    const name = heading === null ? "" : ` for ${heading[1].trim()}`;
    const more = others.length > 1 ? `, and ${others.length - 1} more` : "";
    const what = draft.isDownloaded ? "a copy of the downloaded" : "unsaved";
    part("#draft-text").textContent =
      `This browser has ${what} rules${name} from ${new Date(draft.time).toLocaleString()}${more}.`;
  }
}
