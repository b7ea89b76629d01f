import type { Call, RoutineCall } from './call.js';
import { clear, clrtobot, clrtoeol, erase } from './clear.js';
import type { Dialect } from './dialect.js';
import type { State, Window } from './state.js';

/** All that the sweep, the fuzzer, blame, the protocol and the reports know about a routine. */
export interface RoutineDefinition {
  readonly model: (state: State, window: Window, dialect: Dialect) => State;
  /** Whether it blanks this cell of the window. */
  readonly reaches: (window: Window, y: number, x: number) => boolean;
  /** Whether the manual has it move the cursor to 0,0. Otherwise the cursor stays. */
  readonly homes: boolean;
  /** Whether the manual lets its `w` form be a macro with no function behind it. The other form always may. */
  readonly mayBeMacro: boolean;
  /** The routine that libraries mostly make it of. A fault that both have is taken for one. */
  readonly builtOn?: Action;
}

const everyCell = (): boolean => true;
const restOfLine = (window: Window, y: number, x: number): boolean => y === window.y && x >= window.x;
const restOfWindow = (window: Window, y: number, x: number): boolean => y > window.y || restOfLine(window, y, x);

/** The routines under test. Each row is two of them: the one named acts on `stdscr`, and its `w` form on any window. */
export const ACTIONS: Readonly<Record<Action, RoutineDefinition>> = {
  erase: { model: erase, reaches: everyCell, homes: true, mayBeMacro: true },
  clear: { model: clear, reaches: everyCell, homes: true, mayBeMacro: true, builtOn: 'erase' },
  clrtobot: { model: clrtobot, reaches: restOfWindow, homes: false, mayBeMacro: false, builtOn: 'clrtoeol' },
  clrtoeol: { model: clrtoeol, reaches: restOfLine, homes: false, mayBeMacro: false },
};

/** What a routine does, which is also the name of its `stdscr` form. */
export type Action = 'erase' | 'clear' | 'clrtobot' | 'clrtoeol';

/** One of the routines under test. */
export type Routine = Action | `w${Action}`;

/** A routine as the header gives it, or in parentheses: the function behind a macro. */
export type Form = Routine | `(${Routine})`;

export const ROUTINES: readonly Routine[] = (Object.keys(ACTIONS) as Action[]).flatMap((action): Routine[] => [
  action,
  `w${action}`,
]);

const ROUTINE_OF_FORM = new Map<string, Routine>(
  ROUTINES.flatMap((routine): [string, Routine][] => [
    [routine, routine],
    [`(${routine})`, routine],
  ]),
);

const ACTION_OF_FORM = new Map<string, string>(
  [...ROUTINE_OF_FORM].map(([form, routine]) => [form, routine in ACTIONS ? routine : routine.slice(1)]),
);

export const FORMS = [...ROUTINE_OF_FORM.keys()] as Form[];

export function isRoutine(call: Call): call is RoutineCall {
  return ROUTINE_OF_FORM.has(call[0]);
}

export function routineOf(form: Form): Routine {
  return ROUTINE_OF_FORM.get(form) as Routine;
}

export function actionOf(form: Form): Action {
  return ACTION_OF_FORM.get(form) as Action;
}

export function takesWindow(form: Form): boolean {
  return routineOf(form) !== actionOf(form);
}

export function routineCall(form: Form, window: string | null): RoutineCall {
  return (takesWindow(form) ? [form, window] : [form]) as RoutineCall;
}

/** The window that a routine acts on. */
export function targetOf(call: RoutineCall): string | null {
  return call.length === 1 ? 'stdscr' : call[1];
}
