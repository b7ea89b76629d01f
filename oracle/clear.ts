import { afterChange } from './after-change.js';
import { blankFrom } from './blank.js';
import type { Dialect } from './dialect.js';
import { repaintScreen } from './refresh.js';
import type { Action } from './routine.js';
import { type State, undecided, updated, type Window, windowOf, withWindow } from './state.js';

export function erase(state: State, window: Window, dialect: Dialect): State {
  const placed = withCursor(window, dialect['erase-cursor']);
  const mayRepaint = dialect['erase-repaint'] === 'repaints' && !window.clearok;
  return blankAll(state, mayRepaint ? updated(placed, { clearok: 'open' }) : placed, dialect);
}

export function clear(state: State, window: Window, dialect: Dialect): State {
  const placed = withCursor(window, dialect['clear-cursor']);
  if (dialect['immedok-repaint'] === 'at-once') return blankAll(state, updated(placed, { clearok: true }), dialect);
  const erased = blankAll(state, placed, dialect);
  return withWindow(erased, updated(windowOf(erased, window.name), { clearok: true }));
}

export function clrtobot(state: State, window: Window, dialect: Dialect): State {
  const blanked = blankFrom(state, window, [window.y, window.x], window.rows - 1, 'clrto', dialect);
  return afterChange(blanked, window, window.immedok, dialect);
}

export function clrtoeol(state: State, window: Window, dialect: Dialect): State {
  const blanked = blankFrom(state, window, [window.y, window.x], window.y, 'clrto', dialect);
  return afterChange(blanked, window, window.immedok, dialect);
}

function blankAll(state: State, window: Window, dialect: Dialect): State {
  const blanked = blankFrom(state, window, [0, 0], window.rows - 1, 'erase', dialect);
  return afterChange(blanked, window, window.immedok && dialect['immedok-erase'] === 'drawn', dialect);
}

/** Wherever the cursor ends, no wrap is pending once the text is gone. */
function withCursor(window: Window, cursor: 'home' | 'stays'): Window {
  return updated(window, cursor === 'home' ? { y: 0, x: 0, wrap: 'none' } : { wrap: 'none' });
}

export function refusesClrtoeol(window: Window, dialect: Dialect): boolean {
  if (window.wrap === 'pending') return dialect['corner-clrtoeol'] === 'refuses';
  return window.wrap === 'done' && window.y === window.rows - 1 && dialect['wrapped-clrtoeol'] === 'refuses';
}

export function clearCurscr(state: State, action: Action, dialect: Dialect): State {
  if (action === 'clear' && dialect['curscr-clear'] === 'repaints') return repaintScreen(state);
  return undecided(state, `no source says what ${action} does to curscr`);
}
