/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** What a failure would break. Nothing here changes the network. */
import {button, byId, el, onClick} from '../core/dom.js';
import {count, counted, percent, rate} from '../core/format.js';
import {ordered, rpc} from '../core/restconf.js';
import {attempt, badge, bullets, figures, notice, rows, table} from '../core/widgets.js';
import {runJob} from '../data/jobs.js';
import {byLink} from '../data/network.js';
import {emit, isLive, on, setScene, state} from '../data/store.js';
import {titleOf} from './links.js';

/** @typedef {import('../core/types.js').Impact} Impact */

export function startFailures() {
  onClick('rank', control => attempt(control, byId('ranking'), rank));
  on(['chosen'], () => byId('ranking').replaceChildren());
}

function demandSource() {
  return {'demand-source': isLive() ? 'measured' : 'configured'};
}

/**
 * Shows the network without one cable, in the panel and on the map.
 *
 * @param {import('../data/cables.js').Cable} cable
 */
export async function whatIf(cable) {
  const before = state.scenes.links;
  const answer = await rpc('wayline-planning:simulate-failures', {
    'network': state.network, ...demandSource(), 'fail-link': cable.links.map(link => link.id), 'with-loads': true,
  }, state.signal);
  if (state.scenes.links !== before) {
    return;
  }
  /** @type {Impact} */
  const impact = answer.failure[0];
  const affected = ordered(impact['affected-intent']);
  const total = hurt(impact) + (impact['moved-intent-count'] ?? 0);
  const worst = state.links.get(impact['worst-link'] ?? '');
  setScene('links', {link: cable.id, loads: byLink(impact['link-load']), caption: `What if ${titleOf(cable)} fails`});
  byId('impact').replaceChildren(el('div',
    el('div.title', el('h3', 'If it fails'), button('button.link', () => emit('pick-link', cable.id), 'Back to now')),
    figures(['Worst link', percent(impact['max-utilization'])], ['Cut off', rate(impact['lost-demand-kbps'] ?? 0)],
      ['Intents hurt', count(hurt(impact))]),
    worst && el('p', `The worst link would be ${worst.source} → ${worst.destination}, with `
      + `${counted(impact['overloaded-link-count'] ?? 0, 'link')} over capacity. `
      + `Today's worst is at ${percent(answer.present['max-utilization'])}.`),
    total === 0 ? el('p.muted', 'No intent is affected.') : rows(affected, ({kind, name, effect, reason}) =>
      button('button', () => emit('pick-intent', {kind, name}),
        el('span.title', el('strong', name), badge(effect)), el('small', reason))),
    total > affected.length && el('p.muted', `The worst ${affected.length} of ${counted(total, 'intent')}.`),
    answer.warning && notice('warn', 'Assumed:', bullets(answer.warning)),
    el('h3', 'As it is now')));
}

async function rank() {
  const input = {...demandSource(), 'each': ['link'], 'max-failures': 8, 'max-intents': 0};
  const answer = await runJob('simulate-failures', 'get-simulation', input, byId('ranking'));
  /** @type {Impact[]} */
  const failures = ordered(answer.failure);
  byId('ranking').replaceChildren(
    el('div.title', el('h3', `The worst of ${counted(answer['failure-count'] ?? 0, 'failure')}`),
      button('button.link', () => byId('ranking').replaceChildren(), 'Close')),
    table(['If this fails', 'Cut off', 'Intents hurt', 'Worst link'], failures.map(failure => [
      button('button.link', () => emit('pick-link', failure.name), failure.name),
      rate(failure['lost-demand-kbps'] ?? 0), count(hurt(failure)), percent(failure['max-utilization']),
    ])));
}

/**
 * Counts the intents that break or miss their bound.
 *
 * @param {Impact} impact
 */
function hurt(impact) {
  return (impact['broken-intent-count'] ?? 0) + (impact['missed-bound-intent-count'] ?? 0);
}
