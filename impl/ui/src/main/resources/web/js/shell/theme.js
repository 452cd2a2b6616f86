/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Light or dark: as the system is, until the operator chooses. */
import {byId, onClick} from '../core/dom.js';
import {emit} from '../data/store.js';

const KEY = 'wayline-theme';
const system = matchMedia('(prefers-color-scheme: dark)');

export function startTheme() {
  system.addEventListener('change', apply);
  onClick('theme', () => {
    localStorage.setItem(KEY, isDark() ? 'light' : 'dark');
    apply();
  });
  apply();
}

function isDark() {
  const chosen = localStorage.getItem(KEY);
  return chosen ? chosen === 'dark' : system.matches;
}

function apply() {
  document.documentElement.dataset.theme = isDark() ? 'dark' : 'light';
  byId('theme').textContent = isDark() ? 'Light theme' : 'Dark theme';
  emit('theme');
}
