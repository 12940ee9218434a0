"use strict";

/**
 * All that undo and the address restore. `choices` are the user's, or a counterexample's; after them the engine
 * heads for a failure if it can. `position` is the number of actions taken, or AT_END.
 * @typedef {{figure: Figure, start: number, choices: number[], position: number, follows: boolean}} Scene
 */

/**
 * A scene to go back to. If a rule was added then, also the text to go back to, and the one to go back from.
 * @typedef {{scene: Scene, rules?: {from: string, to: string}}} Memento
 * @typedef {object} StageOwner
 * @property {Editor} editor
 * @property {() => void} changed
 * @property {(game: {figure: Figure, start: number, choices: number[]}) => void} fails from that start
 */

const AT_END = Number.MAX_SAFE_INTEGER;

/** @type {Scene} a tree, which is in every class */
const FIRST_SCENE = {
  figure: {
    names: ["0", "1", "2", "3", "4", "5"],
    edges: [[0, 2], [1, 2], [2, 3], [3, 4], [3, 5]],
    places: [[0, 0], [0, 1.6], [1, 0.8], [2.3, 0.8], [3.3, 0], [3.3, 1.6]],
  },
  start: 2,
  choices: [],
  position: 0,
  follows: true,
};

/** One graph and an execution on it, with their history. */
class Stage {
  /** @param {StageOwner} owner */
  constructor(owner) {
    this.owner = owner;
    this.scene = FIRST_SCENE;
    /** @type {{past: Memento[], future: Memento[]}} */
    this.history = {past: [], future: []};
    /** @type {Map<string, Figure>} each graph as it was last laid out, for when it returns as a counterexample */
    this.layouts = new Map();
    /** @type {string | null} null while there are none that can run */
    this.rules = null;
    /** Whether the player's execution is that of the present rules and scene. */
    this.isCurrent = false;
    this.missingRule = "";
    this.channels = {play: new Channel(), layout: new Channel()};
    this.drawing = new Drawing(part("#graph"), [380, 320]);
    this.classes = new ClassPanel(this.drawing);
    this.player = new Player(part("#controls"), (play, position) => this.showStep(play, position));
    this.canvas = new Canvas(this.drawing, {
      figure: () => this.scene.figure,
      edit: (figure, deleted) => this.edit(figure, deleted),
      pick: (node) => this.go(node),
    });
    this.starts = new StartPanel(this.canvas, () => this.scene, (start) => {
      this.change({start, choices: [], position: 0, follows: false});
      this.setDrawing(false);
    }, (start) => owner.fails({figure: this.scene.figure, start, choices: []}));
    this.steps = new StepPanel(() => this.game(), (position) => this.player.show(position));
    this.adversary = new AdversaryPanel({
      go: (node) => this.go(node),
      addRule: (line) => this.isCurrent && this.addRule(line),
      showBadges: (verdicts, agent) => this.canvas.isDrawing || this.canvas.setBadges(verdicts, agent),
    });
    this.follows = /** @type {HTMLInputElement} */ (part("#follows"));
    this.connectButtons();
    this.enter(FIRST_SCENE, true);
  }

  connectButtons() {
    /** @type {Record<string, () => void>} */
    const actions = {
      "#mode-play": () => this.setDrawing(false),
      "#mode-draw": () => this.setDrawing(true),
      "#undo": () => this.travel("past", "future"),
      "#redo": () => this.travel("future", "past"),
      "#follows": () => this.change({follows: this.follows.checked}),
      "#new-graph": () => {
        this.load({names: ["0"], edges: [], places: [[0, 0]]});
        this.setDrawing(true);
      },
      "#tidy": () => this.channels.layout.ask("layout", {figure: this.scene.figure},
                                              {figure: (figure) => this.change({figure}, true)}),
    };
    for (const [selector, action] of Object.entries(actions)) part(selector).addEventListener("click", action);
  }

