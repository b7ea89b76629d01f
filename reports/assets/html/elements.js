import { STATES } from './data.js';

/** Makes an element. Strings become text nodes, so nothing from a result file is ever read as markup. */
export function make(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith('on')) element.addEventListener(name.slice(2), value);
    else if (value !== undefined && value !== false) element.setAttribute(name, value);
  }
  return fill(element, children);
}

/** Replaces an element's children. Lists are flattened, and what is absent is left out. */
export function fill(element, ...children) {
  element.replaceChildren();
  for (const child of children.flat(Number.POSITIVE_INFINITY)) if (child) element.append(child);
  return element;
}

export function part(id) {
  return document.getElementById(id);
}

export function signOf(state) {
  return make('span', { class: `sign ${state}`, 'aria-hidden': 'true' }, STATES[state].sign);
}

export function badge(state) {
  return make('span', { class: `badge ${state}` }, signOf(state), STATES[state].word);
}

/** A fold whose content is made when it is first opened. */
export function fold(kind, summary, content, open = false) {
  const details = make(
    'details',
    { class: kind, open: open && '' },
    make('summary', { class: `${kind}-head` }, summary),
  );
  const draw = () => {
    if (details.open && details.children.length === 1) details.append(make('div', {}, content()));
  };
  details.addEventListener('toggle', draw);
  draw();
  return details;
}

export function copyButton(label, text) {
  const button = make('button', { type: 'button', 'aria-live': 'polite' }, label);
  button.addEventListener('click', async () => {
    button.textContent = (await copy(text(), button)) ? 'Copied' : 'Could not copy';
    setTimeout(() => fill(button, label), 2000);
  });
  return button;
}

async function copy(text, button) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page served over plain HTTP has no clipboard API.
    const area = make('textarea', { class: 'unseen' }, text);
    button.after(area);
    area.select();
    const copied = document.execCommand('copy');
    area.remove();
    button.focus();
    return copied;
  }
}
