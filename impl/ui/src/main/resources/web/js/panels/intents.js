/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The Intents tab: a searchable list, those in trouble first. */
import {button, byId, el, typed, update} from '../core/dom.js';
import {byName, count} from '../core/format.js';
import {badge, empty, rows, toneOf} from '../core/widgets.js';
import {KINDS} from '../data/kinds.js';
import {emit, on, state} from '../data/store.js';

/** @typedef {import('../core/types.js').Intent} Intent */

const search = typed('intent-search', HTMLInputElement);
/** @type {{intent: Intent, rank: number, text: string}[]} sorted once for each change, and not for each key */
let index = [];

export function startIntents() {
  search.addEventListener('input', showList);
  on(['chosen'], () => {
    search.value = '';
  });
  on(['chosen', 'intents'], () => {
    index = state.intents.map(intent => ({
      intent,
      rank: ['warn', 'bad'].indexOf(toneOf(intent.state)),
      text: [intent.name, KINDS[intent.kind].label, intent.source, intent.destination, intent.state, intent.reason]
        .join(' ').toLowerCase(),
    })).sort((one, other) => other.rank - one.rank || byName(one.intent.name, other.intent.name));
    const tone = ['plain', 'warn', 'bad'][(index[0]?.rank ?? -1) + 1];
    update(byId('intent-count'), index.length > 0 && el(`span.badge.${tone}`, count(index.length)));
    showList();
  });
}

function showList() {
  const words = search.value.toLowerCase().split(/\s+/);
  const matches = index.filter(({text}) => words.every(word => text.includes(word))).map(({intent}) => intent);
  /** @type {Map<string, number>} */
  const states = new Map();
  matches.forEach(({state: name = 'pending'}) => states.set(name, (states.get(name) ?? 0) + 1));
  if (index.length === 0) {
    update(byId('intent-list'), empty('No intents yet', 'Compute a path in the Path tab, and create it.'));
  } else if (matches.length === 0) {
    update(byId('intent-list'), empty('Nothing matches', 'Try a part of a name, a node, or a state such as no-path.'));
  } else {
    update(byId('intent-list'), el('p.muted', [...states].map(([name, sum]) => `${count(sum)} ${name}`).join(' · ')),
      rows(matches, row, 'Search for the others.'));
  }
}

/** @param {Intent} intent */
function row({kind, name, source, destination, state: status, reason}) {
  return button('button', () => emit('pick-intent', {kind, name}),
    el('span.title', el('strong', name), badge(status)),
    el('small', `${KINDS[kind].label} · ${source} → ${destination}`),
    reason && el('small', reason));
}
