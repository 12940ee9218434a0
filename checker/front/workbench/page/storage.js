"use strict";

// What the browser keeps between visits, and shares between tabs.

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

/** @returns {string[]} */
function storedKeys() {
  try {
    return Object.keys(window.localStorage);
  } catch (error) {
    return [];
  }
}
