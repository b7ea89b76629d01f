import { data } from './data.js';
import { make } from './elements.js';

/** Before, expected and observed for one window or the terminal, with a key to their marks and renditions. */
export function viewElement(view) {
  const { name, size, origin, panels } = view;
  const grids = panels.map(({ rows }) => rows.map((row) => data.rows[row].map((cell) => data.cells[cell])));
  const [height, width] = [grids[0].length, Math.max(0, ...grids.flat().map((row) => row.length))];
  const cropped = height < size[0] || width < size[1] ? `, shown from ${origin}` : '';
  const styles = new Map(grids.flat(2).flatMap(({ style, look }) => (style ? [[style, look]] : [])));
  const sample = (look, words) =>
    make('li', {}, make('span', { class: `cell ${look.replace(' wide', '')}`, 'aria-hidden': 'true' }, 'a'), words);
  return make(
    'section',
    { class: 'view' },
    make('h4', {}, name, make('small', {}, ` ${size.join('×')}${cropped}`)),
    make(
      'div',
      { class: `grids ${width > 40 ? 'tiny' : width > 8 ? 'small' : width > 5 ? '' : 'large'}` },
      panels.map((panel, index) => gridElement(view, panel, grids[index], width)),
    ),
    make(
      'ul',
      { class: 'key' },
      sample('cursor', 'cursor'),
      view.differs.length > 0 && sample('differs', 'differs'),
      [...styles].map(([style, look]) => sample(look, style)),
    ),
  );
}

function gridElement({ origin: [top, left], differs, panels }, { heading, cursor }, rows, width) {
  const differing = new Set(heading === 'before' ? [] : differs.map(String));
  const wanted = panels[1].cursor;
  const astray = heading === 'observed' && cursor && wanted && `${cursor}` !== `${wanted}`;
  const label = (text) => make('span', { class: 'axis' }, text);
  const step = width > 8 ? 5 : 1;
  const ruler = Array.from({ length: width }, (_, x) => label((left + x) % step === 0 && `${left + x}`));
  const lines = rows.map((row, y) => {
    const cells = row.map(({ glyph, look, style, holds }, x) => {
      const at = `${top + y},${left + x}`;
      const marks = `${differing.has(at) ? ' differs' : ''}${at === `${cursor}` ? ' cursor' : ''}`;
      return make(
        'span',
        { class: `cell ${look}${marks}`, title: `${at}: ${holds} ${style}`.trim() },
        make('i', {}, glyph),
      );
    });
    return make('div', {}, label(`${top + y}`), cells);
  });
  const spoken = rows
    .map(
      (row) =>
        row
          .map(({ glyph }) => glyph)
          .join('')
          .trimEnd() || 'blank',
    )
    .join(' / ');
  return make(
    'figure',
    { class: heading },
    make(
      'figcaption',
      {},
      make('b', {}, heading),
      make('span', { class: astray && 'astray' }, `cursor ${cursor ?? 'anywhere'}${astray ? ` ≠ ${wanted}` : ''}`),
    ),
    make('div', { class: 'grid', role: 'img', 'aria-label': spoken }, make('div', {}, label(''), ruler), lines),
  );
}
