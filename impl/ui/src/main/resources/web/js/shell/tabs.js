/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The tabs beside the map, with the keys that WAI-ARIA gives them. */
import {byId, onClick, set} from '../core/dom.js';
import {emit, state} from '../data/store.js';

const TABS = [...document.querySelectorAll('[role=tabpanel]')].map(panel => panel.id);

export function startTabs() {
  TABS.forEach((tab, at) => {
    onClick(`tab-${tab}`, () => openTab(tab));
    byId(`tab-${tab}`).addEventListener('keydown', event => {
      const to = {ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1}[event.key];
      if (to !== undefined) {
        event.preventDefault();
        openTab(TABS[(to + TABS.length) % TABS.length]);
        byId(`tab-${state.tab}`).focus();
      }
    });
  });
  openTab(state.tab);
}

/** @param {string} open */
export function openTab(open) {
  state.tab = open;
  for (const tab of TABS) {
    byId(tab).hidden = tab !== open;
    set(byId(`tab-${tab}`), {'aria-selected': tab === open, 'tabindex': tab === open ? 0 : -1});
  }
  emit('tab');
}
