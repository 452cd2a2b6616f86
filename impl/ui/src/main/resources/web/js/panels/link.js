/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** One link: its values in both directions, and the buttons that fail it. */
import {button, byId, el, onClick, update} from '../core/dom.js';
import {merge, pathOf, read, remove} from '../core/restconf.js';
import {attempt, badge, empty, notice, problem} from '../core/widgets.js';
import {poll, refresh} from '../data/polling.js';
import {isLive, on, setScene, state} from '../data/store.js';
import {openTab} from '../shell/tabs.js';
import {whatIf} from './failures.js';
import {historyOf} from './link-history.js';
import {valuesOf} from './link-values.js';
import {titleOf} from './links.js';

/** @typedef {import('../data/cables.js').Cable} Cable */

/** @type {string | undefined} */
let picked;

export function startLink() {
  on(['pick-link'], id => {
    pick(id);
    openTab('links');
    byId('link-back').focus();
  });
  on(['tab', 'loads'], () => show().catch(error => update(byId('link-detail'), problem(error))));
  on(['chosen'], () => pick(undefined));
  onClick('link-back', () => {
    pick(undefined);
    byId('link-search').focus();
  });
  poll(show);
}

/** @param {string | undefined} id */
function pick(id) {
  picked = id;
  byId('link-browser').hidden = id !== undefined;
  byId('link-view').hidden = id === undefined;
  ['link-heading', 'impact', 'link-detail'].forEach(part => byId(part).replaceChildren());
  setScene('links', {link: id});
}

async function show() {
  const asked = picked;
  if (asked === undefined || state.tab !== 'links') {
    return;
  }
  const cable = state.cableOf.get(asked);
  if (!cable) {
    update(byId('link-heading'), empty(`${asked} is gone`, 'The network no longer has this link.'));
    update(byId('link-detail'));
    return;
  }
  showHeading(cable);
  const readAll = (/** @type {string} */ list) =>
    Promise.all(cable.links.map(({id}) => read(pathOf(state.network, list, id))));
  const [links, histories] = await Promise.all([readAll('link'), isLive() ? readAll('link-history') : []]);
  if (asked === picked) {
    update(byId('link-detail'), valuesOf(links.filter(Boolean)), el('h3', 'History'),
      isLive() ? historyOf(cable.links, histories.map(history => history?.sample ?? []))
        : el('p.muted', 'An imported network has no measurements.'));
  }
}

/** @param {Cable} cable */
function showHeading(cable) {
  const ids = cable.links.map(link => link.id);
  const up = cable.links.some(link => link.enabled !== false);
  const whole = cable.links.every(link => link.enabled !== false);
  const action = (/** @type {string} */ tag, /** @type {string} */ label, /** @type {() => Promise<void>} */ work) =>
    button(tag, it => attempt(it, byId('impact'), work), label);
  update(byId('link-heading'),
    el('div.title', el('h2', titleOf(cable)), badge(whole ? 'up' : 'down')),
    el('p.muted', ids.join(' · ')),
    el('div.actions',
      up && action('button.primary', 'What if it fails?', () => whatIf(cable)),
      up && action('button.danger', 'Take down', () => takeDown(cable)),
      heldDown(ids).length > 0 && action('button.primary', 'Bring back', () => bringBack(ids))),
    !whole && heldDown(ids).length === 0 && el('p.muted', 'No override of this link holds it down. '
      + `${isLive() ? 'Its devices say' : 'Its file says'} so, or one of its nodes is down.`));
}

/** @param {string[]} ids */
function heldDown(ids) {
  return ids.filter(id => state.overrides.get(id)?.enabled === false);
}

/** @param {Cable} cable */
async function takeDown(cable) {
  if (isLive() && !confirm(`Take ${titleOf(cable)} out of service? Wayline moves real traffic off it.`)) {
    return;
  }
  await merge(state.network, {'link-override': cable.links.map(({id}) => ({id, enabled: false}))});
  changed(notice('warn', 'Taken down.', 'Intents that used it move if they can; the Intents tab shows how.'));
}

/**
 * Removes the override's one leaf, so that the link's source decides again and its other overrides stay.
 *
 * @param {string[]} ids
 */
async function bringBack(ids) {
  const {network} = state;
  for (const id of heldDown(ids)) {
    const path = pathOf(network, 'link-override', id);
    const leaves = Object.keys(await read(path, {content: 'config'}) ?? {});
    if (leaves.includes('enabled')) {
      await remove(leaves.length > 2 ? `${path}/enabled` : path);
    }
  }
  changed(notice('good', 'Brought back.'));
}

/** @param {HTMLElement} message */
function changed(message) {
  byId('impact').replaceChildren(message);
  setScene('links', {link: picked});
  refresh();
}
