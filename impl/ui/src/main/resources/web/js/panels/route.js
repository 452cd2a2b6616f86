/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Explains a path of any kind beside the IGP's own, in words and as a scene for the map. */
import {el} from '../core/dom.js';
import {count, counted, delay, share} from '../core/format.js';
import {ordered, rpc} from '../core/restconf.js';
import {key, table} from '../core/widgets.js';
import {state} from '../data/store.js';

/** @typedef {import('../core/types.js').ClassPath} ClassPath */
/** @typedef {import('../core/types.js').Path} Path */
/** @typedef {import('../core/types.js').Route} Route */
/** @typedef {import('../core/types.js').Segment} Segment */
/** @typedef {import('../core/types.js').Trace} Trace */
/** @typedef {{parts: HTMLElement[], routes: Route[], marks: Map<string, string>}} Explanation */

const ALL = 1_000_000;

/**
 * @param {string} source
 * @param {string} destination
 * @param {Path} path which may be empty, if there is none
 * @returns {Promise<Explanation>}
 */
export async function explain(source, destination, path) {
  const second = path['standby-path'] ?? path['return-path'] ?? {};
  const [igp, own, other] = await Promise.all([
    trace(source, [{index: 0, node: destination}]),
    trace(source, segmentsOf(path)),
    trace(path['return-path'] ? destination : source, segmentsOf(second)),
  ]);
  const lines = [
    {label: 'This path', color: 'route', traced: own, delayUs: path['delay-us']},
    {label: path['return-path'] ? 'Return path' : 'Standby', color: 'standby', traced: other,
      delayUs: second['delay-us']},
    {label: 'The IGP\'s own', color: 'igp', dashed: true, traced: igp, delayUs: igp['delay-us']},
  ].filter(line => line.traced.branch);
  const classes = byClass(path);
  const comparison = table(['', 'Delay', 'IGP cost'], lines.map(line => [
    el('span', key(line.color, line.dashed ? '2px dashed' : undefined), line.label),
    delay(line.delayUs), count(line.traced.cost),
  ]));
  return {
    parts: [...lines.length > 0 ? [comparison] : [], ...describe(path, own), ...classes.flatMap(describeClass)],
    routes: [
      ...classes.map(([name, paths]) => ({label: `Class ${name}`, color: name, class: name, links: weigh(paths)})),
      ...lines.map(({label, color, dashed, traced}) => ({
        label, color, dashed,
        links: ordered(traced.branch).map(branch => ({
          id: branch.link, label: !dashed && branch['share-ppm'] < ALL ? share(branch['share-ppm']) : '',
        })),
      })),
    ],
    marks: new Map([[source, ''], [destination, ''], ...stopsOf(path)]),
  };
}

/**
 * @param {string} source
 * @param {Segment[]} segment
 * @returns {Promise<Trace>} without branches if the list is empty, or names what the network has lost
 */
async function trace(source, segment) {
  const known = (/** @type {string | undefined} */ name) => state.nodes.some(node => node.id === name);
  const valid = known(source) && segment.every(({node, link}) => link ? state.links.has(link) : known(node));
  return segment.length > 0 && valid
    ? rpc('wayline-paths:trace-segments', {network: state.network, source, segment}, state.signal) : {};
}

/**
 * @param {Path} path
 * @returns {Segment[]}
 */
function segmentsOf(path) {
  return ordered(path.segment ?? path.hop);
}

/** @param {Path} path */
function linksOf(path) {
  return ordered(path.hop).map(hop => hop.link);
}

/**
 * @param {Path} path
 * @returns {[string, string][]} the nodes where a segment ends or a function runs, each with a note
 */
function stopsOf(path) {
  return path.stop ? ordered(path.stop).map(stop => [stop.node, stop.function])
    : ordered(path.segment).map((segment, at) => [endOf(segment), `SID ${at + 1}`]);
}

/** @param {Segment} segment */
export function endOf(segment) {
  return segment.node ?? state.links.get(segment.link ?? '')?.destination ?? segment.link ?? '';
}

/**
 * @param {Path} path
 * @param {Trace} traced
 */
function describe(path, traced) {
  if (path.segment) {
    return [el('h3', `${counted(path.segment.length, 'segment')}, with every ECMP branch`),
      el('ol.steps', ...ordered(path.segment).map(segment => el('li',
        el('strong', segment.node ? `Node ${segment.node}` : `Adjacency ${segment.link}`),
        ...ordered(traced.branch).filter(branch => branch['segment-index'] === segment.index).map(branch =>
          el('div.title', el('span', nameOf(branch.link)), el('span', share(branch['share-ppm'])))))))];
  }
  const stops = ordered(path.stop).map(stop =>
    el('li', el('strong', stop.function), ` at ${stop.node}, instance ${stop.instance}`));
  return [
    ...path.hop ? [el('h3', counted(path.hop.length, 'hop')), el('p.hops', walk(path))] : [],
    ...stops.length > 0 ? [el('h3', 'Functions'), el('ol.steps', ...stops)] : [],
  ];
}

/**
 * @param {Path} path
 * @returns {[string, ClassPath[]][]}
 */
function byClass(path) {
  const paths = ordered(path.path);
  return [...new Set(paths.map(each => each.class))].map(name => [name, paths.filter(each => each.class === name)]);
}

/**
 * Returns the links of a class, each with the share of its flows that cross it.
 *
 * @param {ClassPath[]} paths
 */
function weigh(paths) {
  /** @type {Map<string, number>} */
  const weights = new Map();
  paths.forEach(path => linksOf(path).forEach(id => weights.set(id, (weights.get(id) ?? 0) + path.weight)));
  return [...weights].map(([id, weight]) => ({id, label: weight < 100 ? `${weight}%` : ''}));
}

/** @param {[string, ClassPath[]]} entry */
function describeClass([name, paths]) {
  return [el('h3', key(name), name), table(['Path', 'Weight', 'Delay', 'Loss'], paths.map(path =>
    [walk(path), `${path.weight}%`, delay(path['delay-us']), share(path['loss-ppm'])]))];
}

/** @param {Path} path */
function walk(path) {
  const links = linksOf(path);
  return [state.links.get(links[0])?.source, ...links.map(link => endOf({index: 0, link}))].join(' → ');
}

/**
 * Names a link by its ends, and also by its id if another has the same ends.
 *
 * @param {string} id
 */
function nameOf(id) {
  const link = state.links.get(id);
  const parallel = [...state.links.values()].some(other =>
    other !== link && other.source === link?.source && other.destination === link?.destination);
  return link ? `${link.source} → ${link.destination}${parallel ? ` (${id})` : ''}` : id;
}
