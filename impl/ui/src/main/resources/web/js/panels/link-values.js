/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** A link's values, each with where it comes from and how old it is. */
import {el} from '../core/dom.js';
import {count, delay, percent, rate, share} from '../core/format.js';
import {age, table} from '../core/widgets.js';
import {isLive, state, summary} from '../data/store.js';

/** @typedef {import('../core/types.js').Link} Link */

/**
 * @typedef {{label: string, leaf: string, format: (value: any) => string, quantity?: string, derived?: string}} Row
 * @type {Row[]}
 */
const ROWS = [
  {label: 'Utilization', leaf: 'utilization', format: percent, derived: 'load over capacity'},
  {label: 'Load', leaf: 'load-kbps', format: rate, quantity: 'load', derived: 'demands, reservations'},
  {label: 'Reserved', leaf: 'reserved-kbps', format: rate, derived: 'by intents'},
  {label: 'Capacity', leaf: 'capacity-kbps', format: rate},
  {label: 'Delay', leaf: 'delay-us', format: delay, quantity: 'delay'},
  {label: 'Jitter', leaf: 'jitter-us', format: delay, quantity: 'jitter'},
  {label: 'Loss', leaf: 'loss-ppm', format: share, quantity: 'loss'},
  {label: 'IGP metric', leaf: 'igp-metric', format: count},
  {label: 'TE metric', leaf: 'te-metric', format: count},
];

/** @param {Link[]} links the directions of one cable */
export function valuesOf(links) {
  /** @type {Record<string, unknown>[]} */
  const values = links.map(link => ({...state.loads.get(link.id), ...link}));
  return table(['', ...links.map(link => `To ${link.destination}`)],
    ROWS.filter(row => values.some(each => each[row.leaf] !== undefined)).map(row => [row.label,
      ...links.map((link, at) => el('div', row.format(values[at][row.leaf]),
        values[at][row.leaf] !== undefined && sourceOf(link, row)))]));
}

/**
 * @param {Link} link
 * @param {Row} row
 */
function sourceOf(link, {leaf, format, quantity, derived}) {
  const reading = link.reading?.find(each => each.quantity === quantity);
  if (state.overrides.get(link.id)?.[leaf] !== undefined) {
    return el('small', 'override', reading && `; measured ${format(reading.value)}, `, age(reading?.['measured-at']));
  }
  if (reading) {
    return el('small', `${reading.method ?? 'measured'}, `, age(reading['measured-at']), ' ',
      reading.stale && el('span.badge.warn', 'stale'));
  }
  const reported = isLive() ? `from ${summary()?.origin}` : 'imported';
  return el('small', quantity && isLive() ? `${reported}, not measured` : derived ?? reported);
}
