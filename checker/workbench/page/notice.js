"use strict";

let noticeTimer = 0;

/**
 * Shows a message in the header for a while.
 * @param {string} text
 * @param {string} kind
 */
function tell(text, kind = "faint") {
  const notice = part("#notice");
  notice.textContent = text;
  notice.className = kind;
  window.clearTimeout(noticeTimer);
  noticeTimer = window.setTimeout(() => notice.replaceChildren(), 15000);
}

/** @param {string} text */
function warn(text) {
  tell(text, "violated");
}
