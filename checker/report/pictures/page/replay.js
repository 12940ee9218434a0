"use strict";

/** Runs the page that `crayon replay` writes. */
function startReplay() {
  /** @type {{figure: Figure, play: Play}} */
  const replay = JSON.parse(part("#replay").textContent || "");
  const drawing = new Drawing(part("#graph"));
  drawing.draw(replay.figure);
  drawing.fit();
  const rules = part("#rules");
  const player = new Player(part("#controls"), (play, position) => {
    drawing.show(play, position);
    const step = position < play.steps.length ? play.steps[position] : null;
    part("#action").textContent = step === null ? play.outcome : step.text;
    rules.querySelectorAll(".firing").forEach((row) => row.classList.remove("firing"));
    const lit = step || play.brokenLemma;
    if (lit === null || lit.line === 0) return;
    const row = part(`[data-line="${lit.line}"]`, rules);
    row.classList.add("firing");
    rules.scrollTop = row.offsetTop - rules.clientHeight / 2;
  });
  document.addEventListener("keydown", (event) => player.press(event));
  // "page.html#7" opens at step 7.
  player.load(replay.play, (parseInt(window.location.hash.slice(1), 10) || 1) - 1);
}

startReplay();
