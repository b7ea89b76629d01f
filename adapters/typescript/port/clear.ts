import { afterChange } from './refresh.js';
import { ERR, OK, type Window, wmove } from './window.js';

export function werase(window: Window | null): number {
  if (!window) return ERR;
  blankAll(window, 'erase-cursor');
  return finish(window);
}

export function wclear(window: Window | null): number {
  if (!window) return ERR;
  blankAll(window, 'clear-cursor');
  // Under immedok, finish refreshes, and that uses up a repaint that has been asked for before it.
  const atOnce = window.screen.behaviour['immedok-repaint'] === 'at-once';
  if (atOnce) window.clearok = true;
  const result = finish(window);
  if (!atOnce) window.clearok = true;
  return result;
}

export function wclrtobot(window: Window | null): number {
  if (!window) return ERR;
  blankFromCursor(window);
  for (let y = window.y + 1; y < window.rows; y++) blankLine(window, y, 0, 'cut-at-edge');
  return finish(window);
}

export function wclrtoeol(window: Window | null): number {
  if (!window) return ERR;
  // The cursor is still on the character just written, which the caller cannot have meant to lose.
  if (window.aboutToWrap && window.screen.behaviour['corner-clrtoeol'] === 'refuses') return ERR;
  blankFromCursor(window);
  return finish(window);
}

export function blankFromCursor(window: Window): void {
  blankLine(window, window.y, window.x, window.x === 0 ? 'cut-at-edge' : 'cut-at-cursor');
}

function blankAll(window: Window, cursor: 'erase-cursor' | 'clear-cursor'): void {
  for (let y = 0; y < window.rows; y++) blankLine(window, y, 0, 'cut-by-erase');
  if (window.screen.behaviour[cursor] === 'home') wmove(window, 0, 0);
  else wmove(window, window.y, window.x);
}

/** `cut` names the switch that decides for the left half of a wide character whose right half is at `from`. */
function blankLine(window: Window, y: number, from: number, cut: `cut-${'at-cursor' | 'at-edge' | 'by-erase'}`): void {
  const takesLeftHalf = window.get(y, from).part === 'right' && window.screen.behaviour[cut] === 'blanked';
  for (let x = takesLeftHalf ? from - 1 : from; x < window.cols; x++) window.set(y, x, window.background);
}

/** Ends a routine that has succeeded. */
export function finish(window: Window): number {
  const sent = afterChange(window);
  return window.screen.behaviour['immedok-return'] === 'count' ? sent : OK;
}
