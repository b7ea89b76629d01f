import { part } from './elements.js';
import { amend, CLOSED } from './place.js';

const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/** A table is one stop for Tab, however many cells it has. */
export function makeTabStop(link) {
  part('table').querySelector('[tabindex="0"]')?.setAttribute('tabindex', -1);
  link?.setAttribute('tabindex', 0);
}

function neighbour(link, [down, across]) {
  const { rows } = link.closest('tbody');
  let [y, x] = [link.closest('tr').sectionRowIndex, link.closest('td').cellIndex];
  for (;;) {
    [y, x] = [y + down, x + across];
    const cell = rows[y]?.cells[x];
    if (rows[y]?.matches('.group')) continue;
    if (!cell || cell.querySelector('a')) return cell?.querySelector('a');
  }
}

export function listenToKeys() {
  part('table').addEventListener('focusin', ({ target }) => target.matches('a') && makeTabStop(target));
  addEventListener('keydown', (event) => {
    const { key, target } = event;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (key === 'Escape' && part('panel').open) amend(CLOSED);
    else if (key === '/' && !target.matches('input, select')) part('text').focus();
    else if (STEPS[key] && target.matches('td a')) neighbour(target, STEPS[key])?.focus();
    else return;
    event.preventDefault();
  });
}
