/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Runs a planning job, with its progress and a way to stop it. */
import {button, el, set, update} from '../core/dom.js';
import {percent} from '../core/format.js';
import {rpc} from '../core/restconf.js';
import {attempt} from '../core/widgets.js';
import {state} from './store.js';

const PAUSE_MS = 300;

/**
 * @param {string} start the RPC that starts it
 * @param {string} get the RPC that follows it
 * @param {object} input
 * @param {HTMLElement} place where its progress shows
 * @returns {Promise<any>} its result; if it was stopped, what it had found
 */
export async function runJob(start, get, input, place) {
  const {network, signal} = state;
  const {job} = await rpc(`wayline-planning:${start}`, {network, ...input, background: true});
  const cancel = () => rpc('wayline-planning:cancel-job', {network, job});
  const progress = set(el('progress'), {'max': 100, 'aria-label': 'Progress'});
  const best = el('span.muted');
  place.replaceChildren(el('div.actions', progress, best, button('button', it => attempt(it, best, cancel), 'Stop')));
  try {
    for (;;) {
      const answer = await rpc(`wayline-planning:${get}`, {network, job}, signal);
      if (answer['job-state'] === 'failed') {
        throw new Error(answer.reason);
      }
      if (answer['job-state'] !== 'running') {
        return answer;
      }
      set(progress, {value: answer['progress-percent'] ?? 0});
      update(best, answer['max-utilization-so-far'] && `${percent(answer['max-utilization-so-far'])} so far`);
      await new Promise(resolve => setTimeout(resolve, PAUSE_MS));
    }
  } finally {
    place.replaceChildren();
    if (signal.aborted) {
      await cancel();
    }
  }
}
