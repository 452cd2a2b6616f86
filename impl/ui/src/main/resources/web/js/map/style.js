/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The map's style sheet. Sizes shrink as the zoom grows, so that zooming in makes room and not bigger dots. */
import {WIDTHS} from './scale.js';

/** @typedef {import('cytoscape').EdgeSingular} Edge */

/** With more nodes than this in view, only those that matter have their names. */
export const MOST_NAMES = 70;

/**
 * @param {number} zoom
 * @param {number} nodeCount
 */
export function styleSheet(zoom, nodeCount) {
  const theme = getComputedStyle(document.body);
  const color = (/** @type {string} */ name) => theme.getPropertyValue(`--${name}`).trim();
  const px = (/** @type {number} */ size) => size / zoom;
  const crowded = nodeCount / zoom ** 1.7 > MOST_NAMES;
  const thin = crowded ? 0.45 : 1;
  const text = {
    'font-family': theme.fontFamily.replaceAll('"', ''), 'font-size': px(12), 'color': color('ink'),
    'text-outline-color': color('canvas'), 'text-outline-width': px(2.5),
  };
  const dot = (/** @type {number} */ size) => ({width: px(size), height: px(size)});
  /** @type {Record<string, import('cytoscape').Css.Node | import('cytoscape').Css.Edge>} */
  const rules = {
    'node': {
      ...text, ...dot(crowded ? 7 : 13), 'label': crowded ? '' : 'data(label)', 'text-margin-y': px(-4),
      'background-color': color('surface'), 'border-color': color('muted'), 'border-width': px(crowded ? 1.2 : 2),
      'overlay-opacity': 0,
    },
    'edge': {'curve-style': 'straight', 'width': px(2 * thin), 'line-color': color('unknown'), 'overlay-opacity': 0},
    'edge[bend != 0]': {
      'curve-style': 'unbundled-bezier', 'control-point-weights': 0.5,
      'control-point-distances': (/** @type {Edge} */ edge) => px(edge.data('bend')),
    },
    'edge:loop': {'curve-style': 'bezier', 'control-point-step-size': px(30)},
    ...Object.fromEntries(WIDTHS.map((width, step) => [
      `edge.step-${step}`, {'width': px(width * thin), 'line-color': color(`step-${step}`), 'z-index': step},
    ])),
    'edge.down': {
      ...text, 'width': px(2), 'line-color': color('muted'), 'line-style': 'dashed', 'label': '✕',
      'line-dash-pattern': [px(2), px(4)], 'color': color('bad'), 'font-size': px(18), 'z-index': 5,
    },
    'edge.faded': {'line-opacity': crowded ? 0.15 : 0.3},
    'edge.picked, edge.hovered': {
      'underlay-color': color('accent'), 'underlay-opacity': 0.25, 'underlay-padding': px(8), 'z-index': 6,
    },
    'edge.route': {
      ...text, 'label': 'data(label)', 'font-size': px(11), 'font-weight': 'bold', 'width': px(4), 'z-index': 8,
      'events': 'no', 'target-arrow-shape': 'triangle', 'arrow-scale': Math.min(1, px(1)),
      'line-color': (/** @type {Edge} */ edge) => color(edge.data('color')),
      'target-arrow-color': (/** @type {Edge} */ edge) => color(edge.data('color')),
    },
    'edge.route.dashed': {
      'width': px(2), 'line-style': 'dashed', 'line-dash-pattern': [px(7), px(4)], 'z-index': 7,
      'target-arrow-shape': 'none',
    },
    'node.faded': {'opacity': 0.5, ...nodeCount > MOST_NAMES && {label: ''}},
    'node.named, node.hovered': {'label': 'data(label)', 'z-index': 1, 'opacity': 1, ...dot(13)},
    'node.marked, node.found': {
      ...dot(17), 'label': 'data(label)', 'font-weight': 'bold', 'z-index': 2, 'background-color': color('route'),
      'border-color': color('surface'), 'border-width': px(2), 'opacity': 1,
    },
    'node.found': {'background-color': color('ink')},
  };
  return Object.entries(rules).map(([selector, style]) => ({selector, style}));
}
