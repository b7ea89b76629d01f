import type { Call, Returned, RoutineCall } from './call.js';
import { isText } from './call.js';
import { cell, cellsOfText, characters, isAscii, isPlain } from './cell.js';
import { touched, withSpareMarks } from './changes.js';
import { clearCurscr } from './clear.js';
import { initPair } from './colours.js';
import { createSubwindow, createWindow } from './create.js';
import { type Dialect, MANUAL_DIALECT } from './dialect.js';
import { isInside } from './given.js';
import { copyWindow, moveWindow, remapWindow } from './history.js';
import { doupdate, pnoutrefresh, redrawwin, repaintScreen, wnoutrefresh, wrefresh } from './refresh.js';
import { ACTIONS, actionOf, givenTo, isRoutine, targetOf } from './routines.js';
import { withFlagShared } from './shared-flag.js';
import {
  OutOfRange,
  type State,
  UNCHANGED,
  undecided,
  updated,
  type Window,
  windowOf,
  withScreen,
  withWindow,
} from './state.js';
import { addStray } from './strays.js';
import { addString, put } from './write.js';

/** The state after a call, and what it returned. Only the routines' returns are modelled. */
export interface Step {
  readonly state: State;
  readonly returned: Returned | undefined;
}

/**
 * Makes one call. Pure: the same arguments give the same result, and none is mutated.
 * Throws a RangeError for a call that no program could mean, such as a move to outside the window.
 */
export function step(before: State, call: Call, dialect: Dialect = MANUAL_DIALECT): Step {
  const state = withCursorChecked(before, call);
  if (!isRoutine(call))
    return { state: withFlagShared(state, setUp(state, call, dialect), dialect), returned: undefined };
  const made = callRoutine(state, call, dialect);
  return { state: withFlagShared(state, made.state, dialect), returned: made.returned };
}

function withCursorChecked(state: State, call: Call): State {
  const name = isRoutine(call) ? targetOf(call) : isText(call) ? call[1] : null;
  const adrift = name !== null && name !== 'curscr' && windowOf(state, name).adrift;
  return adrift ? undecided(state, 'the cursor is used where libraries differ on its place') : state;
}

/** Any routine under test. A form without `w` acts on `stdscr`. */
function callRoutine(start: State, call: RoutineCall, dialect: Dialect): Step {
  const [name, action, given] = [targetOf(call), actionOf(call[0]), givenTo(call)];
  const { model, refuses, refusal, fails, takes, suite } = ACTIONS[action];
  if (takes === 'chtype' && (!isAscii(given.character.text) || given.character.pair > 255))
    throw new RangeError('a chtype holds only ASCII, and colour pairs up to 255');
  if (name === null) {
    if (action === 'resize')
      return { state: undecided(start, 'no source says what wresize(NULL) does'), returned: undefined };
    if (dialect['null-window'] === 'error') return { state: start, returned: 'ERR' };
    return { state: undecided(start, 'this library does not check for a null window'), returned: undefined };
  }
  if (name === 'curscr') return { state: clearCurscr(start, action, dialect), returned: 'OK' };

  if (given.at && !isInside(windowOf(start, name), given.at)) {
    if (dialect['mv-outside'] === 'error') return { state: start, returned: 'ERR' };
    return { state: undecided(start, 'this library does not check the position of an mv form'), returned: undefined };
  }

  const state = given.at ? setUp(start, ['wmove', name, ...given.at], dialect) : start;
  const window = windowOf(state, name);
  if (window.background.text === '\0' && dialect['background-zero'] === 'fails') return { state, returned: 'ERR' };
  if (refuses?.(window, dialect, given)) return { state, returned: refusal?.(dialect) ?? 'ERR' };
  if (suite === 'blanks' && (window.wrap === 'pending' || window.x === window.cols))
    return { state: undecided(state, 'a window is edited while its cursor is about to wrap'), returned: undefined };
  // System V promises OK only of the clear routines and bkgd.
  const mayCount = suite === 'blanks' && action !== 'bkgd' && dialect['edit-return'] === 'count';
  const success = mayCount || (window.immedok && dialect['immedok-return'] === 'count') ? 'count' : 'OK';
  return { state: model(state, window, dialect, given), returned: fails?.(window, dialect, given) ? 'ERR' : success };
}

