"use strict";

// The state goes after the #, which a browser never sends anywhere.

/** @typedef {{rules: string, base: string, scene: Scene}} State */

const STATE_PREFIX = "#state1=";

/**
 * @param {string} text
 * @returns {boolean}
 */
function isAddress(text) {
  return new RegExp(`^\\s*(http\\S*)?${STATE_PREFIX}\\S*\\s*$`).test(text);
}

/**
 * @param {State} state
 * @returns {string | null} null if browsers would refuse it as too long
 */
function addressOf(state) {
  const bytes = Array.from(new TextEncoder().encode(JSON.stringify(state)), (byte) => String.fromCharCode(byte));
  const code = btoa(bytes.join("")).replace(/\+/g, "-").replace(/\//g, "_").replace(/=/g, "");
  return code.length > 1e6 ? null : window.location.href.split("#")[0] + STATE_PREFIX + code;
}

/**
 * @param {string} address
 * @returns {Promise<State | null>} null, with a warning, if it is damaged
 */
async function stateIn(address) {
  let trouble = "it is cut short or damaged";
  try {
    const code = address.trim().split(STATE_PREFIX)[1].replace(/-/g, "+").replace(/_/g, "/");
    const bytes = Uint8Array.from(atob(code), (letter) => letter.charCodeAt(0));
    /** @type {State} */
    const state = JSON.parse(new TextDecoder("utf-8", {fatal: true}).decode(bytes));
    const {figure, start, choices, position, follows} = state.scene;
    let isSound = typeof state.rules === "string" && typeof state.base === "string" && typeof follows === "boolean" &&
      Array.isArray(choices) &&
      [start, position, ...choices].every((number) => Number.isInteger(number) && number >= 0) &&
      start < figure.names.length;
    await new Channel().ask("classes", {figure}, {
      error: (text) => {
        isSound = false;
        trouble = text;
      },
    });
    if (isSound) return state;
  } catch (error) {
    console.warn(error);
  }
  warn(`The address cannot be restored: ${trouble}.`);
  return null;
}
