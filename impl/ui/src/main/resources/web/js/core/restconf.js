/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Calls RESTCONF with the login that the browser holds. */

const JSON_TYPE = 'application/yang-data+json';
export const NETWORKS = 'wayline-network:networks';

export class RestconfError extends Error {
  /**
   * @param {string} message
   * @param {number} status 0 if nothing answered
   * @param {string} [tag]
   */
  constructor(message, status, tag) {
    super(message);
    this.status = status;
    this.tag = tag;
  }
}

/**
 * @param {string} network
 * @param {string} [list]
 * @param {string} [key]
 */
export function pathOf(network, list, key = '') {
  const path = `${NETWORKS}/network=${encodeURIComponent(network)}`;
  return list ? `${path}/${list}=${encodeURIComponent(key)}` : path;
}

/**
 * Reads a container or a list entry, or returns undefined if there is none.
 *
 * @param {string} path
 * @param {{fields?: string, content?: string, signal?: AbortSignal}} [options]
 */
export async function read(path, {fields, content = 'nonconfig', signal} = {}) {
  const query = `?content=${content}${fields ? `&fields=${encodeURIComponent(fields)}` : ''}`;
  try {
    const found = await send('GET', `data/${path}${query}`, undefined, signal);
    return Array.isArray(found) ? found[0] : found;
  } catch (error) {
    if (error instanceof RestconfError && error.tag === 'data-missing') {
      return undefined;
    }
    throw error;
  }
}

/**
 * @param {string} name
 * @param {object} input
 * @param {AbortSignal} [signal]
 */
export async function rpc(name, input, signal) {
  return await send('POST', `operations/${name}`, {input}, signal) ?? {};
}

/**
 * Merges members into a network's configuration, in one transaction.
 *
 * @param {string} name
 * @param {object} members
 */
export function merge(name, members) {
  return send('PATCH', `data/${pathOf(name)}`, {'wayline-network:network': [{name, ...members}]});
}

/** @param {string} path */
export function remove(path) {
  return send('DELETE', `data/${path}`);
}

/**
 * Returns a list in the order of its indexes. RESTCONF keeps no order, and leaves an empty list out.
 *
 * @template {{index: number}} T
 * @param {T[] | undefined} list
 */
export function ordered(list) {
  return [...list ?? []].sort((one, other) => one.index - other.index);
}

/**
 * @param {string} method
 * @param {string} path
 * @param {object} [body]
 * @param {AbortSignal} [signal]
 * @returns {Promise<any>} the one member of the answer
 */
async function send(method, path, body, signal) {
  let response;
  let text;
  try {
    // A relative URL would inherit a login in the page's address, and fetch refuses those.
    response = await fetch(`${location.origin}/rests/${path}`, {
      method, signal, cache: 'no-store', body: body && JSON.stringify(body),
      headers: {Accept: JSON_TYPE, ...body && {'Content-Type': JSON_TYPE}},
    });
    text = await response.text();
  } catch {
    signal?.throwIfAborted();
    throw new RestconfError('The controller does not answer.', 0);
  }
  const content = text && response.headers.get('Content-Type')?.includes('json')
    ? Object.values(JSON.parse(text))[0] : undefined;
  if (!response.ok) {
    const error = content?.error?.[0];
    throw new RestconfError(error?.['error-message'] ?? explain(response.status), response.status,
      error?.['error-tag']);
  }
  return content;
}

/** @param {number} status */
function explain(status) {
  switch (status) {
    case 401:
      return 'The controller refused your login.';
    case 403:
      return 'Your login may not do this.';
    case 404:
    case 503:
      return 'The controller is starting or stopping.';
    default:
      return `The controller answered with HTTP status ${status}.`;
  }
}