function setUp(state: State, call: Exclude<Call, RoutineCall>, dialect: Dialect): State {
  switch (call[0]) {
    case 'newwin':
      return createWindow(state, 'newwin', call[1], [call[2], call[3]], [call[4], call[5]]);
    case 'newpad':
      return createWindow(state, 'newpad', call[1], [call[2], call[3]], [0, 0]);
    case 'subwin':
    case 'derwin':
    case 'subpad':
      return createSubwindow(state, call[0], call[1], call[2], [call[3], call[4]], [call[5], call[6]]);
    case 'dupwin':
      return copyWindow(state, call[1], call[2]);
    case 'mvwin':
      return moveWindow(state, call[1], [call[2], call[3]]);
    case 'mvderwin':
      return remapWindow(state, call[1], [call[2], call[3]], dialect);
    case 'redrawwin':
      return redrawwin(state, call[1]);
    case 'init_pair':
      return initPair(state, call[1], call[2], call[3]);
    case 'use_default_colors':
      return withScreen(state, { defaultColours: true, mayRepaint: true });
    case 'put': {
      const window = windowOf(state, call[1]);
      return withSpareMarks(put(state, window, call[2], call[3], cellsOfText(call[4], call[5], call[6])), window);
    }
    case 'wadd_wch':
      if (characters(call[2]).length !== 1) throw new RangeError('wadd_wch takes one character');
      return addString(state, windowOf(state, call[1]), call[2], dialect);
    case 'waddstr':
    case 'waddwstr':
      return addString(state, windowOf(state, call[1]), call[2], dialect);
    case 'wnoutrefresh':
      return wnoutrefresh(state, call[1], dialect);
    case 'wrefresh':
      return wrefresh(state, call[1], dialect);
    case 'pnoutrefresh':
    case 'prefresh': {
      const [name, pad, padY, padX, top, left, bottom, right] = call;
      const area = { top, left, rows: bottom - top + 1, cols: right - left + 1 };
      const copied = pnoutrefresh(state, pad, [padY, padX], area, dialect);
      return name === 'prefresh' ? doupdate(copied) : copied;
    }
    case 'doupdate':
      return doupdate(state);
    case 'stray':
      return addStray(state, call[1], call[2]);
    default:
      if (call[0] === 'wbkgdset' && call[2] === '' && call[4] > 255) {
        return undecided(state, 'character 0 is given with a colour pair that no chtype can hold');
      }
      if (call[1] !== 'curscr') {
        const window = windowOf(state, call[1]);
        const set = withWindow(state, configured(window, call, dialect));
        const changed = call[0] === 'touchwin' ? afterTouch(set, window, dialect) : set;
        if (call[0] === 'leaveok') return withScreen(changed, { cursor: 'open' });
        return window.immedok && drawsUnderImmedok(call, dialect) ? wrefresh(changed, window.name, dialect) : changed;
      }
      if (call[0] === 'clearok' && call[2]) return repaintScreen(state);
      return undecided(state, `${call[0]} is called on curscr`);
  }
}

/** System V passes the marks of touchwin up under syncok. S-Lang's touchwin acts on the screen at once. */
function afterTouch(state: State, window: Window, dialect: Dialect): State {
  const marked = window.syncok ? withSpareMarks(state, window) : state;
  const repaints = window.name === 'stdscr' && dialect['touchwin-stdscr'] === 'repaints';
  return repaints ? withScreen(marked, { mayRepaint: true }) : marked;
}

function drawsUnderImmedok([name]: Call, dialect: Dialect): boolean {
  if (name === 'wmove') return dialect['immedok-move'] === 'draws';
  return name === 'touchwin' && dialect['immedok-touch'] === 'draws';
}

/** What wbkgdset makes of character 0. */
function characterZero({ background }: Window, dialect: Dialect): string {
  const fate = dialect['background-zero'];
  return fate === 'space' ? ' ' : fate === 'previous' ? background.text : '\0';
}

/** The calls that change one window and none of its cells. */
function configured(window: Window, call: Call, dialect: Dialect): Window {
  switch (call[0]) {
    case 'wmove': {
      const [, , y, x] = call;
      if (y < 0 || x < 0 || y >= window.rows || x >= window.cols)
        throw new OutOfRange(`${y},${x} is outside ${window.name}`);
      return updated(window, { y, x, wrap: 'none', adrift: false });
    }
    case 'wattrset':
      return updated(window, { rendition: { attrs: call[2], pair: call[3] }, renditionKnown: true });
    case 'wbkgdset': {
      const background = cell(call[2] || characterZero(window, dialect), call[3], call[4]);
      const renditionKnown = window.renditionKnown && isPlain(background) && isPlain(window.background);
      return updated(window, { background, renditionKnown });
    }
    case 'wsetscrreg': {
      const [, , top, bottom] = call;
      if (top < 0 || top >= bottom || bottom >= window.rows)
        throw new OutOfRange(`a scroll region is two or more lines of ${window.name}`);
      return updated(window, { scrollRegion: [top, bottom] });
    }
    case 'clearok':
      return updated(window, { clearok: call[2] === 1 });
    case 'scrollok':
    case 'immedok':
    case 'syncok':
      return updated(window, { [call[0]]: call[2] === 1, options: { ...window.options, [call[0]]: call[2] === 1 } });
    case 'leaveok':
    case 'keypad':
    case 'nodelay':
    case 'notimeout':
    case 'idlok':
    case 'idcok':
      return updated(window, { options: { ...window.options, [call[0]]: call[2] === 1 } });
    case 'touchwin':
      if (dialect['touchwin-stdscr'] === 'marks') return touched(window);
      return updated(touched(window), window.name === 'stdscr' ? { clearok: true } : { forced: true });
    case 'untouchwin':
      return updated(window, { changes: window.changes.map(() => UNCHANGED) });
    default:
      throw new RangeError(`the oracle has no call named ${call[0]}`);
  }
}
