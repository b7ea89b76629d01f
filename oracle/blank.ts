import { ATTRIBUTES, BLANK, type Cell, cell, ERASED, isAscii, lineOf, OPEN, sameCell } from './cell.js';
import { withSpan } from './changes.js';
import type { Dialect } from './dialect.js';
import { type ClearedBy, fateOfLeftHalf, openRightEdge, reachFromOpenCell } from './halves.js';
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
  by: ClearedBy,
  dialect: Dialect,
): State {
  const blank = blankOf(window, dialect);
  const sheet = sheetOf(state, window).slice();
  const changes = window.changes.slice();
  const end = window.left + window.cols;
  let { x: cursor, adrift } = window;

  for (let y = start[0]; y <= lastLine; y++) {
    const x = y === start[0] ? start[1] : 0;
    const from = window.left + x;
    const old = sheet[window.top + y] as readonly Cell[];
    const change = changes[y] as LineChange;
    changes[y] =
      dialect['blank-lines'] === 'marked'
        ? withSpan(change, x, window.cols)
        : withDifferences(change, old.slice(from, end), blank, x);
    if (end - from === old.length && old.every(isOrdinary)) {
      sheet[window.top + y] = lineOf(blank, old.length);
      continue;
    }

    const line = old.slice();
    for (let column = from; column < end; column++) line[column] = blank;
    openAltcharset(line, old, from, end, dialect);
    const first = from < end ? old[from]?.part : undefined;
    if (first === 'right') {
      const fate = fateOfLeftHalf(window, x, by, dialect);
      if (fate === 'blanked' || fate === 'steps-back') line[from - 1] = blank;
      else if (fate === 'parent')
        line.fill(blankOf(windowOf(state, window.parent ?? window.name), dialect), from - 1, from + 1);
      else if (fate === 'other') line[from - 1] = OPEN;
      if (fate === 'steps-back') cursor = x - 1;
    } else if (first === 'open' && from > 0) {
      const reach = reachFromOpenCell(old, from, window, by, dialect);
      if (reach === undefined) return undecided(state, 'this library may erase beyond the start of the line');
      const fate = fateOfLeftHalf(window, x, by, dialect);
      line.fill(OPEN, reach, fate === 'parent' ? from + 1 : from);
      if (fate === 'steps-back') adrift = true;
    }
    if (from < end) openRightEdge(line, old, end, by, dialect);
    sheet[window.top + y] = line;
  }
  return withWindow(withSheet(state, window, sheet), updated(window, { changes, x: cursor, adrift }));
}

function openAltcharset(line: Cell[], old: readonly Cell[], from: number, end: number, dialect: Dialect): void {
  for (let column = from; column < end; column++) {
    const was = old[column] as Cell;
    if ((was.part === 'open' || was.attrs & ATTRIBUTES.altcharset) && dialect['old-altcharset'] === 'kept')
      line[column] = OPEN;
  }
}

function isOrdinary({ part, attrs }: Cell): boolean {
  return part === 'whole' && !(attrs & ATTRIBUTES.altcharset);
}

function withDifferences(change: LineChange, old: readonly Cell[], blank: Cell, x: number): LineChange {
  const spans = [...change.spans];
  for (const [i, was] of old.entries())
    if (was.part === 'whole' && !sameCell(was, blank)) spans.push([x + i, x + i + 1]);
  return { spans, maybe: true };
}
