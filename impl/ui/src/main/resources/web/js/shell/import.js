/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Imports a network from files that are dropped on the page, or chosen. */
import {byId, field, onClick, onSubmit, typed} from '../core/dom.js';
import {counted} from '../core/format.js';
import {rpc} from '../core/restconf.js';
import {attempt, bullets, notice, problem} from '../core/widgets.js';
import {decode, holdsDemands} from '../data/files.js';
import {showNew} from '../data/network.js';
import {state} from '../data/store.js';
import {announce} from './header.js';

const dialog = typed('import', HTMLDialogElement);
const form = typed('import-form', HTMLFormElement);
const networkFile = typed('network-file', HTMLInputElement);
const demandsFile = typed('demands-file', HTMLInputElement);
const name = field(form, 'name');

export function startImport() {
  onClick('import-open', open);
  onClick('welcome-import', open);
  onClick('import-cancel', () => dialog.close());
  networkFile.addEventListener('change', suggestName);
  name.addEventListener('input', guardName);
  onSubmit(form, values => attempt(byId('import-submit'), byId('import-error'), () => submit(values)));
  addEventListener('dragover', event => {
    if (event.dataTransfer?.types.includes('Files')) {
      event.preventDefault();
      document.body.classList.add('dropping');
    }
  });
  addEventListener('dragleave', event => event.relatedTarget ?? document.body.classList.remove('dropping'));
  addEventListener('drop', event => {
    document.body.classList.remove('dropping');
    const files = [...event.dataTransfer?.files ?? []];
    if (files.length > 0 && event.target !== networkFile && event.target !== demandsFile) {
      event.preventDefault();
      open();
      take(files).catch(error => byId('import-error').replaceChildren(problem(error)));
    }
  });
}

function open() {
  byId('import-error').replaceChildren();
  if (!dialog.open) {
    form.reset();
    guardName();
    dialog.showModal();
  }
}

/** @param {File[]} files */
async function take(files) {
  if (files.length > 2) {
    throw new Error(`${files.length} files were dropped. Drop one network, and at most one file of demands.`);
  }
  const demands = await Promise.all(files.map(holdsDemands));
  const inputs = demands[0] && !demands[1] ? [demandsFile, networkFile] : [networkFile, demandsFile];
  files.forEach((file, at) => {
    const transfer = new DataTransfer();
    transfer.items.add(file);
    inputs[at].files = transfer.files;
  });
  suggestName();
  name.focus();
}

function suggestName() {
  name.value ||= networkFile.files?.[0]?.name.replace(/\.[^.]*$/, '') ?? '';
  guardName();
}

/** An import under a used name replaces that network, so the operator has to say so. */
function guardName() {
  const used = state.networks.some(network => network.name === name.value.trim());
  byId('replacing').hidden = !used;
  field(form, 'replace').required = used;
  field(form, 'replace').disabled = !used;
}

/** @param {Record<string, string | undefined>} values */
async function submit(values) {
  const [network, demands] = await Promise.all([networkFile, demandsFile].map(({files}) =>
    files?.length ? decode(files[0]) : undefined));
  const chosen = name.value.trim();
  const made = await rpc('wayline-network:import-network', {
    'name': chosen, 'content': network?.text, 'demands': demands?.text, 'delay-unit': values.unit,
    'replace': values.replace !== undefined,
  });
  await showNew(chosen);
  dialog.close();
  const warnings = [network?.warnings, demands?.warnings, made.warning].flatMap(each => each ?? []);
  announce(notice(warnings.length > 0 ? 'warn' : 'good', `Imported ${chosen}:`,
    `${counted(made['node-count'], 'node')}, ${counted(made['link-count'], 'directed link')} and `
    + `${counted(made['demand-count'] ?? 0, 'demand')}.`, bullets(warnings)));
}
