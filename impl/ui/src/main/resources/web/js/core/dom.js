/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
/** Builds elements. Strings only ever become text nodes, so a name cannot become markup. */

/** @typedef {Node | string | false | undefined} Child */

/**
 * @param {string} tag with classes after dots, as in "p.muted"
 * @param {...Child} children
 */
export function el(tag, ...children) {
  const [name, ...classes] = tag.split('.');
  const element = document.createElement(name);
  if (classes.length > 0) {
    element.classList.add(...classes);
  }
  element.append(...present(children));
  return element;
}

/**
 * @template {Element} T
 * @param {T} element
 * @param {Record<string, string | number | boolean>} attributes
 */
export function set(element, attributes) {
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, String(value)));
  return element;
}

/**
 * @param {string} id
 * @param {(button: HTMLElement) => unknown} action
 */
export function onClick(id, action) {
  byId(id).addEventListener('click', () => action(byId(id)));
}

/**
 * @param {string} tag
 * @param {(button: HTMLElement) => unknown} action
 * @param {...Child} children
 */
export function button(tag, action, ...children) {
  const element = set(el(tag, ...children), {type: 'button'});
  element.addEventListener('click', () => action(element));
  return element;
}

/** @param {string} id */
export function byId(id) {
  return typed(id, HTMLElement);
}

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
export function typed(id, type) {
  const element = document.getElementById(id);
  if (!(element instanceof type)) {
    throw new Error(`The page has no ${type.name} '${id}'`);
  }
  return element;
}

/**
 * Returns a form's input or select.
 *
 * @param {HTMLFormElement} form
 * @param {string} name
 */
export function field(form, name) {
  return /** @type {HTMLInputElement} */ (form.elements.namedItem(name));
}

/**
 * Handles a form, with the values of its enabled fields that are not empty.
 *
 * @param {HTMLFormElement} form
 * @param {(values: Record<string, string | undefined>) => unknown} action
 */
export function onSubmit(form, action) {
  form.addEventListener('submit', event => {
    event.preventDefault();
    /** @type {Record<string, string>} */
    const values = {};
    new FormData(form).forEach((value, name) => {
      if (String(value).trim()) {
        values[name] = String(value);
      }
    });
    action(values);
  });
}

/**
 * Replaces an element's children. Those that look the same stay, so that polling takes neither focus nor selection.
 *
 * @param {HTMLElement} parent
 * @param {...Child} children
 */
export function update(parent, ...children) {
  const fresh = [...el('div', ...children).childNodes];
  const old = [...parent.childNodes];
  const buttons = () => [...parent.querySelectorAll('button')];
  const focused = buttons().findIndex(each => each === document.activeElement);
  fresh.forEach((child, at) => {
    if (!old[at]) {
      parent.append(child);
    } else if (!old[at].isEqualNode(child)) {
      old[at].replaceWith(child);
    }
  });
  old.slice(fresh.length).forEach(child => child.remove());
  if (focused >= 0 && !parent.contains(document.activeElement)) {
    buttons()[focused]?.focus({preventScroll: true});
  }
}

/** @param {Child[]} children */
function present(children) {
  return children.flatMap(child => child ? [child] : []);
}
