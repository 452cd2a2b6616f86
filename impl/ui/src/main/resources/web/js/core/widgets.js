/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The small parts that the panels share. */
import {el, set} from './dom.js';
import {ago, count} from './format.js';

/** @typedef {import('./dom.js').Child} Child */

const TONES = {
  good: ['up', 'moved'],
  warn: ['degraded', 'installing', 'deleting', 'syncing', 'connecting', 'standby', 'misses-bound'],
  bad: ['no-path', 'failed', 'down', 'refused', 'silent', 'broken'],
};

/** @param {string | undefined} state */
export function toneOf(state) {
  return Object.entries(TONES).find(([, states]) => states.includes(state ?? ''))?.[0] ?? 'plain';
}

/** @param {string | undefined} state */
export function badge(state) {
  return el(`span.badge.${toneOf(state)}`, state?.replace('-', ' ') ?? 'pending');
}

/**
 * @param {string} tone good, warn, bad or plain
 * @param {string} title
 * @param {...Child} details
 */
export function notice(tone, title, ...details) {
  return el(`div.notice.${tone}`, el('div', el('strong', title), ' ', ...details));
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/** @param {unknown} error */
export function problem(error) {
  return set(notice('bad', 'That did not work.', sentence(messageOf(error))), {role: 'alert'});
}

/** @param {string | undefined} text which may begin with a name, whose case must stay */
export function sentence(text) {
  return text && el('div', text);
}

/** @param {string[] | undefined} items */
export function bullets(items) {
  return items?.length ? el('ul', ...items.map(item => el('li', item))) : undefined;
}

/**
 * @param {string} title
 * @param {string} advice
 */
export function empty(title, advice) {
  return el('div.empty', el('strong', title), advice);
}

/**
 * @param {Child[]} headings
 * @param {Child[][]} cells
 */
export function table(headings, cells) {
  return el('table', el('thead', el('tr', ...headings.map(heading => el('th', heading)))),
    el('tbody', ...cells.map(row => el('tr', ...row.map(cell => el('td', cell))))));
}

/** @param {...[string, string]} items each a label and its value */
export function figures(...items) {
  return el('div.figures', ...items.map(([label, value]) => el('div', el('small', label), el('strong', value))));
}

/**
 * Lists the first of many items, so that thousands cost no more to show than a few.
 *
 * @template T
 * @param {T[]} items
 * @param {(item: T) => Child} show
 * @param {string} [advice] how to reach the others
 */
export function rows(items, show, advice = '') {
  const shown = items.slice(0, 100);
  return el('div', el('ul.rows', ...shown.map(item => el('li', show(item)))),
    shown.length < items.length && el('p.muted', `The first ${shown.length} of ${count(items.length)}. ${advice}`));
}

/**
 * Returns a sample of a line of the map.
 *
 * @param {string} color a variable of the theme
 * @param {string} [line] its CSS width and style
 */
export function key(color, line = '4px solid') {
  const sample = el('span.key');
  sample.style.borderTop = `${line} var(--${color})`;
  return sample;
}

/**
 * Returns how long ago something was.
 *
 * @param {string | undefined} time
 */
export function age(time) {
  return time && set(el('time', ago(time)), {datetime: time, title: new Date(time).toLocaleString()});
}

/**
 * Runs what a button does, once at a time, and shows a failure in the given place.
 *
 * @param {HTMLElement} control
 * @param {HTMLElement} place
 * @param {() => Promise<unknown>} work
 */
export async function attempt(control, place, work) {
  if (control.hasAttribute('aria-busy')) {
    return;
  }
  set(control, {'aria-busy': true});
  place.replaceChildren();
  try {
    await work();
  } catch (error) {
    if (!(error instanceof DOMException && error.name === 'AbortError')) {
      place.replaceChildren(problem(error));
    }
  } finally {
    control.removeAttribute('aria-busy');
  }
}
