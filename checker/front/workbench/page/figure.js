"use strict";

// Edits to a figure. Each gives a new one, so that the old can be kept for undo.

const MOST_NODES = 64;

/**
 * @param {Figure} figure
 * @param {Pair} place
 * @returns {Figure}
 */
function withNode(figure, place) {
  let number = figure.names.length;
  while (figure.names.includes(String(number))) ++number;
  return {...figure, names: [...figure.names, String(number)], places: [...figure.places, place]};
}

/**
 * Nodes that go by their numbers keep doing so.
 * @param {Figure} figure
 * @param {number} node
 * @returns {Figure}
 */
function withoutNode(figure, node) {
  const isNumbered = figure.names.every((name, index) => name === String(index));
  /** @type {(other: number) => number} */
  const moved = (other) => (other > node ? other - 1 : other);
  return {
    names: figure.names.filter((_, index) => index !== (isNumbered ? figure.names.length - 1 : node)),
    edges: figure.edges.filter((edge) => !edge.includes(node)).map(([a, b]) => [moved(a), moved(b)]),
    places: figure.places.filter((_, index) => index !== node),
  };
}

/**
 * @param {Figure} figure
 * @param {number} a
 * @param {number} b
 * @returns {Figure}
 */
function withEdgeToggled(figure, a, b) {
  const others = figure.edges.filter((edge) => !(edge.includes(a) && edge.includes(b)));
  return {
    ...figure,
    edges: others.length < figure.edges.length ? others : [...others, [Math.min(a, b), Math.max(a, b)]]
  };
}

/**
 * @param {Figure} figure
 * @param {number} node
 * @param {Pair} place
 * @returns {Figure}
 */
function withPlace(figure, node, place) {
  return {...figure, places: figure.places.map((old, index) => (index === node ? place : old))};
}

/**
 * @param {Figure} figure
 * @param {Pair} place
 * @param {number} distance
 * @param {number} ignored
 * @returns {number} a node this near, or -1
 */
function nodeNear(figure, [x, y], distance, ignored = -1) {
  return figure.places.findIndex((other, node) =>
                                   node !== ignored && Math.hypot(other[0] - x, other[1] - y) < distance);
}

/**
 * @param {Figure} figure
 * @param {number} node
 * @returns {Pair} the first place with room on a spiral round the node
 */
function freePlaceBy(figure, node) {
  const [x, y] = figure.places[node];
  for (let turn = 0;; ++turn) {
    const [radius, angle] = [1.2 + Math.floor(turn / 12), (turn * Math.PI) / 6];
    /** @type {Pair} */
    const place = [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    if (nodeNear(figure, place, 1) < 0) return place;
  }
}

/**
 * @param {Figure} figure
 * @returns {string} the same in any layout
 */
function graphKey(figure) {
  return JSON.stringify([figure.names, figure.edges.map(String).sort()]);
}

/**
 * @param {Figure} a
 * @param {Figure} b
 * @returns {boolean}
 */
function isSameGraph(a, b) {
  return graphKey(a) === graphKey(b);
}
