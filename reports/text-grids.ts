import { isDoubleWidth } from '../oracle/cell.js';
import type { View, ViewGrid } from '../runner/diagnosis/finding-schema.js';
import { describeStyle } from './describe-finding.js';
import { isDrawable, visible } from './plain-text.js';
import type { Part } from './view-part.js';

type ViewCell = ViewGrid['cells'][number][number];

/** A grid under its heading. */
export type Panel = readonly [heading: string, grid: ViewGrid];

const STYLE_LETTERS = 'abcdefghijklmnopqrstuvwxyz';

export function panelsOf(view: View): Panel[] {
  return [
    ['before', view.before],
    ['expected', view.expected],
    ['observed', view.observed],
  ];
}

/**
 * Grids side by side, readable without colour: a `^` under each cell that differs, and styles as letters
 * in a second set of grids. `stress` may colour the marks.
 */
export function textGrids(
  view: Pick<View, 'window' | 'size' | 'origin' | 'differs'>,
  panels: readonly Panel[],
  { rows, left: first, width }: Part,
  stress: (text: string) => string = (text) => text,
): string[] {
  const { origin, size, differs } = view;
  const left = first - origin[1];
  const span = Math.max(width + 2, 12) + 2;
  const name = visible(view.window ?? 'terminal');
  const margin = Math.max(name.length, 6) + 2;
  const line = (label: string, parts: readonly string[]): string =>
    `${label.padStart(margin - 2)}  ${parts.join('')}`.trimEnd();
  const differing = new Set(differs.map(String));

  const block = (
    draw: (cell: ViewCell | undefined, next: ViewCell | undefined, previous: ViewCell | undefined) => string,
  ): string[] =>
    rows.flatMap((y) => {
      const drawn = panels.map(([, { cells }]) => {
        const row = cells[y - origin[0]]?.slice(left, left + width) ?? [];
        return `|${Array.from({ length: width }, (_, x) => draw(row[x], row[x + 1], row[x - 1])).join('')}|${' '.repeat(span - width - 2)}`;
      });
      const marks = Array.from({ length: width }, (_, x) =>
        differing.has(`${y},${origin[1] + left + x}`) ? '^' : ' ',
      ).join('');
      const under = panels.map((_, panel) => (panel === 0 ? '' : ` ${marks}`).padEnd(span));
      return [line(`${y}`, drawn), ...(marks.includes('^') ? [stress(line('', under))] : [])];
    });

  const styles: string[] = [];
  const painted = block((cell) => {
    const style = cell ? describeStyle(cell.slice(1) as number[]) : '';
    if (style && !styles.includes(style)) styles.push(style);
    return style ? (STYLE_LETTERS[styles.indexOf(style)] ?? '*') : ' ';
  });
  const cut = [
    ...(rows.length < size[0] ? [`${rows.length} of ${size[0]} rows`] : []),
    ...(width < size[1] ? [`columns ${first} to ${first + width - 1} of ${size[1]}`] : []),
  ];
  let halves = false;
  const glyphs = block((cell, next, previous) => {
    const glyph = glyphOf(cell, next, previous);
    halves ||= (glyph === '<' || glyph === '>') && glyph !== cell?.[0];
    return glyph;
  });
  return [
    line(
      name,
      panels.map(([heading]) => heading.padEnd(span)),
    ),
    ...glyphs,
    line(
      'cursor',
      panels.map(([, { cursor }]) => (cursor ? `${cursor}` : 'any').padEnd(span)),
    ),
    ...(styles.length > 0
      ? [line('styles', [styles.map((style, i) => `${STYLE_LETTERS[i] ?? '*'} = ${style}`).join('; ')]), ...painted]
      : []),
    ...(halves ? [line('', ['(< and > are lone halves of a two-column character)'])] : []),
    ...(cut.length > 0 ? [line('', [`(${cut.join('; ')})`])] : []),
  ];
}

/** One column for each cell, or two for a whole wide character. `?` is anything, `<` and `>` are halves, `¿` cannot be printed. */
function glyphOf(cell: ViewCell | undefined, next: ViewCell | undefined, previous: ViewCell | undefined): string {
  if (!cell) return '?';
  const [text] = cell;
  if (text === '') return previous && isDoubleWidth(previous[0]) ? '' : '>';
  if (isDoubleWidth(text)) return next?.[0] === '' ? text : '<';
  return isDrawable(text) ? text : '¿';
}
