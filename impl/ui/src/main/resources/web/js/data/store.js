/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** What the page knows, and the events by which its parts hear of a change. */

/** @typedef {import('../core/types.js').Scene} Scene */
/** @typedef {import('./cables.js').Cable} Cable */

/**
 * @typedef {'networks' | 'chosen' | 'topology' | 'loads' | 'intents' | 'connection' | 'scene' | 'tab' | 'metric'
 *   | 'theme' | 'pick-node' | 'pick-link' | 'pick-intent'} Topic
 */

const bus = new EventTarget();
let choice = new AbortController();

function blank() {
  return {
    nodes: /** @type {import('../core/types.js').NetworkNode[]} */ ([]),
    links: /** @type {Map<string, import('../core/types.js').Link>} */ (new Map()),
    cables: /** @type {Cable[]} */ ([]),
    /** By the id of either direction. */
    cableOf: /** @type {Map<string, Cable>} */ (new Map()),
    overrides: /** @type {Map<string, Record<string, unknown>>} */ (new Map()),
    intents: /** @type {import('../core/types.js').Intent[]} */ ([]),
    /** What an imported network's links carry. */
    loads: /** @type {Map<string, import('../core/types.js').Load>} */ (new Map()),
    loadProblem: '',
    scenes: /** @type {Record<string, Scene>} */ ({}),
    loaded: false,
  };
}

export const state = {
  networks: /** @type {import('../core/types.js').Summary[]} */ ([]),
  network: '',
  /** Aborts when another network is chosen, so that a late answer is not shown on the wrong map. */
  signal: choice.signal,
  tab: 'path',
  metric: 'utilization',
  trafficClass: '',
  ...blank(),
};

/**
 * @param {Topic[]} topics
 * @param {(detail: any) => unknown} listener
 */
export function on(topics, listener) {
  topics.forEach(topic => bus.addEventListener(topic, event => listener(/** @type {CustomEvent} */ (event).detail)));
}

/**
 * @param {Topic} topic
 * @param {unknown} [detail]
 */
export function emit(topic, detail) {
  bus.dispatchEvent(new CustomEvent(topic, {detail}));
}

/** @param {string} network */
export function choose(network) {
  choice.abort();
  choice = new AbortController();
  Object.assign(state, blank(), {network, signal: choice.signal});
  emit('chosen');
}

export function summary() {
  return state.networks.find(each => each.name === state.network);
}

export function isLive() {
  return summary()?.origin !== undefined;
}

/**
 * @param {string} tab
 * @param {Scene} content what the map shows while that tab is open
 */
export function setScene(tab, content) {
  state.scenes[tab] = content;
  if (tab === state.tab) {
    emit('scene');
  }
}

export function scene() {
  return state.scenes[state.tab] ?? {};
}

/** Returns the scene's routes, with one traffic class at most: four at once are a tangle. */
export function shownRoutes() {
  const routes = scene().routes ?? [];
  const shown = routes.find(route => route.class === state.trafficClass) ?? routes.find(route => route.class);
  return routes.filter(route => !route.class || route === shown);
}
