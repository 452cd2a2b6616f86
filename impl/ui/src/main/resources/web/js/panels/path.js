/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The Path tab: from two nodes and a need to a path, and from there to an intent. */
import {byId, el, field, onSubmit, typed} from '../core/dom.js';
import {parseDelay, parseNumber, parseRate} from '../core/quantities.js';
import {rpc} from '../core/restconf.js';
import {attempt, empty, notice, sentence} from '../core/widgets.js';
import {KINDS} from '../data/kinds.js';
import {refresh} from '../data/polling.js';
import {emit, isLive, on, setScene, state} from '../data/store.js';
import {openTab} from '../shell/tabs.js';
import {explain} from './route.js';

/** @typedef {Record<string, string | undefined>} Values */

const need = typed('need', HTMLFormElement);
const creation = typed('creation', HTMLFormElement);
const [from, to] = [field(need, 'from'), field(need, 'to')];
/** Counts edits, so that an answer to an earlier need is dropped. */
let edition = 0;
/** @type {{kind: string, request: object, found: boolean} | undefined} */
let computed;

export function startPath() {
  need.addEventListener('input', edited);
  onSubmit(need, values => attempt(byId('compute'), byId('answer'), () => compute(values)));
  onSubmit(creation, values => attempt(byId('create'), byId('creation-error'), () => create(values)));
  on(['chosen'], () => {
    need.reset();
    edited();
  });
  on(['pick-node'], name => {
    const first = !from.value || Boolean(to.value);
    [from.value, to.value] = first ? [name, ''] : [from.value, name];
    edited();
    openTab('path');
  });
}

function edited() {
  edition++;
  const kind = field(need, 'kind').value;
  need.querySelectorAll('[data-kinds]').forEach(part =>
    offer(part, part.getAttribute('data-kinds')?.split(' ').includes(kind) ?? false));
  field(need, 'bandwidth').required = kind === 'lsp';
  creation.hidden = true;
  byId('answer').replaceChildren(empty('Pick two nodes and a need',
    'Computing changes nothing. You see the path beside the IGP\'s own, and can then create it.'));
  setScene('path', {marks: new Map([[to.value, 'to'], [from.value, 'from']])});
}

/**
 * @param {Element} part
 * @param {boolean} offered if not, its field is neither checked nor sent
 */
function offer(part, offered) {
  part.toggleAttribute('hidden', !offered);
  part.querySelector(':scope > input, :scope > select')?.toggleAttribute('disabled', !offered);
}

/**
 * @param {string} kind
 * @param {Values} values
 */
function toRequest(kind, values) {
  const [source, destination] = KINDS[kind].ends;
  return {
    'network': state.network, [source]: values.from, [destination]: values.to,
    'objective': values.objective, 'class': values.class, 'standby': values.standby,
    'max-delay-us': parseDelay('Delay bound', values.delay),
    'bandwidth-kbps': parseRate('Bandwidth', values.bandwidth),
    'max-sids': parseNumber(values.sids),
    'waypoint': values.via && [values.via],
    'exclude-node': values.avoid && [values.avoid],
    'step': values.functions?.split(',').map((name, index) => ({index, function: name.trim()})),
  };
}

/** @param {Values} values */
async function compute(values) {
  const asked = edition;
  const kind = field(need, 'kind').value;
  const request = toRequest(kind, values);
  creation.hidden = true;
  /** @type {import('../core/types.js').Path} */
  const answer = await rpc(`${KINDS[kind].module}:${KINDS[kind].compute}`, request, state.signal);
  const {parts, routes, marks} = await explain(from.value, to.value, answer);
  if (asked !== edition) {
    return;
  }
  const found = answer.outcome === 'found';
  computed = {kind, request, found};
  byId('answer').replaceChildren(el('div',
    !found && notice('warn', 'No path.', sentence(answer.reason)),
    answer.rerouted && notice('warn', 'Creating it moves', answer.rerouted.join(', ')),
    ...parts));
  setScene('path', {routes, marks});
  creation.reset();
  creation.hidden = false;
  creation.querySelectorAll('[data-live]').forEach(part =>
    offer(part, isLive() && (kind === 'sr-policy' || !part.contains(field(creation, 'color')))));
  field(creation, 'name').value = `${from.value}-${to.value}`;
  byId('create').textContent = found ? 'Create' : 'Create, keep trying';
  byId('create').classList.toggle('primary', found);
  byId('creation-error').replaceChildren();
}

/** @param {Values} values */
async function create(values) {
  if (!computed) {
    return;
  }
  const {kind, request, found} = computed;
  const name = values.name?.trim();
  const answer = await rpc(`${KINDS[kind].module}:create-${kind}`, {
    ...request, name, 'keep-trying': !found, 'color': parseNumber(values.color),
    'match': values.prefix && {'destination-prefix': values.prefix.trim()},
  }, state.signal);
  if (!answer.state) {
    throw new Error(`The network has changed, and nothing was created: ${answer.reason}`);
  }
  edited();
  refresh();
  emit('pick-intent', {kind, name});
}
