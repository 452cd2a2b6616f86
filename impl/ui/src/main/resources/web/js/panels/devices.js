/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The Devices tab: the routers and switches of all networks, with their sessions. */
import {byId, el, update} from '../core/dom.js';
import {byName, counted, delay} from '../core/format.js';
import {RestconfError, read} from '../core/restconf.js';
import {age, badge, bullets, empty, notice, rows} from '../core/widgets.js';
import {poll, refresh} from '../data/polling.js';
import {on, state} from '../data/store.js';

/**
 * @typedef {{name: string, state?: string, reason?: string, since?: string, facts: (string | undefined)[]}} Device
 * @typedef {{title: string, path: string, list: string, fields: string, describe: (entry: any) => Device}} Protocol
 */

/** @type {Protocol[]} */
const PROTOCOLS = [{
  title: 'Routers, by PCEP', path: 'wayline-pcep:pcep', list: 'router',
  fields: 'warning;router(address;network;node;state;reason;since;lsp-count;last-error;sid-limit)',
  describe: router => ({
    ...router, name: router.node ?? router.address,
    facts: [router.network, router.address, counted(router['lsp-count'] ?? 0, 'LSP'),
      router['sid-limit'] && `up to ${counted(router['sid-limit'], 'SID')}`, router['last-error']],
  }),
}, {
  title: 'BGP-LS peers', path: 'wayline-bgp-ls:bgp-ls', list: 'peer',
  fields: 'peer(address;network;state;reason;since;node-count;link-count;last-fault)',
  describe: peer => ({
    ...peer, name: peer.address,
    facts: [peer.network, counted(peer['node-count'] ?? 0, 'node'), counted(peer['link-count'] ?? 0, 'link'),
      peer['last-fault']],
  }),
}, {
  title: 'OpenFlow switches', path: 'wayline-openflow:openflow/sensing', list: 'connected-switch',
  fields: 'settled;connected-switch(id;address;connected-since;product;round-trip-us)',
  describe: device => ({
    name: device.id, state: 'up', since: device['connected-since'],
    facts: [device.address, device.product, device['round-trip-us'] && `round trip ${delay(device['round-trip-us'])}`],
  }),
}, {
  title: 'P4 switches', path: 'wayline-p4:p4', list: 'switch',
  fields: 'switch(name;network;address;state;reason;since;locator-in-force)',
  describe: device => ({...device, facts: [device.network, device.address, device['locator-in-force']]}),
}, {
  title: 'Agents', path: 'wayline-agent:agents', list: 'agent', fields: 'agent(name;address;state;reason)',
  describe: agent => ({...agent, facts: [agent.address]}),
}];

export function startDevices() {
  on(['tab'], () => state.tab === 'devices' && refresh());
  poll(async () => {
    if (state.tab === 'devices') {
      const sections = (await Promise.all(PROTOCOLS.map(section))).filter(Boolean);
      update(byId('devices'), ...sections.length > 0 ? sections : [empty('No router or switch is connected',
        'Their sessions appear here. "wayline lab up" builds a network to try this on.')]);
    }
  });
}

/** @param {Protocol} protocol */
async function section({title, path, list, fields, describe}) {
  // Where settings hold passwords, a read-only login gets the state alone.
  const content = await read(path, {fields, content: 'all'}).catch(error => {
    if (error instanceof RestconfError && error.status === 403) {
      return read(path, {fields});
    }
    throw error;
  });
  /** @type {Device[]} */
  const devices = content?.[list]?.map(describe) ?? [];
  devices.sort((one, other) => Number(one.state === 'up') - Number(other.state === 'up')
    || byName(one.name, other.name));
  return (devices.length > 0 || content?.warning) && el('div', el('h3', title),
    content.warning && notice('warn', '', bullets(content.warning)),
    rows(devices, device => el('div', el('div.title', el('strong', device.name), badge(device.state)),
      el('small', device.facts.filter(Boolean).join(' · ')), el('small', device.reason),
      device.since && el('small', 'Last changed ', age(device.since)))));
}
