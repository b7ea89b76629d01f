import { isDoubleWidth } from '../oracle/cell.js';
import type { View, ViewGrid } from '../runner/diagnosis/finding-schema.js';
import { describeStyle } from './describe-finding.js';
import { visible } from './plain-text.js';

type ViewCell = ViewGrid['cells'][number][number];

/** A grid under its heading. */
export type Panel = readonly [heading: string, grid: ViewGrid];

const MOST_ROWS = 12;
const MOST_COLS = 30;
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
  stress: (text: string) => string = (text) => text,
): string[] {
  const { origin, size, differs } = view;
  const [rows, cols] = [panels[0]?.[1].cells.length ?? 0, panels[0]?.[1].cells[0]?.length ?? 0];
  const [focusY, focusX] = differs[0] ?? origin;
  const top = Math.max(0, Math.min(focusY - origin[0] - 3, rows - MOST_ROWS));
  const left = Math.max(0, Math.min(focusX - origin[1] - 6, cols - MOST_COLS));
  const [height, width] = [Math.min(rows, MOST_ROWS), Math.min(cols, MOST_COLS)];
  const span = Math.max(width + 2, 12) + 2;
  const name = visible(view.window ?? 'terminal');
  const margin = Math.max(name.length, 6) + 2;
  const line = (label: string, parts: readonly string[]): string =>
    `${label.padStart(margin - 2)}  ${parts.join('')}`.trimEnd();
  const differing = new Set(differs.map(String));

  const block = (
    draw: (cell: ViewCell | undefined, next: ViewCell | undefined, previous: ViewCell | undefined) => string,
  ): string[] =>
    Array.from({ length: height }, (_, i) => {
      const y = origin[0] + top + i;
      const drawn = panels.map(([, { cells }]) => {
        const row = cells[top + i]?.slice(left, left + width) ?? [];
        return `|${Array.from({ length: width }, (_, x) => draw(row[x], row[x + 1], row[x - 1])).join('')}|${' '.repeat(span - width - 2)}`;
      });
      const marks = Array.from({ length: width }, (_, x) =>
        differing.has(`${y},${origin[1] + left + x}`) ? '^' : ' ',
      ).join('');
      const under = panels.map((_, panel) => (panel === 0 ? '' : ` ${marks}`).padEnd(span));
      return [line(`${y}`, drawn), ...(marks.includes('^') ? [stress(line('', under))] : [])];
    }).flat();

  const styles: string[] = [];
  const painted = block((cell) => {
    const style = cell ? describeStyle(cell.slice(1) as number[]) : '';
    if (style && !styles.includes(style)) styles.push(style);
    return style ? (STYLE_LETTERS[styles.indexOf(style)] ?? '*') : ' ';
  });
  const first = origin[1] + left;
  return [
    line(
      name,
      panels.map(([heading]) => heading.padEnd(span)),
    ),
    ...block(glyphOf),
    line(
      'cursor',
      panels.map(([, { cursor }]) => (cursor ? `${cursor}` : 'any').padEnd(span)),
    ),
    ...(styles.length > 0
      ? [line('styles', [styles.map((style, i) => `${STYLE_LETTERS[i] ?? '*'} = ${style}`).join('; ')]), ...painted]
      : []),
    ...(height < size[0] || width < size[1]
      ? [line('', [`(columns ${first} to ${first + width - 1} of a window of ${size.join('x')})`])]
      : []),
  ];
}

/** One column for each cell, or two for a whole wide character. `?` is anything, `<` and `>` are halves, `¿` cannot be printed. */
function glyphOf(cell: ViewCell | undefined, next: ViewCell | undefined, previous: ViewCell | undefined): string {
  if (!cell) return '?';
  const [text] = cell;
  if (text === '') return previous && isDoubleWidth(previous[0]) ? '' : '>';
  if (isDoubleWidth(text)) return next?.[0] === '' ? text : '<';
  return visible(text) === text && /^\P{M}\p{M}*$/u.test(text) ? text : '¿';
}
