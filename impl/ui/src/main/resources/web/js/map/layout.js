/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Places the nodes: by their coordinates where most have them, and else by their links. */

/** @typedef {import('cytoscape').Core} Graph */
/** @typedef {import('cytoscape').NodeCollection} Nodes */

export const MARGIN = 48;
/** The force layout takes quadratic time, and beyond this would hold the page up. */
const MOST_FOR_FORCES = 600;
const GOLDEN_ANGLE = 2.4;

/**
 * @param {Graph} cy whose nodes have a latitude and a longitude or neither
 * @returns {boolean} whether the places are geographic
 */
export function place(cy) {
  const located = cy.nodes('[latitude]');
  const geographic = located.length > 1 && located.length >= cy.nodes().length / 2;
  if (geographic) {
    located.positions(node => mercator(node.data('latitude'), node.data('longitude')));
    stretch(cy, located, true);
    placeBeside(cy.nodes().not(located), located);
    separate(cy.nodes());
  } else {
    // Starting from rings, and not at random, keeps a network much the same from one visit to the next.
    cy.layout({name: 'concentric', fit: false}).run();
    if (cy.nodes().length <= MOST_FOR_FORCES) {
      cy.layout({
        name: 'cose', animate: false, fit: false, numIter: 400, coolingFactor: 0.985, idealEdgeLength: () => 60,
        nodeRepulsion: () => 400_000, edgeElasticity: () => 100, gravity: 20,
      }).run();
    }
    stretch(cy, cy.nodes(), false);
  }
  return geographic;
}

/**
 * Returns the centre and the size of what nodes span, whatever the size of their dots and names.
 *
 * @param {Nodes} nodes
 */
export function extent(nodes) {
  const [[x, width], [y, height]] = /** @type {const} */ (['x', 'y']).map(axis => {
    const [least, most] = [nodes.min(node => node.position(axis)).value, nodes.max(node => node.position(axis)).value];
    return [(least + most) / 2, Math.max(1e-6, most - least)];
  });
  return {x, y, width, height};
}

/**
 * @param {number} latitude
 * @param {number} longitude
 */
function mercator(latitude, longitude) {
  const radians = Math.max(-85, Math.min(85, latitude)) * Math.PI / 180;
  return {x: longitude * Math.PI / 180, y: -Math.asinh(Math.tan(radians))};
}

/**
 * Spreads nodes over the map's area, so that sizes are in pixels while all of it shows.
 *
 * @param {Graph} cy
 * @param {Nodes} nodes
 * @param {boolean} keepShape
 */
function stretch(cy, nodes, keepShape) {
  const {width, height} = extent(nodes);
  const wide = Math.max(200, cy.width() - 2 * MARGIN) / width;
  const high = Math.max(200, cy.height() - 2 * MARGIN) / height;
  const even = Math.min(wide, high);
  const most = keepShape ? even : 1.6 * even;
  nodes.positions(node =>
    ({x: node.position('x') * Math.min(wide, most), y: node.position('y') * Math.min(high, most)}));
}

/**
 * Puts each node without coordinates among its neighbours that have a place.
 *
 * @param {Nodes} waiting
 * @param {Nodes} placed
 */
function placeBeside(waiting, placed) {
  while (waiting.nonempty()) {
    const reached = waiting.intersection(placed.neighborhood());
    const next = reached.nonempty() ? reached : waiting;
    next.positions(node => {
      const {x, y} = extent(reached.nonempty() ? node.neighborhood().intersection(placed).nodes() : placed);
      return {x, y};
    });
    placed = placed.union(next);
    waiting = waiting.not(next);
  }
}

/**
 * Fans out the nodes that share a site.
 *
 * @param {Nodes} nodes
 */
function separate(nodes) {
  /** @type {Map<string, number>} */
  const taken = new Map();
  nodes.positions(node => {
    const {x, y} = node.position();
    const site = `${Math.round(x / 8)} ${Math.round(y / 8)}`;
    const before = taken.get(site) ?? 0;
    taken.set(site, before + 1);
    const radius = 22 * Math.sqrt(before);
    return {x: x + radius * Math.cos(before * GOLDEN_ANGLE), y: y + radius * Math.sin(before * GOLDEN_ANGLE)};
  });
}
