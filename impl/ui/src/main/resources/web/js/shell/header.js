/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The choice of a network, which the address remembers, and the state of the connection. */
import {button, byId, el, typed, update} from '../core/dom.js';
import {counted} from '../core/format.js';
import {messageOf, notice} from '../core/widgets.js';
import {isRefusal, refresh} from '../data/polling.js';
import {choose, on, state, summary} from '../data/store.js';

const select = typed('network', HTMLSelectElement);
/** @type {HTMLElement | undefined} */
let announcement;
/** @type {HTMLElement | undefined} */
let trouble;
/** @type {Date | undefined} */
let lastHeard;

export function startHeader() {
  on(['networks'], showNetworks);
  on(['connection'], showConnection);
  on(['chosen'], () => {
    history.replaceState(null, '', `#${new URLSearchParams(state.network ? {network: state.network} : {})}`);
    document.title = state.network ? `${state.network} · Wayline` : 'Wayline';
    announce(undefined);
    showChoice();
  });
  select.addEventListener('change', () => choose(select.value));
  addEventListener('hashchange', () => chooseAsked());
}

/** @param {HTMLElement | undefined} content a notice that stays above the map until it is dismissed */
export function announce(content) {
  content?.append(button('button', () => announce(undefined), 'Dismiss'));
  announcement = content;
  showBanner();
}

function showNetworks() {
  update(select, ...state.networks.map(({name}) => new Option(name, name)));
  byId('welcome').hidden = state.networks.length > 0;
  byId('network-choice').hidden = state.networks.length === 0;
  byId('workspace').hidden = false;
  // Sessions matter most while they have not yet brought a network.
  document.querySelectorAll('[role=tabpanel]:not(#devices)').forEach(panel =>
    panel.toggleAttribute('inert', state.networks.length === 0));
  if (!summary() && (state.network || state.networks.length > 0)) {
    chooseAsked();
  }
  showChoice();
}

function chooseAsked() {
  const asked = new URLSearchParams(location.hash.slice(1)).get('network');
  const found = state.networks.find(({name}) => name === asked);
  choose((found ?? state.networks[0])?.name ?? '');
  if (asked && !found) {
    announce(notice('warn', `The controller has no network '${asked}'.`));
  }
}

function showChoice() {
  if (select.value !== state.network) {
    select.value = state.network;
  }
  const network = summary();
  update(byId('summary'), network && [
    counted(network['node-count'] ?? 0, 'node'), counted(network['link-count'] ?? 0, 'directed link'),
    network.origin ? `reported by ${network.origin}` : counted(network['demand-count'] ?? 0, 'demand'),
  ].join(' · '));
}

/** @param {unknown} error */
function showConnection(error) {
  const since = lastHeard ? `What you see is from ${lastHeard.toLocaleTimeString()}.` : '';
  let status = el('span.badge.good', 'Connected');
  if (isRefusal(error)) {
    status = el('span.badge.bad', 'Not logged in');
    trouble = notice('bad', messageOf(error), `${since} It also does so for a moment while it starts.`);
    trouble.append(button('button', () => location.reload(), 'Log in again'));
  } else if (error) {
    status = el('span.badge.bad', 'Disconnected');
    trouble = notice('bad', messageOf(error), `${since} The page keeps trying; "wayline status" tells if it runs.`);
    trouble.append(button('button', refresh, 'Try now'));
  } else {
    const stale = summary()?.stale;
    trouble = stale ? notice('warn', 'This network is not being refreshed:', stale) : undefined;
    lastHeard = new Date();
  }
  byId('workspace').classList.toggle('outdated', Boolean(error));
  update(byId('connection'), status);
  showBanner();
}

function showBanner() {
  update(byId('banner'), trouble ?? announcement);
}
