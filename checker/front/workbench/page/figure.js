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
 * @param {Pair} place
 * @param {Pair} from
 * @param {Pair} to
 * @returns {number}
 */
function distanceToSegment([x, y], from, to) {
  const [right, down] = [to[0] - from[0], to[1] - from[1]];
  const along = ((x - from[0]) * right + (y - from[1]) * down) / (right * right + down * down || 1);
  const share = Math.max(0, Math.min(1, along));
  return Math.hypot(from[0] + share * right - x, from[1] + share * down - y);
}

/**
 * @param {Figure} figure
 * @param {number} node
 * @returns {Pair} for a new node near that one. If possible, no edge that the user may add will pass through a node.
 */
function freePlaceBy({places, edges}, node) {
  const clearance = 0.45;
  /** @type {(place: Pair, a: number, b: number) => boolean} */
  const wouldBlock = (place, a, b) => distanceToSegment(place, places[a], places[b]) < clearance;
  /** @type {(place: Pair, end: number) => boolean} */
  const wouldBeBlocked = (place, end) =>
    places.some((other, index) => index !== end && distanceToSegment(other, place, places[end]) < clearance);
  const nodes = [...places.keys()];
  /** @type {((place: Pair) => boolean)[]} the least important last */
  const faults = [
    (place) => places.some(([x, y]) => Math.hypot(x - place[0], y - place[1]) < 1),
    (place) => edges.some(([a, b]) => wouldBlock(place, a, b)) || wouldBeBlocked(place, node),
    (place) => nodes.some((a) => wouldBeBlocked(place, a) || nodes.some((b) => wouldBlock(place, a, b))),
  ];
  const [x, y] = places[node];
  /** @type {Pair[]} by the golden angle, so that no direction comes twice; far enough for room among the most nodes */
  const spiral = Array.from({length: 1000}, (_, turn) => {
    const [radius, angle] = [Math.sqrt(1.44 + turn / 8), 2.39996 * turn];
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
  return faults.reduce((left, hasFault) => {
    const better = left.filter((place) => !hasFault(place));
    return better.length > 0 ? better : left;
  }, spiral)[0];
}

/**
 * @param {number} corners
 * @returns {Pair[]} a regular polygon, wide enough that every diagonal clears the other corners
 */
function polygon(corners) {
  if (corners === 1) return [[0, 0]];
  const turn = 2 * Math.PI / corners;
  const radius = Math.max(0.6 / Math.sin(turn / 2), 0.5 / (1 - Math.cos(turn)));
  return Array.from({length: corners}, (_, at) => [radius * Math.sin(at * turn), -radius * Math.cos(at * turn)]);
}

/**
 * Nodes that nobody has placed share a polygon while it is legible. Others stay where they are.
 * @param {Figure} figure
 * @param {number} near
 * @returns {Figure}
 */
function withUnplacedNode(figure, near) {
  const mostCorners = 12;
  const nodes = figure.places.length;
  const grown = withNode(figure, freePlaceBy(figure, near));
  const isPolygon = nodes < mostCorners && String(figure.places) === String(polygon(nodes));
  return isPolygon ? {...grown, places: polygon(nodes + 1)} : grown;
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
