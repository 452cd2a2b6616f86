/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The parts of Wayline's YANG models that the page reads. RFC 7951 sends uint64 and decimal64 as strings. */

/** @typedef {{id: string, latitude?: string, longitude?: string}} NetworkNode */

/**
 * @typedef {{id: string, source: string, destination: string, enabled?: boolean, 'igp-metric'?: number,
 *   'te-metric'?: number, 'capacity-kbps'?: string, 'reserved-kbps'?: string, 'load-kbps'?: string,
 *   'delay-us'?: number, 'jitter-us'?: number, 'loss-ppm'?: number, utilization?: string,
 *   'local-address'?: string, 'remote-address'?: string, reading?: Reading[]}} Link
 */

/** @typedef {{quantity: string, value: string, method?: string, 'measured-at'?: string, stale?: boolean}} Reading */

/** @typedef {{time: string, 'delay-us'?: number, 'loss-ppm'?: number, 'load-kbps'?: string}} Sample */

/**
 * @typedef {{name: string, origin?: string, stale?: string, 'node-count'?: number, 'link-count'?: number,
 *   'demand-count'?: number}} Summary
 */

/** @typedef {{index: number, node?: string, link?: string}} Segment */

/**
 * A path of any kind of intent, as a computation or the datastore gives it.
 *
 * @typedef {{outcome?: string, reason?: string, cost?: string, 'delay-us'?: number, 'loss-ppm'?: number,
 *   segment?: Segment[], hop?: {index: number, link: string}[], path?: ClassPath[],
 *   stop?: {index: number, function: string, node: string, instance: string}[], 'standby-path'?: Path,
 *   'return-path'?: Path, rerouted?: string[], preempted?: string[]}} Path
 */

/** @typedef {Path & {index: number, class: string, weight: number}} ClassPath */

/**
 * @typedef {Path & {kind: string, name: string, source: string, destination: string, state?: string, since?: string,
 *   plan?: string, objective?: string, 'max-delay-us'?: number, 'bandwidth-kbps'?: string,
 *   'recent-move'?: {index: number, time: string, reason: string}[]}} Intent
 */

/**
 * @typedef {{outcome?: string, cost?: string, 'delay-us'?: number,
 *   branch?: {index: number, link: string, 'segment-index': number, 'share-ppm': number}[]}} Trace
 */

/** @typedef {{id: string, enabled?: boolean, 'load-kbps'?: string, utilization?: string}} Load */

/**
 * @typedef {{index: number, name: string, 'max-utilization'?: string, 'worst-link'?: string,
 *   'overloaded-link-count'?: number, 'lost-demand-kbps'?: string, 'broken-intent-count'?: number,
 *   'missed-bound-intent-count'?: number, 'moved-intent-count'?: number, 'link-load'?: Load[],
 *   'affected-intent'?: {index: number, kind: string, name: string, effect: string, reason?: string}[]}} Impact
 */

/**
 * @typedef {{job: string, 'max-utilization-before': string, 'max-utilization-after': string, 'lower-bound'?: string,
 *   warning?: string[], 'link-change'?: {id: string, 'utilization-before': string, 'utilization-after': string}[],
 *   policy?: (Path & {demand: string, source: string, destination: string, 'bandwidth-kbps': string,
 *   'igp-delay-us': number})[]}} Plan
 */

/**
 * A line that is drawn over the map. Its colour is the name of a variable of the theme. Of the routes that have a
 * traffic class, one shows at a time.
 *
 * @typedef {{label: string, color: string, dashed?: boolean, class?: string,
 *   links: {id: string, label?: string}[]}} Route
 */

/**
 * What a tab shows on the map. Marks are nodes that stand out, each with a note. Loads replace the present ones.
 *
 * @typedef {{routes?: Route[], marks?: Map<string, string>, link?: string, caption?: string,
 *   loads?: Map<string, Load>}} Scene
 */

export {};
