/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Draws the store's network, and the open tab's scene, into a Cytoscape graph. */
import {scene, shownRoutes, state} from '../data/store.js';
import {isDown, metric, stepOf, valueOf} from './scale.js';

/** @typedef {import('cytoscape').Core} Graph */

/** How far apart, in pixels, the control points of parallel cables lie, and those of routes on one cable. */
const CABLE_GAP = 44;
const ROUTE_GAP = 20;

/**
 * Cytoscape has one space of ids for nodes and edges, while a node and a link may share a name.
 *
 * @param {string} name
 */
export function nodeId(name) {
  return `node ${name}`;
}

/**
 * Replaces the nodes and cables. Nodes that were there keep their places.
 *
 * @param {Graph} cy
 */
export function drawNetwork(cy) {
  const places = new Map(cy.nodes().map(node => [node.id(), {...node.position()}]));
  cy.elements().remove();
  cy.add([
    ...state.nodes.map(({id, latitude, longitude}) => ({
      position: places.get(nodeId(id)),
      data: {
        id: nodeId(id), name: id, label: id,
        ...latitude && longitude && {latitude: Number(latitude), longitude: Number(longitude)},
      },
    })),
    ...state.cables.map(({id, links, bend}) => ({
      data: {id: `cable ${id}`, cable: id, bend: bend * CABLE_GAP, ...endsOf(links[0])},
    })),
  ]);
}

/** @param {Graph} cy */
export function drawScene(cy) {
  const {marks = new Map(), link} = scene();
  const routes = shownRoutes();
  const limits = metric().limits();
  const picked = state.cableOf.get(link ?? '');
  const routed = routes.flatMap(route => route.links.flatMap(({id}) => state.links.get(id) ?? []));
  const named = new Set([...routed, ...picked?.links ?? []].flatMap(each => [each.source, each.destination]));
  cy.batch(() => {
    cy.remove('.route');
    for (const cable of state.cables) {
      const value = valueOf(cable);
      const look = isDown(cable) ? 'down' : value !== undefined && `step-${stepOf(value, limits)}`;
      const faded = routed.length > 0 && look !== 'down';
      restyle(cy.getElementById(`cable ${cable.id}`), [look, faded && 'faded', cable === picked && 'picked']);
    }
    for (const {id} of state.nodes) {
      const node = cy.getElementById(nodeId(id));
      const label = marks.get(id) ? `${id} (${marks.get(id)})` : id;
      restyle(node, [marks.has(id) && 'marked', named.has(id) ? 'named' : routed.length > 0 && 'faded',
        node.hasClass('found') && 'found']);
      if (node.data('label') !== label) {
        node.data('label', label);
      }
    }
    cy.add(routeEdges(routes));
  });
}

/**
 * Routes that share a cable lie side by side on it.
 *
 * @param {import('../core/types.js').Route[]} routes
 */
function routeEdges(routes) {
  /** @type {Map<string, number>} */
  const lanes = new Map();
  return routes.flatMap(({links, color, dashed}) => links.flatMap(({id, label = ''}) => {
    const link = state.links.get(id);
    const cable = state.cableOf.get(id);
    if (!link || !cable) {
      return [];
    }
    const lane = lanes.get(cable.id) ?? 0;
    lanes.set(cable.id, lane + 1);
    const offset = cable.bend * CABLE_GAP + Math.ceil(lane / 2) * (lane % 2 ? ROUTE_GAP : -ROUTE_GAP);
    const bend = link === cable.links[0] ? offset : -offset;
    return [{data: {...endsOf(link), color, label, bend}, classes: dashed ? 'route dashed' : 'route'}];
  }));
}

/** @param {import('../core/types.js').Link} link */
function endsOf(link) {
  return {source: nodeId(link.source), target: nodeId(link.destination)};
}

/**
 * @param {import('cytoscape').CollectionReturnValue} element
 * @param {(string | false)[]} classes
 */
function restyle(element, classes) {
  element.classes(classes.filter(Boolean).join(' '));
}
