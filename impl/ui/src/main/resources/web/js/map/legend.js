/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Says what the map's colours and lines mean, below it and above it. */
import {byId, el, typed, update} from '../core/dom.js';
import {key} from '../core/widgets.js';
import {isLive, scene, shownRoutes, state} from '../data/store.js';
import {METRICS, WIDTHS, metric, valueOf} from './scale.js';

/** @param {boolean} geographic */
export function showLegend(geographic) {
  const {label, format, limits} = metric();
  const bounds = limits().map(format);
  const steps = WIDTHS.map((width, step) => el('span', key(`step-${step}`, `${width}px solid`),
    step === 0 ? `under ${bounds[0]}` : `from ${bounds[step - 1]}`));
  const unknown = state.cables.some(cable => valueOf(cable) === undefined);
  const routes = shownRoutes().map(route =>
    el('span', key(route.color, route.dashed ? '2px dashed' : '4px solid'), route.label));
  update(byId('legend'),
    el('div', el('strong', label), ...steps, unknown && el('span', key('unknown', '2px solid'), 'no value'),
      el('span', key('muted', '2px dotted'), 'down')),
    routes.length > 0 ? el('div', ...routes) : el('div.muted', note(geographic)));
}

/** Makes the controls above the map agree with what it shows. */
export function showToolbar() {
  const absence = state.loaded ? 'This network has no nodes yet' : 'Loading…';
  update(byId('caption'), state.nodes.length === 0 ? absence : scene().caption);
  const classes = (scene().routes ?? []).flatMap(route => route.class ?? []);
  update(byId('class'), ...classes.map(name => new Option(name)));
  typed('class', HTMLSelectElement).value = shownRoutes()[0]?.class ?? '';
  byId('class-choice').hidden = classes.length < 2;
  const choice = typed('metric', HTMLSelectElement);
  choice.disabled = scene().loads !== undefined;
  choice.value = choice.disabled ? 'utilization' : state.metric;
}

/** @param {boolean} geographic */
function note(geographic) {
  const parts = ['A line shows its worse direction.'];
  if (metric() === METRICS.utilization && !isLive()) {
    parts.push(state.loadProblem ? `Utilization is out of date: ${state.loadProblem}`
      : 'Utilization is demands plus reservations, over capacity.');
  }
  return [...parts, geographic ? '' : 'Nodes are placed by their links.'].join(' ');
}
