/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Writes values in the units that people read. */

/** @typedef {string | number | undefined} Value */

const DIGITS = new Intl.NumberFormat('en', {maximumSignificantDigits: 3});
const WHOLE = new Intl.NumberFormat('en');

/** Orders names as people do: r2 before r10. */
export const byName = new Intl.Collator('en', {numeric: true}).compare;

/**
 * @param {Value} value
 * @param {string[]} units each a thousand times the one before
 */
function scaled(value, units) {
  if (value === undefined) {
    return '–';
  }
  const step = Math.min(units.length - 1, Math.floor(Math.log10(Math.max(1, Number(value))) / 3));
  return `${DIGITS.format(Number(value) / 1000 ** step)}\u00a0${units[step]}`;
}

/** @param {Value} us */
export function delay(us) {
  return scaled(us, ['µs', 'ms', 's']);
}

/** @param {Value} kbps */
export function rate(kbps) {
  return scaled(kbps, ['kbit/s', 'Mbit/s', 'Gbit/s', 'Tbit/s']);
}

/** @param {Value} ratio of which 1 is all */
export function percent(ratio) {
  return ratio === undefined ? '–' : `${WHOLE.format(Math.round(Number(ratio) * 1000) / 10)}%`;
}

/** @param {Value} ppm */
export function share(ppm) {
  return ppm === undefined ? '–' : `${DIGITS.format(Number(ppm) / 10_000)}%`;
}

/** @param {Value} value */
export function count(value) {
  return value === undefined ? '–' : WHOLE.format(Number(value));
}

/**
 * @param {number} value
 * @param {string} one
 * @param {string} [many]
 */
export function counted(value, one, many = `${one}s`) {
  return `${count(value)} ${value === 1 ? one : many}`;
}

/** @param {string} time */
export function ago(time) {
  const seconds = Math.max(0, (Date.now() - Date.parse(time)) / 1000);
  /** @type {[number, string][]} */
  const units = [[86_400, 'd'], [3600, 'h'], [60, 'min']];
  const [size, unit] = units.find(([least]) => seconds >= least) ?? [1, 's'];
  return `${Math.floor(seconds / size)}\u00a0${unit} ago`;
}
