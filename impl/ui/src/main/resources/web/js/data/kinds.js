/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The kinds of intent, and where the API keeps each. */

/** @type {Record<string, {label: string, module: string, compute?: string, ends: [string, string]}>} */
export const KINDS = {
  'sr-policy': {label: 'SR policy', module: 'wayline-sr', compute: 'compute-sr-policy', ends: ['headend', 'endpoint']},
  'lsp': {label: 'LSP', module: 'wayline-lsp', compute: 'compute-lsp', ends: ['source', 'destination']},
  'qos-policy':
    {label: 'QoS policy', module: 'wayline-qos', compute: 'compute-qos-paths', ends: ['source', 'destination']},
  'service-chain': {
    label: 'Service chain', module: 'wayline-chain', compute: 'compute-service-chain', ends: ['source', 'destination'],
  },
  'router-lsp': {label: 'Router\'s own LSP', module: 'wayline-lsp', ends: ['source', 'destination']},
};

/** @param {string} kind */
export function listOf(kind) {
  return `${KINDS[kind].module}:${kind}`;
}

/**
 * Gives an entry its kind, and the same names for its ends as every other kind.
 *
 * @param {string} kind
 * @param {any} entry
 * @returns {import('../core/types.js').Intent}
 */
export function toIntent(kind, entry) {
  const [source, destination] = KINDS[kind].ends.map(end => entry[end] ?? '');
  return {...entry, kind, source, destination};
}
