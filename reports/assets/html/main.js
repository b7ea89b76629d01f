import { data, STATES } from './data.js';
import { fill, make, part } from './elements.js';
import { isFiltered } from './filters.js';
import { listenToKeys, makeTabStop } from './keys.js';
import { drawPanel, roomBeside } from './panel.js';
import { addressOf, amend, CLOSED, currentPlace } from './place.js';
import { runElements } from './problems.js';
import { TABLES, tableElement } from './tables.js';

const FILTERS = ['text', 'routine', 'verdict'];
const ROWS_AT_ONCE = 150;

function drawTable(place, most = ROWS_AT_ONCE) {
  const table = Object.hasOwn(TABLES, place.view) ? TABLES[place.view] : TABLES.clauses;
  const tab = ([view, one]) =>
    make(
      'a',
      { class: 'tab', href: addressOf({ ...place, ...CLOSED, view }), 'aria-current': one === table && 'page' },
      one.name,
    );
  const onTab = part('tabs').contains(document.activeElement);
  fill(part('tabs'), Object.entries(TABLES).map(tab));
  if (onTab) part('tabs').querySelector('[aria-current]').focus();
  fill(part('legend'), table.legend());
  const rows = table.rows(place);
  const noun = `${table.heading.toLowerCase()}${rows.length === 1 ? '' : 's'}`;
  const reset = make('a', { href: addressOf({ view: place.view }) }, 'Clear filters');
  fill(part('shown'), `${rows.length} ${noun}`, isFiltered(place) && [' · ', reset]);
  fill(
    part('table'),
    rows.length > 0 ? tableElement(table, rows.slice(0, most)) : make('p', {}, 'Nothing matches the filters.'),
  );
  const showMore = () => {
    drawTable(place, most + 4 * ROWS_AT_ONCE);
    part('table').querySelectorAll('tbody tr:not(.group)')[most].querySelector('a').focus();
  };
  const more = make('button', { type: 'button', onclick: showMore }, `Show more (${rows.length - most} left)`);
  fill(part('more'), rows.length > most && more);
  makeTabStop(part('table').querySelector('a'));
  fitTable();
}

/** A box that scrolls sideways cannot keep its headings at the top of the window, so it scrolls only if it must. */
function fitTable() {
  const box = part('table');
  box.classList.toggle('scrolls', box.firstElementChild?.offsetWidth > box.clientWidth + 1);
}

let drawnTable;
let opener;

function drawPlace() {
  const place = currentPlace();
  for (const key of FILTERS) if (part(key).value !== place[key]) part(key).value = place[key];
  const wanted = addressOf({ ...place, ...CLOSED });
  if (wanted !== drawnTable) drawTable(place);
  drawnTable = wanted;

  const cells = [...part('table').querySelectorAll('a')];
  const current = cells.find((cell) => cell.hash === addressOf(place));
  for (const cell of cells) cell.ariaCurrent = cell === current ? 'true' : null;
  const leaving = part('panel').open && part('panel').contains(document.activeElement);
  opener = current ?? (leaving ? opener : document.activeElement);
  // The table reflows as the panel comes and goes, and the reader's row must stay where it is.
  const top = opener?.getBoundingClientRect().top;
  drawPanel(place);
  fitTable();
  if (cells.includes(opener) && top < innerHeight) scrollBy(0, opener.getBoundingClientRect().top - top);
  current?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  if (leaving && !part('panel').open) opener?.focus();
}

function offerThemes() {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const apply = (dark) => {
    document.documentElement.dataset.theme = dark ? 'dark' : 'light';
    fill(part('theme'), dark ? 'Light theme' : 'Dark theme');
  };
  apply(system.matches);
  system.addEventListener('change', () => apply(system.matches));
  part('theme').addEventListener('click', () => apply(document.documentElement.dataset.theme !== 'dark'));
  part('theme').hidden = false;
}

fill(part('runs'), runElements());
part('routine').append(...data.routines.map((routine) => new Option(routine)));
for (const [state, { word }] of Object.entries(STATES))
  if (state !== 'unrequired' && state !== 'none') part('verdict').append(new Option(word, state));
for (const key of FILTERS) part(key).addEventListener('input', () => amend({ [key]: part(key).value }));
part('panel').addEventListener('cancel', () => amend(CLOSED));
part('scriptless').remove();
document.querySelector('main').hidden = false;
addEventListener('hashchange', drawPlace);
addEventListener('resize', fitTable);
roomBeside.addEventListener('change', drawPlace);
offerThemes();
listenToKeys();
drawPlace();
