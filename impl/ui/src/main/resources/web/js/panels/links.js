/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The Links tab: the map as a list, the worst first. It is also the way to a link without a pointer. */
import {button, byId, el, typed, update} from '../core/dom.js';
import {byName, delay, rate} from '../core/format.js';
import {badge, empty, key, rows} from '../core/widgets.js';
import {emit, on, state} from '../data/store.js';
import {WIDTHS, isDown, metric, stepOf, valueOf} from '../map/scale.js';

const search = typed('link-search', HTMLInputElement);

export function startLinks() {
  search.addEventListener('input', showList);
  on(['chosen'], () => {
    search.value = '';
  });
  on(['chosen', 'topology', 'loads', 'metric', 'tab', 'scene'], showList);
}

/** @param {import('../data/cables.js').Cable} cable */
export function titleOf({links}) {
  return `${links[0].source} ${links.length > 1 ? '↔' : '→'} ${links[0].destination}`;
}

function showList() {
  if (state.tab !== 'links') {
    return;
  }
  const words = search.value.toLowerCase().split(/\s+/);
  const limits = metric().limits();
  const matches = state.cables.filter(cable => {
    const text = [titleOf(cable), ...cable.links.map(link => link.id)].join(' ').toLowerCase();
    return words.every(word => text.includes(word));
  }).map(cable => ({cable, down: isDown(cable), value: valueOf(cable)})).sort((one, other) =>
    Number(other.down) - Number(one.down) || (other.value ?? -1) - (one.value ?? -1)
    || byName(one.cable.id, other.cable.id));
  if (matches.length === 0) {
    update(byId('link-list'), state.cables.length === 0 ? empty('No links yet', 'They appear as devices report them.')
      : empty('Nothing matches', 'Try a part of a node\'s name, or of a link\'s id.'));
    return;
  }
  update(byId('link-list'), el('h3', `By ${metric().label}, worst first`), rows(matches, ({cable, down, value}) => {
    const step = stepOf(value ?? 0, limits);
    const reading = el('span', value !== undefined && key(`step-${step}`, `${WIDTHS[step]}px solid`),
      metric().format(value));
    return button('button', () => emit('pick-link', cable.id),
      el('span.title', el('strong', titleOf(cable)), down ? badge('down') : reading),
      el('small', [cable.id, rate(cable.links[0]['capacity-kbps']), delay(cable.links[0]['delay-us'])].join(' · ')));
  }, 'Search for the others.'));
}
