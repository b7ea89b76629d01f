import type { RoutineCall } from '../call.js';
import type { Cell } from '../cell.js';
import type { Given } from '../given.js';
import { isInside } from '../given.js';
import type { Action } from '../routine.js';
import { ACTIONS, actionOf, givenTo, targetOf } from '../routines.js';
import type { State, Window } from '../state.js';
import { sheetLine, updated, windowOf } from '../state.js';

/** One call of a routine in a scenario, as a clause sees it. */
export interface Use {
  readonly call: RoutineCall;
  readonly action: Action;
  readonly given: Given;
  /** The state before the call. */
  readonly before: State;
  /** The window before the call, but after an mv form's move. Undefined for a null window and for curscr. */
  readonly window: Window | undefined;
}

export function useOf(call: RoutineCall, before: State): Use {
  const name = targetOf(call);
  const window = name === null || name === 'curscr' ? undefined : windowOf(before, name);
  const given = givenTo(call);
  const { at } = given;
  const moved = window && at && isInside(window, at) ? updated(window, { y: at[0], x: at[1], wrap: 'none' }) : window;
  return { call, action: actionOf(call[0]), given, before, window: moved };
}

/** What the terminal shows of a call by the end of its scenario. */
export interface OnTerminal {
  /** Whether its window is refreshed afterwards. */
  readonly refreshed: boolean;
  /** Whether that refresh meets a stray mark. */
  readonly meetsStray: boolean;
  /** Whether a stray mark must be there at the end. */
  readonly keepsStray: boolean;
  /** Whether any call follows the last stray mark. */
  readonly goesOn: boolean;
}

/** What can be seen of a call on one port. */
export interface Visible {
  readonly returns: boolean;
  readonly touched: boolean;
  readonly cleared: boolean;
  readonly terminal: OnTerminal | undefined;
}

export function isAboutToWrap({ action, window }: Use): boolean {
  return action === 'clrtoeol' && window?.wrap === 'pending';
}

export function hasWrapped({ action, window }: Use): boolean {
  return action === 'clrtoeol' && window?.wrap === 'done';
}

/** The first line that the call blanks, and the columns of the sheet from and to which it does. */
export function firstBlanked(
  { action, before, given }: Use,
  window: Window,
): [line: readonly Cell[], from: number, end: number] {
  const [y, x] = ACTIONS[action].reaches(window, 0, 0, given) ? [0, 0] : [window.y, window.x];
  return [sheetLine(before, window, y), window.left + x, window.left + window.cols];
}

/** Whether it is an mv form that is given a position outside its window. */
export function isOutside({ window, given }: Use): boolean {
  return window !== undefined && given.at !== undefined && !isInside(window, given.at);
}

export function isOnHalf({ before }: Use, window: Window): boolean {
  const part = sheetLine(before, window, window.y)[window.left + window.x]?.part;
  return part === 'left' || part === 'right';
}

export function isClearRoutine({ action }: Use): boolean {
  return ACTIONS[action].suite === 'clear';
}