  /** @param {boolean} isDrawing */
  setDrawing(isDrawing) {
    this.canvas.isDrawing = this.classes.isDrawing = isDrawing;
    this.canvas.select(-1);
    part("#mode-draw").setAttribute("aria-pressed", String(isDrawing));
    part("#mode-play").setAttribute("aria-pressed", String(!isDrawing));
    part("#stage").classList.toggle("is-drawing", isDrawing);
    if (isDrawing) this.steps.setOpen(false);
    part("#playing").hidden = isDrawing;
    part("#drawing-help").hidden = !isDrawing;
    this.classes.light();
    this.canvas.setBadges(new Map());
    this.drawing.show(null, 0);
    this.player.load(this.player.play, this.scene.position);
    this.starts.draw();
  }

  /**
   * @param {string | null} rules
   * @param {string} whyNone if null; empty while that is about to change
   */
  setRules(rules, whyNone = "") {
    this.rules = rules;
    this.starts.check(this.rules);
    this.askPlay();
    if (whyNone !== "") this.dropPlay(whyNone);
  }

  /**
   * @param {Scene} scene
   * @param {boolean} refits the view
   */
  enter(scene, refits) {
    const old = this.scene;
    this.scene = scene;
    this.layouts.set(graphKey(scene.figure), scene.figure);
    this.channels.layout.cancel();
    this.follows.checked = scene.follows;
    part("#undo").toggleAttribute("disabled", this.history.past.length === 0);
    part("#redo").toggleAttribute("disabled", this.history.future.length === 0);
    const isOtherGraph = !isSameGraph(scene.figure, this.drawing.figure);
    if (isOtherGraph) this.dropPlay("");
    if (isOtherGraph || scene.figure !== old.figure) this.canvas.draw(scene.figure);
    if (refits || (isOtherGraph && !this.canvas.isDrawing)) this.drawing.fit();
    if (isOtherGraph) {
      this.classes.classify(scene.figure);
      this.starts.check(this.rules);
    }
    this.classes.light();
    this.starts.draw();
    if (isOtherGraph || scene.start !== old.start || scene.choices !== old.choices) {
      this.askPlay();
    } else {
      this.player.show(scene.position);
    }
    this.owner.changed();
  }

  /**
   * @param {Partial<Scene>} changes which undo takes back
   * @param {boolean} refits
   */
  change(changes, refits = false) {
    this.history = {past: [...this.history.past.slice(-500), {scene: this.scene}], future: []};
    this.enter({...this.scene, ...changes}, refits);
  }

  /**
   * @param {"past" | "future"} from
   * @param {"past" | "future"} to
   */
  travel(from, to) {
    const memento = this.history[from].pop();
    if (memento === undefined) return;
    const {editor} = this.owner;
    // After further edits the rule stays, and is the editor's to undo.
    const rules = memento.rules !== undefined && memento.rules.from === editor.text ? memento.rules : undefined;
    this.history[to].push({
      scene: this.scene,
      rules: rules &&
        {
          from: rules.to, to: rules.from
        }
    });
    this.enter(memento.scene, !isSameGraph(memento.scene.figure, this.scene.figure) && !this.canvas.isDrawing);
    if (rules !== undefined) editor.replace(rules.to);
  }

  /** @param {string} line */
  addRule(line) {
    const before = this.owner.editor.text;
    this.change({});
    this.owner.editor.append(line);
    this.history.past[this.history.past.length - 1].rules = {from: this.owner.editor.text, to: before};
  }

  /** @param {Figure} figure a graph of the user's own */
  load(figure) {
    this.canvas.select(-1);
    this.change({figure, start: 0, choices: [], position: 0, follows: false}, true);
  }

  /**
   * @param {Figure} figure
   * @param {number} deleted the node that is gone, if one is
   */
  edit(figure, deleted = Infinity) {
    if (isSameGraph(figure, this.scene.figure)) return this.change({figure});
    const {start} = this.scene;
    this.change(
      {figure, start: start >= deleted ? Math.max(start - 1, 0) : start, choices: [], position: 0, follows: false});
  }

