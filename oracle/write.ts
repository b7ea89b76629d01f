import { afterChange } from './after-change.js';
import { blankFrom, blankOf } from './blank.js';
import { type Cell, cellsOfText, characters, hasMarks, isControl, isPlain, OPEN, sameCell } from './cell.js';
import { maybe, withSpan } from './changes.js';
import { refusesClrtoeol } from './clear.js';
import type { Dialect } from './dialect.js';
import { characterBefore } from './halves.js';
import { halvesArePaired, perhapsRefreshed } from './refresh.js';
import {
  type LineChange,
  type State,
  sheetLine,
  sheetOf,
  undecided,
  updated,
  type Window,
  windowOf,
  withScreen,
  withSheet,
  withWindow,
} from './state.js';

/** Sets cells exactly. An adapter may leave the cursor anywhere, so scenarios move it afterwards. */
export function put(state: State, window: Window, y: number, x: number, cells: readonly Cell[]): State {
  if (y >= window.rows || x + cells.length > window.cols)
    throw new RangeError(`the text does not fit inside ${window.name}`);
  const line = sheetLine(state, window, y).slice();
  const from = window.left + x;
  // Adapters put with waddch, which may blank what it takes for the left half of an open cell.
  if (line[from]?.part === 'open') line.fill(OPEN, characterBefore(line, from), from);
  for (let i = 0; i < cells.length; i++) line[from + i] = cells[i] as Cell;
  const written = withSheet(state, window, sheetOf(state, window).with(window.top + y, line));
  const change = window.changes[y] as LineChange;
  return change.maybe
    ? written
    : withWindow(written, updated(window, { changes: window.changes.with(y, maybe(change)) }));
}

/** waddstr, as far as libraries agree on it. */
export function addString(state: State, before: Window, text: string, dialect: Dialect): State {
  let now = state;
  for (const character of characters(text)) {
    const window = windowOf(now, before.name);
    if (window.wrap === 'pending') return undecided(now, 'text is written past the lower right cell');
    now = character === '\n' ? newline(now, window, dialect) : addCharacter(now, window, character, dialect);
    if (now.undecided) return now;
  }
  // One call may refresh for each character, with any picture on the way.
  const loose = before.immedok && now.screen.strays.length > 0;
  if (loose) return undecided(now, 'text is written under immedok while there are stray marks');
  // The write fails there, and a library may then skip what follows a change.
  if ((before.immedok || before.syncok) && windowOf(now, before.name).wrap === 'pending') {
    return undecided(now, 'the lower right cell is written under immedok or syncok');
  }
  const changed = afterChange(now, before, before.immedok, dialect);
  // immedok promises a refresh for a change of cells, which a newline makes before it moves the cursor.
  return before.immedok && text.endsWith('\n') ? withScreen(changed, { cursor: 'open', nextCursor: 'open' }) : changed;
}

function addCharacter(state: State, window: Window, character: string, dialect: Dialect): State {
  if (window.x === window.cols) {
    const wrapped = nextLine(state, window, 'done', dialect);
    return wrapped.undecided ? wrapped : addCharacter(wrapped, windowOf(wrapped, window.name), character, dialect);
  }
  const { background, rendition, y, x } = window;
  if (isControl(character)) return undecided(state, 'a control character is written');
  if (!window.renditionKnown && !isPlain(rendition))
    return undecided(state, 'text follows wbkgdset with no wattrset between');
  if (character === ' ' && background.text !== ' ')
    return undecided(state, 'a space is written on a background character');
  const cells = cellsOfText(character, rendition.attrs | background.attrs, rendition.pair || background.pair);
  const end = x + cells.length;
  if (end > window.cols) return undecided(state, 'a two-column character is written in the last column');
  // A library may take the marks one by one, and by then the call has failed or the line has gone.
  if (character.length > 1 && hasMarks(character) && end === window.cols && y >= window.scrollRegion[1])
    return undecided(state, 'a character with combining marks ends the last line');
  const old = sheetLine(state, window, y).slice(window.left + x, window.left + end);
  if (old.some(({ part }) => part !== 'whole'))
    return undecided(state, 'text overwrites a two-column character or an open cell');

  const change = window.changes[y] as LineChange;
  const same = cells.every((cell, i) => sameCell(cell, old[i] as Cell));
  const moved = updated(window, {
    x: end,
    changes: window.changes.with(y, same ? maybe(change) : withSpan(change, x, end)),
  });
  const written = put(state, window, y, x, cells);
  if (end < window.cols || dialect['line-end'] === 'waits') return withWindow(written, moved);
  if (y === window.rows - 1 && y === window.scrollRegion[1] && !window.scrollok) {
    const stays = dialect['corner-cursor'] === 'stays';
    const onLeftHalf = stays && cells.length > 1 && dialect['corner-half'] === 'left';
    return withWindow(written, updated(moved, { wrap: 'pending', x: onLeftHalf ? x : stays ? end - 1 : 0 }));
  }
  return nextLine(written, moved, 'done', dialect);
}

function newline(state: State, window: Window, dialect: Dialect): State {
  if (!halvesArePaired(sheetLine(state, window, window.y).slice(window.left + window.x, window.left + window.cols))) {
    return undecided(state, 'a newline cuts a two-column character');
  }
  if (!isPlain(window.rendition)) return undecided(state, 'a newline is written with a current rendition');
  const cleared = refusesClrtoeol(window, dialect)
    ? state
    : blankFrom(
        state,
        window,
        [window.y, window.x],
        window.y,
        'clrto',
        Object.create(dialect, { 'blank-lines': { value: 'unmarked' } }),
      );
  return nextLine(cleared, windowOf(cleared, window.name), 'none', dialect);
}

function nextLine(state: State, window: Window, wrap: Window['wrap'], dialect: Dialect): State {
  const [top, bottom] = window.scrollRegion;
  if (window.y < bottom) return withWindow(state, updated(window, { y: window.y + 1, x: 0, wrap }));
  if (window.y !== bottom || !window.scrollok)
    return undecided(state, 'text runs off the last line, which cannot scroll');

  if (window.parent !== undefined) return undecided(state, 'text scrolls a subwindow');

  const inside = (y: number): readonly Cell[] =>
    sheetLine(state, window, y).slice(window.left, window.left + window.cols);
  let scrolled = state;
  for (let y = top; y <= bottom; y++) {
    if (!halvesArePaired(inside(y)) || inside(y).some(({ part }) => part === 'open')) {
      return undecided(state, 'scrolling cuts a two-column character');
    }
    scrolled = put(scrolled, window, y, 0, y < bottom ? inside(y + 1) : inside(y).map(() => blankOf(window, dialect)));
  }
  const changes = window.changes.map((change, y) =>
    y < top || y > bottom ? maybe(change) : withSpan(change, 0, window.cols),
  );
  const moved = withWindow(scrolled, updated(window, { x: 0, wrap, changes }));
  return dialect['scroll-refresh'] === 'draws' ? perhapsRefreshed(moved, window.name) : moved;
}
