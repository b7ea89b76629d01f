import { ATTRIBUTES, BLANK, type Cell, cell, ERASED, isAscii, OPEN, sameCell } from './cell.js';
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
  windowOf,
  withSheet,
  withWindow,
} from './state.js';

/** The cell that a clear writes. */
export function blankOf(window: Window, dialect: Dialect): Cell {
  const { background, rendition } = window;
  if (!isAscii(background.text) && dialect['wide-background'] === 'garbled') return OPEN;
  const alike = rendition.attrs === background.attrs && rendition.pair === background.pair;
  if (!alike && dialect['blank-rendition'] === 'current') return cell(background.text, rendition.attrs, rendition.pair);
  return sameCell(background, BLANK) ? ERASED : background;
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
  let cursor = window.x;

  for (let y = start[0]; y <= lastLine; y++) {
    const x = y === start[0] ? start[1] : 0;
    const from = window.left + x;
    const old = sheet[window.top + y] as readonly Cell[];
    if (from > 0 && old[from]?.part === 'open') return undecided(state, 'the clear starts on a cell that is open');

    const line = old.slice();
    for (let column = from; column < end; column++) line[column] = blank;
    openAltcharset(line, old, from, end, dialect);
    if (from < end && old[from]?.part === 'right') {
      const fate = dialect[by === 'erase' ? 'cut-by-erase' : x === 0 ? 'cut-at-edge' : 'cut-at-cursor'];
      if (fate === 'blanked' || fate === 'steps-back') line[from - 1] = blank;
      else if (fate === 'parent')
        line.fill(blankOf(windowOf(state, window.parent ?? window.name), dialect), from - 1, from + 1);
      else if (fate === 'other') line[from - 1] = OPEN;
      if (fate === 'steps-back') cursor = x - 1;
    }
    // Libraries read a right half back in too many ways to tell whether it was kept.
    if (from < end && old[end]?.part === 'right') {
      line[end] = OPEN;
      if (dialect[by === 'erase' ? 'cut-by-erase' : 'cut-at-edge'] === 'parent') line[end - 1] = OPEN;
    }
    sheet[window.top + y] = line;

    const change = changes[y] as LineChange;
    changes[y] =
      dialect['blank-lines'] === 'marked'
        ? withSpan(change, x, window.cols)
        : withDifferences(change, old.slice(from, end), blank, x);
  }
  return withWindow(withSheet(state, window, sheet), updated(window, { changes, x: cursor }));
}

function openAltcharset(line: Cell[], old: readonly Cell[], from: number, end: number, dialect: Dialect): void {
  for (let column = from; column < end; column++) {
    const was = old[column] as Cell;
    if ((was.part === 'open' || was.attrs & ATTRIBUTES.altcharset) && dialect['old-altcharset'] === 'kept')
      line[column] = OPEN;
  }
}

function withDifferences(change: LineChange, old: readonly Cell[], blank: Cell, x: number): LineChange {
  return old.reduce<LineChange>(
    (so, was, i) => (was.part !== 'whole' || sameCell(was, blank) ? so : withSpan(so, x + i, x + i + 1)),
    { spans: change.spans, maybe: true },
  );
}
