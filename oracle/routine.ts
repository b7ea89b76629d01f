import type { Returned, RoutineCall } from './call.js';
import type { Dialect } from './dialect.js';
import type { Given, Takes } from './given.js';
import type { Profile } from './profiles.js';
import type { State, Window } from './state.js';
import type { Suite } from './suites.js';

/** All that the sweep, the fuzzer, blame, the protocol and the reports know about a routine. */
export interface RoutineDefinition {
  readonly suite: Suite;
  /** Its name, if it has only a form that takes a window. Otherwise there are ACTION, on `stdscr`, and wACTION. */
  readonly only?: Routine;
  /** Whether there are mvACTION and mvwACTION too. */
  readonly moves?: true;
  readonly takes?: Takes;
  /** The profiles whose sources have it. The default is all. */
  readonly profiles?: readonly Profile[];
  readonly model: (state: State, window: Window, dialect: Dialect, given: Given) => State;
  /** Whether it gives ERR and changes nothing. */
  readonly refuses?: (window: Window, dialect: Dialect, given: Given) => boolean;
  /** What it gives then, if not always ERR. */
  readonly refusal?: (dialect: Dialect) => Returned;
  /** Whether it gives ERR although it has done its work. */
  readonly fails?: (window: Window, dialect: Dialect, given: Given) => boolean;
  /** Whether it writes this cell of the window. */
  readonly reaches: (window: Window, y: number, x: number, given: Given) => boolean;
  /** Whether the manual has it move the cursor to 0,0. */
  readonly homes?: true;
  /** Whether the manual lets its `w` form be a macro with no function behind it. The other forms always may. */
  readonly mayBeMacro?: true;
  /** The routine that libraries mostly make it of. A fault that both have is taken for one. */
  readonly builtOn?: Action;
}

/** What a routine does. It is also the name of its `stdscr` form, where it has one. */
export type Action = 'erase' | 'clear' | 'clrtobot' | 'clrtoeol' | BlanksAction;
export type BlanksAction =
  'delch' | 'insch' | 'deleteln' | 'insertln' | 'insdelln' | 'scroll' | 'scrl' | 'addch' | 'bkgd' | 'bkgrnd' | 'resize';

/** A routine as the header gives it, or in parentheses: the function behind a macro. */
export type Form = RoutineCall[0];

/** One of the routines under test. */
export type Routine = Exclude<Form, `(${string})`>;
