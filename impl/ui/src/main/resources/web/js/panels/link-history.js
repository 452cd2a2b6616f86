/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Charts of a link's recent measurements. */
import {el, set} from '../core/dom.js';
import {ago, delay, rate, share} from '../core/format.js';
import {key} from '../core/widgets.js';

/** @typedef {import('../core/types.js').Sample} Sample */

/** @type {{label: string, leaf: 'load-kbps' | 'delay-us' | 'loss-ppm', format: (value: number) => string}[]} */
const CHARTS = [
  {label: 'Load', leaf: 'load-kbps', format: rate},
  {label: 'Delay', leaf: 'delay-us', format: delay},
  {label: 'Loss', leaf: 'loss-ppm', format: share},
];
const COLORS = ['route', 'streaming'];

/**
 * @param {import('../core/types.js').Link[]} links the directions of one cable
 * @param {Sample[][]} samples those of each direction
 */
export function historyOf(links, samples) {
  const times = samples.flat().map(sample => Date.parse(sample.time));
  const [first, last] = [Math.min(...times), Math.max(...times)];
  if (!(last > first)) {
    return el('p.muted', 'There are not enough measurements yet.');
  }
  const charts = CHARTS.map(({label, leaf, format}) => {
    const series = samples.map(list => list.filter(sample => sample[leaf] !== undefined)
      .map(sample => ({x: (Date.parse(sample.time) - first) / (last - first), y: Number(sample[leaf])}))
      .sort((one, other) => one.x - other.x));
    const peak = Math.max(...series.flat().map(point => point.y));
    return peak >= 0 && el('div', el('p.title', el('span', label), el('small', `peak ${format(peak)}`)),
      chart(`${label}, with a peak of ${format(peak)}`, series, peak));
  });
  return el('div',
    el('div.title', ...links.map((link, at) =>
      el('span', key(COLORS[at], at === 0 ? '2px solid' : '2px dashed'), `To ${link.destination}`))),
    ...charts,
    el('div.title', ...[first, last].map(time => el('small', ago(new Date(time).toISOString())))));
}

/**
 * @param {string} label
 * @param {{x: number, y: number}[][]} series
 * @param {number} peak
 */
function chart(label, series, peak) {
  const svg = (/** @type {string} */ tag) => document.createElementNS('http://www.w3.org/2000/svg', tag);
  const frame = set(svg('svg'),
    {'class': 'chart', 'viewBox': '-1 -8 102 116', 'preserveAspectRatio': 'none', 'role': 'img', 'aria-label': label});
  frame.append(...series.map((points, at) => set(svg('polyline'), {
    'points': points.map(({x, y}) => `${x * 100},${100 - y / (peak || 1) * 100}`).join(' '),
    'stroke': `var(--${COLORS[at]})`,
    'stroke-dasharray': at === 0 ? 'none' : '5 3',
  })));
  return frame;
}
