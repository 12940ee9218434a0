"use strict";

/** @typedef {{file: string, rules: string, base: string, time: number}} Draft */

/**
 * @param {string} key
 * @param {unknown} value null removes it
 * @returns {boolean} false if the browser refuses
 */
function store(key, value) {
  try {
    if (value === null)
      window.localStorage.removeItem(key);
    else
      window.localStorage.setItem(key, JSON.stringify(value));
    return true;
  } catch (error) {
    return false;
  }
}

/**
 * @param {string} key
 * @returns {unknown} null if there is nothing readable
 */
function recall(key) {
  try {
    return JSON.parse(window.localStorage.getItem(key) || "null");
  } catch (error) {
    return null;
  }
}

/** Keeps unsaved rules in the browser, and offers them back. Each visit has a draft of its own, so none overwrites another. */
class Drafts {
  /**
   * @param {string} file
   * @param {(draft: Draft) => void} restore
   */
  constructor(file, restore) {
    this.file = file;
    this.key = `draft:${Date.now()}:${Math.random()}`;
    /** @type {string | undefined} */
    this.offered = undefined;
    this.rules = "";
    this.hasWarned = false;
    part("#restore-draft").addEventListener("click", () => {
      const draft = this.draftAt(this.offered);
      if (draft !== null) restore(draft);
    });
    part("#discard-draft").addEventListener("click", () => {
      if (this.offered !== undefined) store(this.offered, null);
      this.offer();
    });
    /** Those of earlier visits, the latest first. */
    this.earlier = this.storedKeys().filter((key) => key.startsWith("draft:")).sort().reverse();
  }

  /** @returns {string[]} */
  storedKeys() {
    try {
      return Object.keys(window.localStorage);
    } catch (error) {
      return [];
    }
  }

  /**
   * @param {string | undefined} key
   * @returns {Draft | null} null unless it is one of this file
   */
  draftAt(key) {
    const draft = /** @type {Draft | null} */ (key === undefined ? null : recall(key));
    return draft !== null && draft.file === this.file && typeof draft.rules === "string" ? draft : null;
  }

  /**
   * Call after every edit and save.
   * @param {string} rules
   * @param {string} base
   * @param {boolean} isSaved
   */
  update(rules, base, isSaved) {
    this.rules = rules;
    const isSafe = store(this.key, isSaved ? null : {file: this.file, rules, base, time: Date.now()}) || isSaved;
    if (!isSafe && !this.hasWarned) warn("This browser keeps no draft, so save before you leave.");
    this.hasWarned = this.hasWarned || !isSafe;
    for (const key of this.earlier) {
      const draft = this.draftAt(key);
      if (isSafe && draft !== null && draft.rules === rules) store(key, null);
    }
    this.offer();
  }

  offer() {
    this.offered = this.earlier.find((key) => {
      const draft = this.draftAt(key);
      return draft !== null && draft.rules !== this.rules;
    });
    const draft = this.draftAt(this.offered);
    part("#draft").hidden = draft === null;
    if (draft !== null)
      part("#draft-text").textContent = `This browser has unsaved rules from ${new Date(draft.time).toLocaleString()}.`;
  }
}
