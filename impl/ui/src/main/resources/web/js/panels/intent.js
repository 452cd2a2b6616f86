/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** One intent: its state, its path on the map, and its recent moves. */
import {button, byId, el, onClick, update} from '../core/dom.js';
import {delay, rate} from '../core/format.js';
import {ordered, pathOf, read, rpc} from '../core/restconf.js';
import {age, attempt, badge, empty, notice, problem, rows, toneOf} from '../core/widgets.js';
import {KINDS, listOf, toIntent} from '../data/kinds.js';
import {poll, refresh} from '../data/polling.js';
import {on, setScene, state} from '../data/store.js';
import {openTab} from '../shell/tabs.js';
import {explain} from './route.js';

/** @typedef {import('../core/types.js').Intent} Intent */

/** @type {{kind: string, name: string} | undefined} */
let picked;
/** The intent as it was last explained. A change of the topology can change its branches, and so clears this. */
let explained = '';
/** @type {HTMLElement[]} */
let explanation = [];

export function startIntent() {
  on(['pick-intent'], intent => {
    pick(intent);
    openTab('intents');
    byId('intent-back').focus();
  });
  on(['tab'], () => show().catch(error => update(byId('intent-error'), problem(error))));
  on(['chosen'], () => pick(undefined));
  on(['topology'], () => {
    explained = '';
  });
  onClick('intent-back', () => {
    pick(undefined);
    byId('intent-search').focus();
  });
  poll(show);
}

/** @param {{kind: string, name: string} | undefined} intent */
function pick(intent) {
  picked = intent;
  explained = '';
  byId('intent-browser').hidden = intent !== undefined;
  byId('intent-view').hidden = intent === undefined;
  byId('intent-detail').replaceChildren();
  byId('intent-error').replaceChildren();
  setScene('intents', {});
}

async function show() {
  const asked = picked;
  if (!asked || state.tab !== 'intents') {
    return;
  }
  const entry = await read(pathOf(state.network, listOf(asked.kind), asked.name));
  const intent = entry && toIntent(asked.kind, entry);
  const text = JSON.stringify(entry);
  const fresh = intent && text !== explained && await explain(intent.source, intent.destination, intent);
  if (asked !== picked) {
    return;
  }
  explained = text;
  if (!intent) {
    update(byId('intent-detail'), empty(`${asked.name} is gone`, 'It has been deleted.'));
    setScene('intents', {});
    return;
  }
  if (fresh) {
    explanation = fresh.parts;
    setScene('intents', {routes: fresh.routes, marks: fresh.marks});
  }
  update(byId('intent-detail'), ...heading(intent), moves(intent),
    el('div', ...explanation.map(part => part.cloneNode(true))),
    KINDS[intent.kind].compute && el('div.actions', button('button.danger', it => remove(it, asked), 'Delete')));
}

/** @param {Intent} intent */
function heading(intent) {
  const needs = [
    KINDS[intent.kind].label, `${intent.source} → ${intent.destination}`,
    intent['max-delay-us'] !== undefined && `within ${delay(intent['max-delay-us'])}`,
    Number(intent['bandwidth-kbps']) > 0 && rate(intent['bandwidth-kbps']),
  ];
  return [
    el('div.title', el('h2', intent.name), badge(intent.state)),
    el('p.muted', needs.filter(Boolean).join(' · ')),
    notice(toneOf(intent.state), '', intent.reason, el('small', 'Last changed ', age(intent.since))),
  ];
}

/** @param {Intent} intent */
function moves(intent) {
  const recent = ordered(intent['recent-move']);
  return el('div', ...recent.length === 0 ? [] : [el('h3', 'Recent moves'),
    rows(recent, move => el('div.title.move', el('span', move.reason), el('small', age(move.time))))]);
}

/**
 * @param {HTMLElement} control
 * @param {{kind: string, name: string}} intent
 */
function remove(control, {kind, name}) {
  return confirm(`Delete ${name}?`) && attempt(control, byId('intent-error'), async () => {
    await rpc(`${KINDS[kind].module}:delete-${kind}`, {network: state.network, name});
    pick(undefined);
    refresh();
  });
}
