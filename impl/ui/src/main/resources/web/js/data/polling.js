/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Keeps the page current without being a load on the controller. */
import {RestconfError} from '../core/restconf.js';
import {emit, on} from './store.js';

const LEAST_PAUSE_MS = 2000;
const MOST_PAUSE_MS = 30_000;
/** The controller acts on a write just after it answers, so a second look follows soon. */
const SECOND_LOOK_MS = 400;
/** A round that took long earns a pause this many times as long. */
const BACK_OFF = 6;

/** @type {(() => Promise<unknown>)[]} */
const readers = [];
let hurried = 0;
let wake = () => {};

/** @param {() => Promise<unknown>} reader runs in every round, after those added before it */
export function poll(reader) {
  readers.push(reader);
}

/** Starts a round now. */
export function refresh() {
  hurried = 2;
  wake();
}

export async function startPolling() {
  on(['chosen'], refresh);
  document.addEventListener('visibilitychange', () => wake());
  for (;;) {
    const began = performance.now();
    hurried = Math.max(0, hurried - 1);
    if (!document.hidden && !await round()) {
      return;
    }
    const earned = Math.min(MOST_PAUSE_MS, Math.max(LEAST_PAUSE_MS, BACK_OFF * (performance.now() - began)));
    await new Promise(resolve => {
      wake = () => resolve(undefined);
      setTimeout(wake, [earned, SECOND_LOOK_MS, 0][hurried]);
    });
  }
}

/** Tells whether to go on. After a refused login, each request would make the browser ask again. */
async function round() {
  try {
    for (const reader of readers) {
      await reader();
    }
    emit('connection', undefined);
  } catch (error) {
    if (!(error instanceof DOMException && error.name === 'AbortError')) {
      emit('connection', error);
    }
    return !isRefusal(error);
  }
  return true;
}

/** @param {unknown} error */
export function isRefusal(error) {
  return error instanceof RestconfError && [401, 403].includes(error.status);
}
