/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The map: keeps the drawing current, and turns the pointer and the toolbar into events. */
import cytoscape from '../../lib/cytoscape.esm.min.mjs';
import {byId, el, onClick, typed, update} from '../core/dom.js';
import {emit, on, scene, state} from '../data/store.js';
import {drawNetwork, drawScene, nodeId} from './drawing.js';
import {MARGIN, extent, place} from './layout.js';
import {showLegend, showToolbar} from './legend.js';
import {metric} from './scale.js';
import {MOST_NAMES, styleSheet} from './style.js';

const ZOOM_STEP = 1.6;
const SETTLE_MS = 120;

const cy = cytoscape({
  container: byId('map'), minZoom: 0.2, maxZoom: 40, autounselectify: true, boxSelectionEnabled: false,
});
let drawn = {nodes: '', cables: ''};
let geographic = true;
/** Whether the view is still the one that shows everything, and should stay so when the window changes. */
let fitted = true;
let approached = '';

export function startMap() {
  on(['chosen', 'topology'], redraw);
  on(['loads', 'scene', 'tab', 'metric'], repaint);
  on(['scene'], approach);
  on(['theme'], restyle);
  cy.on('viewport', () => {
    fitted = false;
  });
  // Cytoscape's own observer lags, and the nodes would jump from under the pointer.
  new ResizeObserver(() => {
    cy.resize();
    if (fitted) {
      fit();
    }
  }).observe(byId('map'));
  let settling = 0;
  cy.on('zoom', () => {
    clearTimeout(settling);
    settling = setTimeout(restyle, SETTLE_MS);
  });
  followPointer();
  followToolbar();
}

function redraw() {
  const now = {
    nodes: JSON.stringify(state.nodes),
    cables: JSON.stringify(state.cables.map(({id, links}) => [id, links[0].source, links[0].destination])),
  };
  if (now.nodes !== drawn.nodes || now.cables !== drawn.cables) {
    const unlinked = cy.edges().length < cy.nodes().length - 1;
    drawNetwork(cy);
    // One link more must not shuffle the map, but discovery finds nodes first and their links later.
    if (state.nodes.length > 0 && (now.nodes !== drawn.nodes || unlinked && !geographic)) {
      cy.resize().zoom(1);
      restyle();
      geographic = place(cy);
      fit();
    }
    update(byId('nodes'), ...state.nodes.map(node => new Option(undefined, node.id)));
    drawn = now;
  }
  repaint();
}

function repaint() {
  drawScene(cy);
  showLegend(geographic);
  showToolbar();
}

function restyle() {
  cy.style(styleSheet(cy.zoom(), state.nodes.length));
}

function fit() {
  frame(cy.nodes(), MARGIN, 2);
  fitted = true;
}

/** In a crowded network, moves in on the path or the link that a tab has begun to show. */
function approach() {
  const subject = cy.nodes('.named');
  const ids = subject.map(node => node.id()).join();
  if (state.nodes.length > MOST_NAMES && ids !== approached && !scene().caption) {
    frame(subject, 2 * MARGIN, 4);
  }
  approached = ids;
}

/**
 * @param {import('cytoscape').NodeCollection} nodes
 * @param {number} margin
 * @param {number} mostZoom
 */
function frame(nodes, margin, mostZoom) {
  if (nodes.nonempty()) {
    const box = extent(nodes);
    const zoom = Math.max(cy.minZoom(),
      Math.min(mostZoom, (cy.width() - 2 * margin) / box.width, (cy.height() - 2 * margin) / box.height));
    cy.viewport({zoom, pan: {x: cy.width() / 2 - box.x * zoom, y: cy.height() / 2 - box.y * zoom}});
  }
}

function followPointer() {
  const tooltip = byId('tooltip');
  cy.on('tap', 'node', event => emit('pick-node', event.target.data('name')));
  cy.on('tap', 'edge', event => emit('pick-link', event.target.data('cable')));
  cy.on('mouseover', 'node, edge', ({target, renderedPosition}) => {
    target.addClass('hovered');
    byId('map').style.cursor = 'pointer';
    const links = state.cableOf.get(target.data('cable'))?.links ?? [];
    const {format, of} = metric();
    tooltip.replaceChildren(...links.map(link => el('div.title', el('span', `${link.source} → ${link.destination}`),
      el('strong', link.enabled === false ? 'down' : format(of(link))))));
    tooltip.style.left = `${Math.max(0, Math.min(renderedPosition.x + 14, cy.width() - 240))}px`;
    tooltip.style.top = `${byId('map').offsetTop + renderedPosition.y + 14}px`;
    tooltip.hidden = links.length === 0;
  });
  const leave = () => {
    cy.$('.hovered').removeClass('hovered');
    byId('map').style.cursor = '';
    tooltip.hidden = true;
  };
  cy.on('mouseout', 'node, edge', leave);
  byId('map').addEventListener('mouseleave', leave);
}

function followToolbar() {
  const zoom = (/** @type {number} */ factor) =>
    cy.zoom({level: cy.zoom() * factor, renderedPosition: {x: cy.width() / 2, y: cy.height() / 2}});
  onClick('zoom-in', () => zoom(ZOOM_STEP));
  onClick('zoom-out', () => zoom(1 / ZOOM_STEP));
  onClick('fit', fit);
  const choice = typed('metric', HTMLSelectElement);
  choice.addEventListener('change', () => {
    state.metric = choice.value;
    emit('metric');
  });
  byId('class').addEventListener('change', () => {
    state.trafficClass = typed('class', HTMLSelectElement).value;
    repaint();
  });
  const find = typed('find', HTMLInputElement);
  find.addEventListener('input', () => {
    cy.nodes().removeClass('found');
    const node = cy.getElementById(nodeId(find.value)).addClass('found');
    if (node.nonempty()) {
      cy.zoom(Math.max(cy.zoom(), Math.sqrt(state.nodes.length) / 6));
      cy.center(node);
    }
  });
}
