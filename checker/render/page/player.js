"use strict";

/**
 * @typedef {{at: number, rule: number, paint: number, next: number, choices: number[], text: string}} Step
 * @typedef {{name: string, fill: string, ink: string}} Color
 * @typedef {{start: number, loopFrom: number | null, outcome: string, colors: Color[],
 *            places: [number, number][], steps: Step[]}} Replay
 */

/**
 * @param {string} selector
 * @param {ParentNode} parent
 * @returns {HTMLElement}
 */
function part(selector, parent = document) {
  const found = parent.querySelector(selector);
  if (found === null) throw new Error(`the page lacks ${selector}`);
  return /** @type {HTMLElement} */ (found);
}

/** @type {Replay} */
const replay = JSON.parse(part("#replay").textContent || "");
const last = replay.steps.length;
const slider = /** @type {HTMLInputElement} */ (part("#slider"));
const nodes = Array.from(document.querySelectorAll("#graph .node"));
const rules = Array.from(document.querySelectorAll("#rules tr"));
/** The number of actions taken. */
let position = 0;
/** @type {number | null} */
let timer = null;

/** @param {Step | undefined} step the action about to be taken */
function drawNodes(step) {
  const colors = nodes.map(() => 0);
  const visited = new Set([replay.start]);
  let agent = replay.start;
  for (const taken of replay.steps.slice(0, position)) {
    colors[taken.at] = taken.paint;
    agent = taken.next;
    visited.add(agent);
  }
  nodes.forEach((node, index) => {
    const color = replay.colors[colors[index]];
    part(".disc", node).setAttribute("fill", `#${color.fill}`);
    part(".color", node).setAttribute("fill", `#${color.ink}`);
    part(".color", node).textContent = color.name;
    node.classList.toggle("agent", index === agent);
    node.classList.toggle("unvisited", !visited.has(index));
    node.classList.toggle("choice", step !== undefined && step.choices.includes(index));
  });
}

/** @param {Step | undefined} step */
function drawMove(step) {
  document.querySelectorAll("#graph .move").forEach((arrow) => arrow.remove());
  if (step === undefined || step.next === step.at) return;
  const arrow = document.createElementNS(nodes[0].namespaceURI, "line");
  const ends = [...replay.places[step.at], ...replay.places[step.next]];
  ["x1", "y1", "x2", "y2"].forEach((name, index) => arrow.setAttribute(name, String(ends[index])));
  arrow.setAttribute("class", "move");
  nodes[0].before(arrow);
}

/** @param {Step | undefined} step */
function lightRule(step) {
  rules.forEach((row, index) => row.classList.toggle("firing", step !== undefined && index === step.rule));
  if (step === undefined || step.rule < 0) return;
  const box = part("#rules");
  box.scrollTop = part(".firing").offsetTop - box.clientHeight / 2;
}

/** @param {number} wanted */
function show(wanted) {
  position = Math.max(0, Math.min(last, wanted));
  const step = position < last ? replay.steps[position] : undefined;
  drawNodes(step);
  drawMove(step);
  lightRule(step);
  slider.value = String(position);
  part("#counter").textContent = step ? `step ${position + 1} of ${last}` : "end";
  part("#action").textContent = step ? step.text : replay.outcome;
  if (replay.loopFrom === null) return;
  const loop = part("#loop");
  loop.hidden = false;
  loop.textContent = `loop: steps ${replay.loopFrom + 1} to ${last}`;
  loop.classList.toggle("inside", position >= replay.loopFrom);
}

/** At the end of a loop the configuration is the one at its beginning, so go on from there. */
function forward() {
  show(position === last && replay.loopFrom !== null ? replay.loopFrom + 1 : position + 1);
}

function togglePlay() {
  if (timer === null) {
    if (position === last && replay.loopFrom === null) show(0);
    timer = window.setInterval(() => {
      forward();
      if (position === last && replay.loopFrom === null) togglePlay();
    }, 800);
  } else {
    window.clearInterval(timer);
    timer = null;
  }
  part("#play").textContent = timer === null ? "Play" : "Pause";
}

/** @type {Map<string, () => void>} */
const keys = new Map([
  ["ArrowLeft", () => show(position - 1)],
  ["ArrowRight", forward],
  ["Home", () => show(0)],
  ["End", () => show(last)],
  [" ", togglePlay],
]);

document.addEventListener("keydown", (event) => {
  const command = keys.get(event.key);
  const pressesButton = event.key === " " && event.target instanceof HTMLButtonElement;
  if (command === undefined || pressesButton || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  command();
});
slider.addEventListener("input", () => show(Number(slider.value)));
part("#back").addEventListener("click", () => show(position - 1));
part("#forward").addEventListener("click", forward);
part("#play").addEventListener("click", togglePlay);

// "page.html#7" opens at step 7.
show((parseInt(window.location.hash.slice(1), 10) || 1) - 1);
