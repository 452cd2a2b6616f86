/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Turns a link's values into the five steps of the map's colours. */
import {delay, percent, share} from '../core/format.js';
import {isLive, scene, state} from '../data/store.js';

/** @typedef {import('../core/types.js').Link} Link */
/** @typedef {import('../data/cables.js').Cable} Cable */

/**
 * @typedef {{label: string, format: (value?: string | number) => string, limits: () => number[],
 *   of: (link: Link) => string | number | undefined}} Metric
 */

/** The width of each step's line, which tells the steps apart without their colours. */
export const WIDTHS = [2, 3, 4, 5, 6.5];

/** @type {Record<string, Metric>} */
export const METRICS = {
  utilization: {
    label: 'Utilization', format: percent, limits: () => [0.25, 0.5, 0.75, 1],
    of: link => (scene().loads?.get(link.id) ?? (isLive() ? link : state.loads.get(link.id)))?.utilization,
  },
  delay: {label: 'Delay', format: delay, limits: delayLimits, of: link => link['delay-us']},
  loss: {label: 'Loss', format: share, limits: () => [10, 100, 1000, 10_000], of: link => link['loss-ppm']},
};

/** Returns the chosen metric. A what-if is always about utilization. */
export function metric() {
  return METRICS[scene().loads ? 'utilization' : state.metric];
}

/**
 * Returns the value of a cable's worse direction.
 *
 * @param {Cable} cable
 */
export function valueOf(cable) {
  const values = cable.links.map(metric().of).filter(value => value !== undefined).map(Number);
  return values.length > 0 ? Math.max(...values) : undefined;
}

/** @param {Cable} cable */
export function isDown(cable) {
  return cable.links.some(link => (scene().loads?.get(link.id)?.enabled ?? link.enabled) === false);
}

/**
 * @param {number} value
 * @param {number[]} limits
 */
export function stepOf(value, limits) {
  return limits.filter(limit => value >= limit).length;
}

/** Returns round, even limits that spread this network's links, whatever its few slowest. */
function delayLimits() {
  const delays = [...state.links.values()].map(link => link['delay-us'] ?? 0).sort((one, other) => one - other);
  const rough = Math.max(1, (delays[Math.floor(delays.length * 0.95)] ?? 0) / 5);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 2.5, 5].find(round => round * power >= rough) ?? 10);
  return [1, 2, 3, 4].map(times => times * step);
}
