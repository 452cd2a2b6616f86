/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Pairs each link with its way back, since the map draws one line for both and they fail together. */
import {byName} from '../core/format.js';

/** @typedef {import('../core/types.js').Link} Link */
/** @typedef {{id: string, links: Link[], bend: number}} Cable bend is its place among parallel ones, 0 in the middle */

/** @type {((out: Link, back: Link) => boolean)[]} the surest first; what is left pairs in the order of the ids */
const SIGNS = [
  (out, back) => out['local-address'] !== undefined && out['local-address'] === back['remote-address'],
  (out, back) => back.id === `${out.id}-rev` || out.id === `${back.id}-rev`,
  () => true,
];

/**
 * @param {Link[]} links
 * @returns {Cable[]}
 */
export function toCables(links) {
  /** @type {Map<string, Link[]>} */
  const byEnds = new Map();
  for (const link of [...links].sort((one, other) => byName(one.id, other.id))) {
    const ends = JSON.stringify([link.source, link.destination].sort());
    byEnds.set(ends, [...byEnds.get(ends) ?? [], link]);
  }
  return [...byEnds.values()].flatMap(group => pair(group).map((both, at, all) => ({
    id: both[0].id,
    links: both,
    bend: (at - (all.length - 1) / 2) * (both[0].source === group[0].source ? 1 : -1),
  })));
}

/** @param {Link[]} group all links between two nodes */
function pair(group) {
  const outward = group.filter(link => link.source === group[0].source).map(link => [link]);
  const inward = group.filter(link => link.source !== group[0].source);
  for (const sign of SIGNS) {
    for (const cable of outward.filter(each => each.length === 1)) {
      const at = inward.findIndex(back => sign(cable[0], back));
      if (at >= 0) {
        cable.push(...inward.splice(at, 1));
      }
    }
  }
  return [...outward, ...inward.map(link => [link])];
}
