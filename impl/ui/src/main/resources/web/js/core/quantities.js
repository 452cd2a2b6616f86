/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Reads values as people type them. A unit is required, since a guessed one is wrong by a factor of a thousand. */

/**
 * @param {string} label
 * @param {string | undefined} text
 * @returns {number | undefined} microseconds
 */
export function parseDelay(label, text) {
  return parse(label, text, /^(\d*\.?\d+)\s*(us|µs|ms|s)$/i, {us: 1, µs: 1, ms: 1e3, s: 1e6}, '20 ms or 800 us');
}

/**
 * @param {string} label
 * @param {string | undefined} text
 * @returns {string | undefined} kilobits per second, as a uint64
 */
export function parseRate(label, text) {
  const pattern = /^(\d*\.?\d+)\s*([kKmMgGtT])(?:bps|bit|bit\/s|b\/s)?$/;
  return parse(label, text, pattern, {k: 1, m: 1e3, g: 1e6, t: 1e9}, '500M or 1.5G')?.toString();
}

/** @param {string | undefined} text from a field of type number */
export function parseNumber(text) {
  return text === undefined ? undefined : Number(text);
}

/**
 * @param {string} label
 * @param {string | undefined} text
 * @param {RegExp} pattern
 * @param {Record<string, number>} units
 * @param {string} examples
 */
function parse(label, text, pattern, units, examples) {
  if (text === undefined) {
    return undefined;
  }
  const match = pattern.exec(text.trim());
  if (!match) {
    throw new Error(`${label}: '${text}' is not a number with a unit, such as ${examples}.`);
  }
  return Math.round(Number(match[1]) * units[match[2].toLowerCase()]);
}
