import { afterChange } from '../after-change.js';
import { type Cell, sameCell } from '../cell.js';
import { maybe, withSpan } from '../changes.js';
import type { Dialect } from '../dialect.js';
import { halvesArePaired } from '../refresh.js';
import {
  type LineChange,
  type State,
  sheetLine,
  sheetOf,
  undecided,
  updated,
  type Window,
  windowOf,
  withSheet,
  withWindow,
} from '../state.js';

export type Line = readonly Cell[];

export function lineOf(state: State, window: Window, y: number): Line {
  const line = sheetLine(state, window, y);
  return line.length === window.cols ? line : line.slice(window.left, window.left + window.cols);
}

/** Whether every cell is known, and no two-column character is cut. */
export function isSound(line: Line): boolean {
  return (
    line.every(({ part }) => part === 'whole') || (halvesArePaired(line) && line.every(({ part }) => part !== 'open'))
  );
}

/** Gives lines `top` to `bottom` of a window new cells. Only the cells that differ need be marked as changed. */
export function withLines(
  state: State,
  window: Window,
  top: number,
  bottom: number,
  lineAt: (y: number) => Line,
): State {
  const sheet = sheetOf(state, window).slice();
  const changes = window.changes.slice();
  for (let y = top; y <= bottom; y++) {
    const old = lineOf(state, window, y);
    if (!isSound(old))
      return undecided(state, 'a line that is edited has an open cell, or half of a two-column character');
    const line = lineAt(y);
    sheet[window.top + y] = sheetLine(state, window, y).toSpliced(window.left, window.cols, ...line);
    changes[y] = withDifferences(changes[y] as LineChange, old, line);
  }
  return withWindow(withSheet(state, window, sheet), updated(window, { changes }));
}

function withDifferences(before: LineChange, old: Line, line: Line): LineChange {
  const differs = (x: number): boolean =>
    x < line.length && line[x]?.part !== 'open' && !sameCell(line[x] as Cell, old[x] as Cell);
  let change = maybe(before);
  for (let from = 0, to = 0; from < line.length; from = ++to) {
    while (differs(to)) to++;
    change = withSpan(change, from, to);
  }
  return change;
}

/** What every editing routine ends with. `before` is the window as it was. */
export function edited(state: State, before: Window, dialect: Dialect): State {
  if (state.undecided) return state;
  const isNews = ({ spans }: LineChange, y: number): boolean => spans.length > (before.changes[y]?.spans.length ?? 0);
  if (before.immedok && !windowOf(state, before.name).changes.some(isNews))
    return undecided(state, 'immedok promises a refresh only when a cell changes');
  return afterChange(state, before, before.immedok, dialect);
}
