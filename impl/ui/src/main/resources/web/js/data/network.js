/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Reads the networks, and the chosen one, into the store. */
import {byName} from '../core/format.js';
import {NETWORKS, pathOf, read, rpc} from '../core/restconf.js';
import {messageOf} from '../core/widgets.js';
import {toCables} from './cables.js';
import {KINDS, listOf, toIntent} from './kinds.js';
import {isRefusal, poll} from './polling.js';
import {choose, emit, isLive, on, state, summary} from './store.js';

/** @typedef {import('../core/types.js').Link} Link */
/** @typedef {import('../core/types.js').Load} Load */
/** @typedef {import('../core/types.js').Summary} Summary */

const TOPOLOGY = 'node(id;latitude;longitude);link(id;source;destination;enabled;igp-metric;capacity-kbps;'
  + 'reserved-kbps;delay-us;loss-ppm;utilization;local-address;remote-address)';
const INTENTS = Object.entries(KINDS).map(([kind, {ends}]) =>
  `${listOf(kind)}(name;${ends.join(';')};state;reason;since${kind === 'sr-policy' ? ';plan' : ''})`).join(';');

/** With more, their sum takes too long to ask for in every round, and their number has to tell of a change. */
const MOST_DEMANDS_TO_SUM = 10_000;

/** What was last read of each part, as text, to tell a change by. */
let seen = /** @type {Record<string, string>} */ ({});
let loadsAreDue = false;
let simulating = false;

export function followNetworks() {
  on(['chosen'], () => {
    seen = {};
  });
  poll(() => readNetworks(state.signal));
  poll(async () => state.network && readChosen());
}

/** @param {Load[] | undefined} loads */
export function byLink(loads) {
  return new Map(loads?.map(load => [load.id, load]));
}

/** @param {AbortSignal} [signal] */
async function readNetworks(signal) {
  const fields = 'network(name;origin;stale;node-count;link-count;demand-count)';
  /** @type {Summary[]} */
  const networks = (await read(NETWORKS, {fields, signal}))?.network ?? [];
  state.networks = networks.sort((one, other) => byName(one.name, other.name));
  emit('networks');
}

async function readChosen() {
  const {network, signal} = state;
  const demandCount = summary()?.['demand-count'] ?? 0;
  const summable = !isLive() && !state.loadProblem && demandCount <= MOST_DEMANDS_TO_SUM;
  const [found = {}, config = {}, demands] = await Promise.all([
    read(pathOf(network), {fields: `${TOPOLOGY};${INTENTS}`, signal}),
    read(pathOf(network), {fields: 'name;link-override;wayline-planning:demand', content: 'config', signal}),
    // A login that may read, but call no RPC, still gets its map. The legend tells what it lacks.
    summable && rpc('wayline-planning:list-demands', {network, limit: 0}, signal).catch(messageOf),
  ]);
  signal.throwIfAborted();
  /** @type {{id: string}[]} */
  const overrides = config['link-override'] ?? [];
  state.overrides = new Map(overrides.map(each => [each.id, each]));
  state.loaded = true;
  if (changed('topology', [found.node, found.link, overrides])) {
    /** @type {Link[]} */
    const links = found.link ?? [];
    state.nodes = [...found.node ?? []].sort((one, other) => byName(one.id, other.id));
    state.links = new Map(links.map(link => [link.id, link]));
    state.cables = toCables(links);
    state.cableOf = new Map(state.cables.flatMap(cable => cable.links.map(link => [link.id, cable])));
    emit('topology');
  }
  const intents = Object.keys(KINDS).flatMap(kind =>
    /** @type {object[]} */ (found[listOf(kind)] ?? []).map(entry => toIntent(kind, entry)));
  if (changed('intents', intents)) {
    state.intents = intents;
    emit('intents');
  }
  changed('demands', [demandCount, demands, config['wayline-planning:demand']]);
  if (loadsAreDue && !simulating && !isLive()) {
    // It can take seconds, and the round need not wait.
    void readLoads();
  }
}

/**
 * @param {string} part
 * @param {unknown} content
 */
function changed(part, content) {
  const text = JSON.stringify(content);
  const differs = seen[part] !== text;
  seen[part] = text;
  loadsAreDue ||= differs;
  return differs;
}

async function readLoads() {
  const {network, signal} = state;
  loadsAreDue = false;
  simulating = true;
  try {
    const input = {network, 'each': ['none'], 'with-loads': true, 'max-intents': 0};
    state.loads = byLink((await rpc('wayline-planning:simulate-failures', input, signal)).present?.['link-load']);
    state.loadProblem = '';
  } catch (error) {
    loadsAreDue ||= !isRefusal(error);
    state.loadProblem = signal.aborted ? '' : messageOf(error);
  }
  simulating = false;
  emit('loads');
}

/**
 * Shows a network that was just made, which the list may not hold yet.
 *
 * @param {string} name
 */
export async function showNew(name) {
  await readNetworks();
  choose(name);
}
