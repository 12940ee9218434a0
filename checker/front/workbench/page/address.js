"use strict";

// The state goes after the #, which a browser never sends anywhere.

/** @typedef {{rules: string, scene: Scene}} State */

const STATE_PREFIX = "#state1=";
/** Browsers refuse an address that is much longer. */
const MOST_ADDRESS_LETTERS = 1e6;

/**
 * @param {string} text
 * @returns {string | null} its part from the # on, if it is an address. Mail may have broken, quoted or bracketed it.
 */
function fragmentIn(text) {
  const found = text.replace(/[\s<>]/g, "").match(new RegExp(`^(?:(?:http|file:)[^#]*)?(${STATE_PREFIX}.*)$`));
  return found && found[1];
}

/**
 * @param {State} state
 * @returns {string} the part of an address from the # on
 */
function fragmentOf(state) {
  // The format has a place for the version of the sender's file, which means nothing to anyone else.
  const json = JSON.stringify({...state, base: ""});
  const bytes = Array.from(new TextEncoder().encode(json), (byte) => String.fromCharCode(byte));
  return STATE_PREFIX + btoa(bytes.join("")).replace(/\+/g, "-").replace(/\//g, "_").replace(/=/g, "");
}

/**
 * @param {string} fragment
 * @returns {Promise<State | null>} null, with a warning, if it is damaged
 */
async function stateIn(fragment) {
  let trouble = "it is cut short or damaged";
  try {
    const code = fragment.split(STATE_PREFIX)[1].replace(/-/g, "+").replace(/_/g, "/");
    const bytes = Uint8Array.from(atob(code), (letter) => letter.charCodeAt(0));
    /** @type {State} */
    const state = JSON.parse(new TextDecoder("utf-8", {fatal: true}).decode(bytes));
    const {figure, start, choices, position, follows} = state.scene;
    let isSound = typeof state.rules === "string" && typeof follows === "boolean" && Array.isArray(choices) &&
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
