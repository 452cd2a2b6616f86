/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** The Optimize tab: finds a plan, shows before and after, and applies or undoes it. */
import {button, byId, el, field, onClick, onSubmit, set, typed, update} from '../core/dom.js';
import {counted, delay, percent, rate} from '../core/format.js';
import {parseDelay, parseNumber} from '../core/quantities.js';
import {ordered, rpc} from '../core/restconf.js';
import {attempt, bullets, empty, figures, notice, rows, table} from '../core/widgets.js';
import {runJob} from '../data/jobs.js';
import {byLink} from '../data/network.js';
import {refresh} from '../data/polling.js';
import {isLive, on, setScene, state} from '../data/store.js';
import {METRICS, stepOf} from '../map/scale.js';
import {endOf, explain} from './route.js';

/** @typedef {import('../core/types.js').Plan} Plan */

const goal = typed('goal', HTMLFormElement);
const status = byId('plan-status');
const BUSIEST = 6;

export function startOptimize() {
  onSubmit(goal, values => attempt(byId('search'), status, () => optimize(values)));
  onClick('undo', control => attempt(control, status, () => commit('undo-plan', {}, 'Undone:', 'removed or freed')));
  on(['chosen'], () => {
    goal.reset();
    field(goal, 'demands').value = isLive() ? 'measured' : 'configured';
    status.replaceChildren();
    clear();
  });
  on(['chosen', 'intents'], () => byId('undo').toggleAttribute('disabled', !state.intents.some(each => each.plan)));
}

function clear() {
  byId('plan').replaceChildren(empty('Take congestion out',
    'Wayline looks for a few SR policies that relieve the worst link. Nothing changes until you apply them.'));
  setScene('optimize', {});
}

/** @param {Record<string, string | undefined>} values */
async function optimize(values) {
  clear();
  show(await runJob('optimize', 'get-plan', {
    'demand-source': values.demands, 'max-policies': parseNumber(values.policies),
    'max-added-delay-us': parseDelay('Most added delay', values.delay), 'time-limit-ms': Number(values.seconds) * 1000,
  }, status), 'after');
}

/**
 * @param {Plan} plan
 * @param {'before' | 'after'} side what the map shows
 */
function show(plan, side) {
  const policies = [...plan.policy ?? []].sort((one, other) =>
    Number(other['bandwidth-kbps']) - Number(one['bandwidth-kbps']));
  const loads = byLink(plan['link-change']?.map(link => ({id: link.id, utilization: link[`utilization-${side}`]})));
  const scene = {loads, caption: side === 'after' ? 'After the plan' : 'Before the plan'};
  const toggle = (/** @type {typeof side} */ to, /** @type {string} */ label) =>
    set(button('button', () => show(plan, to), label), {'aria-pressed': side === to});
  const apply = (/** @type {HTMLElement} */ control) =>
    attempt(control, status, () => commit('apply-plan', {job: plan.job}, 'Applied:', 'in force'));
  setScene('optimize', scene);
  update(byId('plan'),
    el('h3', 'The worst link'),
    figures(['Before', percent(plan['max-utilization-before'])], ['After', percent(plan['max-utilization-after'])],
      ['Lower bound', percent(plan['lower-bound'])]),
    el('div.actions', el('span.joined', toggle('before', 'Before'), toggle('after', 'After')), policies.length > 0
      && button('button.primary.push', apply, `Apply ${counted(policies.length, 'policy', 'policies')}`)),
    policies.length === 0 && notice('plain', 'Nothing to apply.', 'No policy within these limits helps.'),
    plan.warning && notice('warn', 'Left out or assumed:', bullets(plan.warning)),
    busiest(plan),
    policies.length > 0 && el('div', el('h3', 'Policies, largest first'), rows(policies, policy =>
      button('button', control => attempt(control, status, async () => {
        const {routes, marks} = await explain(policy.source, policy.destination, policy);
        setScene('optimize', {...state.scenes.optimize, routes, marks});
      }),
      el('span.title', el('strong', `${policy.source} → ${policy.destination}`),
        el('span', rate(policy['bandwidth-kbps']))),
      el('small', `Segments ${ordered(policy.segment).map(endOf).join(', ')} · `
        + `${delay(policy['delay-us'])}, the IGP's ${delay(policy['igp-delay-us'])}`)))));
}

/** @param {Plan} plan */
function busiest(plan) {
  const links = (plan['link-change'] ?? [])
    .map(link => ({id: link.id, values: [link['utilization-before'], link['utilization-after']].map(Number)}))
    .sort((one, other) => Math.max(...other.values) - Math.max(...one.values)).slice(0, BUSIEST);
  const full = Math.max(1, ...links.flatMap(link => link.values));
  return table(['Busiest links', 'Before', 'After'], links.map(({id, values}) => [id, ...values.map(value => {
    const bar = el('div.bar');
    bar.style.width = `${80 * value / full}px`;
    bar.style.background = `var(--step-${stepOf(value, METRICS.utilization.limits())})`;
    return el('div.gauge', bar, percent(value));
  })]));
}

/**
 * @param {string} name of the RPC
 * @param {object} input
 * @param {string} title
 * @param {string} outcome what became of the policies
 */
async function commit(name, input, title, outcome) {
  const answer = await rpc(`wayline-planning:${name}`, {network: state.network, ...input}, state.signal);
  clear();
  status.replaceChildren(notice('good', title, `${counted(answer['policy-count'], 'policy', 'policies')} ${outcome}.`));
  refresh();
}