  /**
   * @param {Counterexample} counterexample
   * @param {boolean} isAsked or else it replaces no graph or game of the user's
   */
  showCounterexample({figure, play}, isAsked) {
    if (!isAsked && !this.scene.follows) return;
    const scene = {
      figure: this.layouts.get(graphKey(figure)) || figure,
      start: play.start,
      choices: choicesIn(play),
      position: AT_END,
      follows: true
    };
    const refits = scene.figure !== this.scene.figure;
    // Undo is for what the user did.
    if (isAsked)
      this.change(scene, refits);
    else
      this.enter(scene, refits);
    if (this.canvas.isDrawing) this.setDrawing(false);
    this.steps.setOpen(true);
  }

  /**
   * @param {{figure: Figure, start: number, choices: number[]}} game
   * @param {boolean} fails
   */
  showGame({figure, start, choices}, fails) {
    this.change({figure: this.layouts.get(graphKey(figure)) || figure, start, choices, position: fails ? AT_END : 0},
                true);
    this.setDrawing(false);
    this.steps.setOpen(true);
  }

  /** @param {number} node where the user sends the agent */
  go(node) {
    const {play, position} = this.player;
    if (!this.isCurrent || play === null || position >= play.steps.length) return;
    const step = play.steps[position];
    if (step.choices.includes(node)) {
      this.change({choices: [...choicesIn(play, position), node], position: position + 1, follows: false});
    } else if (node === step.next) {
      this.change({position: position + 1});
    }
  }

  /** @returns {Game | null} what the player shows, with every choice fixed */
  game() {
    const {play} = this.player;
    if (!this.isCurrent || play === null || this.rules === null) return null;
    return {rules: this.rules, figure: this.scene.figure, start: play.start, choices: choicesIn(play)};
  }

  /** @param {boolean} isCurrent */
  setCurrent(isCurrent) {
    this.isCurrent = isCurrent;
    part("#stage").classList.toggle("is-stale", !isCurrent && this.player.play !== null);
    this.owner.changed();
  }

  /** @param {string} why */
  dropPlay(why) {
    this.player.load(null, 0);
    this.setCurrent(false);
    this.drawing.show(null, 0);
    this.adversary.clear(why);
    this.steps.load([], false);
    this.owner.editor.light(0);
  }

  askPlay() {
    this.channels.play.cancel();
    this.adversary.channel.cancel();
    this.steps.channel.cancel();
    if (!this.canvas.isDrawing) this.canvas.setBadges(new Map());
    this.setCurrent(false);
    if (this.rules === null) return;
    const {figure, start, choices} = this.scene;
    this.channels.play.ask("play", {rules: this.rules, figure, start, choices}, {
      game: ({play, table, missingRule}) => {
        this.missingRule = missingRule;
        this.setCurrent(true);
        this.steps.load(table, play.failure !== "");
        this.player.load(play, this.scene.position);
        if (play.failure !== "") this.owner.fails({figure, start, choices: choicesIn(play)});
      },
      error: (text) => this.dropPlay(`No execution: ${text}.`),
    });
  }

  /**
   * @param {Play} play
   * @param {number} position
   */
  showStep(play, position) {
    const game = this.game();
    const step = position < play.steps.length && !this.canvas.isDrawing ? play.steps[position] : null;
    const former = this.drawing.agent;
    this.drawing.show(this.canvas.isDrawing ? null : play, position);
    const {agent, figure} = this.drawing;
    if (agent >= 0 && agent !== former) this.canvas.zoom.reveal(figure.places[agent]);
    this.drawing.nodes.forEach((node, index) => node.classList.toggle(
                                 "next", step !== null && (index === step.next || step.choices.includes(index))));
    if (game === null) return;
    this.scene = {...this.scene, position: position < play.steps.length ? position : AT_END};
    this.adversary.show(game, play, position,
                        {missingRule: this.missingRule, startHolds: this.starts.holds(play.start)});
    // The end of a failure keeps its last step lit.
    const lit = play.failure === "" ? position : Math.min(position, play.steps.length - 1);
    const cause = (position === play.steps.length && play.brokenLemma) || play.steps[lit];
    this.owner.editor.light(cause === undefined || this.canvas.isDrawing ? 0 : cause.line);
    this.steps.show(lit);
    this.owner.changed();
  }
}
