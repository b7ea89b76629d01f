import { BLANK, type Cell, cell, ERASED, isAscii, isPlain, OPEN, sameCell } from '../cell.js';
import { maybe } from '../changes.js';
import type { Dialect } from '../dialect.js';
import type { Given } from '../given.js';
import { type State, undecided, updated, type Window, withWindow } from '../state.js';
import { edited, lineOf, withLines } from './rewrite.js';

export function bkgrnd(state: State, window: Window, dialect: Dialect, given: Given): State {
  const lost = given.character.text === '' && !isPlain(given.character);
  return lost
    ? undecided(state, 'setcchar need not give character 0 a rendition')
    : bkgd(state, window, dialect, given);
}

/** Sets the background, and applies it to every cell. */
export function bkgd(state: State, window: Window, dialect: Dialect, { character }: Given): State {
  const old = window.background;
  if (character.text === '' && dialect['bkgd-zero'] === 'other')
    return undecided(state, 'this library makes neither a space nor the old character of character 0');
  if (old.text === '\0' || (!isAscii(old.text + character.text) && dialect['wide-background'] === 'garbled'))
    return undecided(state, 'this library does not keep the background as it was given');
  if (!isPlain(window.rendition) && dialect['bkgd-current'] === 'other')
    return undecided(state, 'this library gives the cells the current rendition');
  const text = character.text || (dialect['bkgd-zero'] === 'previous' ? old.text : ' ');
  const background = cell(text, character.attrs, character.pair);
  // X/Open has it set the current rendition too, and the other manuals are silent.
  const renditionKnown = window.renditionKnown && [old, background, window.rendition].every(isPlain);
  const set = updated(window, { background, renditionKnown });

  if (sameCell(old, background) && dialect['bkgd-same'] === 'skipped')
    return window.immedok
      ? undecided(state, 'a bkgd that is skipped may not refresh')
      : withWindow(state, updated(set, { changes: set.changes.map(maybe) }));
  const lineAt = (y: number): Cell[] => lineOf(state, window, y).map((one) => applied(one, old, background, dialect));
  return edited(withLines(state, set, 0, window.rows - 1, lineAt), window, dialect);
}

function applied(one: Cell, old: Cell, background: Cell, dialect: Dialect): Cell {
  const text = old.text !== background.text && isBackground(one, old, dialect) ? background.text : one.text;
  const own = one.attrs & ~old.attrs;
  const ownPair = one.pair !== 0 && one.pair !== old.pair;
  if (ownPair && dialect['bkgd-coloured'] === 'other') return OPEN;
  const keepsPair = ownPair && dialect['bkgd-coloured'] === 'kept';
  const keepsAttrs =
    own !== 0 && (one.pair === 0 ? dialect['bkgd-attributes'] === 'kept' : dialect['bkgd-coloured'] !== 'replaced');
  const made = cell(text, (keepsAttrs ? own : 0) | background.attrs, keepsPair ? one.pair : background.pair, one.part);
  return sameCell(made, BLANK) ? ERASED : made;
}

function isBackground(one: Cell, old: Cell, dialect: Dialect): boolean {
  if (one.text !== old.text) return one.text === ' ' && dialect['bkgd-spaces'] === 'replaced';
  return sameCell(one, old) || dialect['bkgd-match'] === 'character';
}
