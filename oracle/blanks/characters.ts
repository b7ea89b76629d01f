import { blankOf } from '../blank.js';
import { type Cell, cell, isControl, isPlain } from '../cell.js';
import type { Dialect } from '../dialect.js';
import type { Given } from '../given.js';
import { type State, undecided, updated, type Window } from '../state.js';
import { edited, lineOf, withLines } from './rewrite.js';

/** Removes the character at the cursor. The rest of the line moves left, and blanks come in at its end. */
export function delch(state: State, window: Window, dialect: Dialect): State {
  const line = lineOf(state, window, window.y);
  const part = line[window.x]?.part;
  const wide = part === 'left' || part === 'right';
  if (wide && dialect['delch-wide'] === 'other') return undecided(state, 'this library deletes by the column');
  const x = part === 'right' ? window.x - 1 : window.x;
  const blanks = new Array<Cell>(wide ? 2 : 1).fill(blankOf(window, dialect));
  const cursor = x < window.x && dialect['delch-half-cursor'] === 'steps-back' ? x : window.x;
  return withLine(state, window, cursor, [...line.toSpliced(x, blanks.length), ...blanks], dialect);
}

/** Puts a character before the one at the cursor. The rest of the line moves right, and its last column is lost. */
export function insch(state: State, window: Window, dialect: Dialect, { character }: Given): State {
  const line = lineOf(state, window, window.y);
  const { background, rendition } = window;
  const combines = !isPlain(background) || !isPlain(rendition) || (character.text === ' ' && background.text !== ' ');
  if (combines && dialect['insch-background'] === 'other')
    return undecided(state, 'this library does not combine an inserted character with the window');
  const made = rendered(character, window, dialect);
  if (typeof made === 'string') return undecided(state, made);

  const [onRightHalf, pushesHalfOff] = [line[window.x]?.part === 'right', line.at(-1)?.part === 'right'];
  if ((onRightHalf || pushesHalfOff) && dialect['insch-wide'] === 'other')
    return undecided(state, 'this library inserts by the column');
  const x = onRightHalf ? window.x - 1 : window.x;
  const pushed = line.toSpliced(x, 0, made).slice(0, -1);
  return withLine(state, window, x, pushesHalfOff ? pushed.with(-1, blankOf(window, dialect)) : pushed, dialect);
}

function withLine(state: State, window: Window, x: number, line: readonly Cell[], dialect: Dialect): State {
  const placed = updated(window, { x });
  return edited(
    withLines(state, placed, window.y, window.y, () => line),
    window,
    dialect,
  );
}

/** A character combined with the current rendition and the background. Or why no source says what that is. */
export function rendered(character: Cell, window: Window, dialect: Dialect): Cell | string {
  const { background, rendition } = window;
  if (isControl(character.text)) return 'a control character is stored';
  if (!window.renditionKnown && !isPlain(rendition)) return 'text follows a new background with no wattrset between';
  const pairs = new Set([character.pair, rendition.pair, background.pair].filter(Boolean));
  if (pairs.size > 1) return 'the character, the current rendition and the background differ in their colour pairs';
  const [pair = 0] = pairs;
  const attrs = character.attrs | rendition.attrs | background.attrs;
  if (character.text !== ' ') return cell(character.text, attrs, pair);

  if (!isPlain(rendition)) return 'a space is written with a current rendition';
  if (isPlain(character)) return blankOf(window, dialect);
  return cell(background.text === ' ' || dialect['styled-space'] === 'stays' ? ' ' : background.text, attrs, pair);
}
