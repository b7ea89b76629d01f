import { ATTRIBUTES, type Cell, cell, isAscii, OPEN, sameCell } from './cell.js';
import { withSpan } from './changes.js';
import type { Dialect } from './dialect.js';
import {
  type LineChange,
  type Position,
  type State,
  sheetOf,
  undecided,
  updated,
  type Window,
  withSheet,
  withWindow,
} from './state.js';

/** The cell that a clear writes. */
export function blankOf(window: Window, dialect: Dialect): Cell {
  const { background, rendition } = window;
  if (dialect['wide-background'] === 'garbled' && !isAscii(background.text)) return OPEN;
  if (dialect['blank-rendition'] === 'current') return cell(background.text, rendition.attrs, rendition.pair);
  return background;
}

/** Blanks from `start` to the end of its line, then whole lines down to `lastLine`, and marks them as changed. */
export function blankFrom(
  state: State,
  window: Window,
  start: Position,
  lastLine: number,
  by: 'erase' | 'clrto',
  dialect: Dialect,
): State {
  const blank = blankOf(window, dialect);
  const sheet = sheetOf(state, window).slice();
  const changes = window.changes.slice();
  const end = window.left + window.cols;

  for (let y = start[0]; y <= lastLine; y++) {
    const x = y === start[0] ? start[1] : 0;
    const from = window.left + x;
    const old = sheet[window.top + y] as readonly Cell[];
    if (from > 0 && old[from]?.part === 'open') return undecided(state, 'the clear starts on a cell that is open');

    const line = old.slice();
    for (let column = from; column < end; column++) line[column] = blank;
    if (dialect['old-altcharset'] === 'kept') openAltcharset(line, old, from, end);
    if (from < end && old[from]?.part === 'right') {
      const fate = dialect[by === 'erase' ? 'cut-by-erase' : x === 0 ? 'cut-at-edge' : 'cut-at-cursor'];
      if (fate !== 'kept') line[from - 1] = fate === 'blanked' ? blank : OPEN;
    }
    // Libraries read a right half back in too many ways to tell whether it was kept.
    if (from < end && old[end]?.part === 'right') line[end] = OPEN;
    sheet[window.top + y] = line;

    const change = changes[y] as LineChange;
    changes[y] =
      dialect['blank-lines'] === 'marked'
        ? withSpan(change, x, window.cols)
        : withDifferences(change, old.slice(from, end), blank, x);
  }
  return withWindow(withSheet(state, window, sheet), updated(window, { changes }));
}

function openAltcharset(line: Cell[], old: readonly Cell[], from: number, end: number): void {
  for (let column = from; column < end; column++) {
    const was = old[column] as Cell;
    if (was.part === 'open' || was.attrs & ATTRIBUTES.altcharset) line[column] = OPEN;
  }
}

function withDifferences(change: LineChange, old: readonly Cell[], blank: Cell, x: number): LineChange {
  return old.reduce<LineChange>(
    (so, was, i) => (was.part !== 'whole' || sameCell(was, blank) ? so : withSpan(so, x + i, x + i + 1)),
    { spans: change.spans, maybe: true },
  );
}
