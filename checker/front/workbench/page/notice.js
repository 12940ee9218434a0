"use strict";

let noticeTimer = 0;

/**
 * Shows a message in the header for a while.
 * @param {string} text
 * @param {string} kind
 * @param {string} topic by which it can be retracted
 */
function tell(text, kind = "faint", topic = "") {
  const notice = withAttributes(part("#notice"), {class: kind, "data-topic": topic});
  notice.textContent = text;
  window.clearTimeout(noticeTimer);
  noticeTimer = window.setTimeout(() => notice.replaceChildren(), 15000);
}

/**
 * @param {string} text
 * @param {string} topic
 */
function warn(text, topic = "") {
  tell(text, "violated", topic);
}

/** @param {string} topic whose cause is gone */
function retract(topic) {
  if (part("#notice").dataset.topic === topic) part("#notice").replaceChildren();
}
