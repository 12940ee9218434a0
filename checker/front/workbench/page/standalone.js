"use strict";

// What only the page with its own engine has.

/** The page as it came, before any script has touched it. */
const UNTOUCHED_PAGE = IS_STANDALONE ? /** @type {HTMLElement} */ (document.documentElement.cloneNode(true)) : null;

/** @returns {string} the state that this copy of the page was sent with, as in an address; or empty */
function sentFragment() {
  return IS_STANDALONE ? part("#sent").textContent || "" : "";
}

/** @param {() => {name: string, state: State}} present */
function connectStandalone(present) {
  if (UNTOUCHED_PAGE === null) return;
  part("#send").hidden = part("#open-licences").hidden = false;
  part("#send").addEventListener("click", () => {
    const {name, state} = present();
    // A fragment has only letters, digits, - and _ after its prefix, so nothing in it can become markup.
    part("#sent", UNTOUCHED_PAGE).textContent = fragmentOf(state);
    download(`${stemOf(name)}-workbench.html`, `<!DOCTYPE html>\n${UNTOUCHED_PAGE.outerHTML}`);
  });
  const dialog = /** @type {HTMLDialogElement} */ (part("#about"));
  part("#about-title").after(part("#licences"));
  part("#licences").hidden = false;
  part("#open-licences").addEventListener("click", () => dialog.showModal());
  part("#close-about").addEventListener("click", () => dialog.close());
}
