export const ROUTINES = [
  'erase',
  'werase',
  'clear',
  'wclear',
  'clrtobot',
  'wclrtobot',
  'clrtoeol',
  'wclrtoeol',
] as const;

/** One of the eight routines under test. */
export type Routine = (typeof ROUTINES)[number];

/** What a routine does, which is also the name of its `stdscr` form. */
export type Action = 'erase' | 'clear' | 'clrtobot' | 'clrtoeol';

/** A routine as the header gives it, or in parentheses: the function behind a macro. */
export type Form = Routine | `(${Routine})`;

type WindowRoutine = `w${Action}`;

export type Option = 'scrollok' | 'clearok' | 'immedok' | 'syncok';

export type ClearCall =
  readonly [Action | `(${Action})`] | readonly [WindowRoutine | `(${WindowRoutine})`, string | null];

/** A curses call: its name, then its arguments in the order of C. Windows go by name. See docs/protocol.md. */
export type Call =
  | ClearCall
  | readonly ['newwin', name: string, rows: number, cols: number, y: number, x: number]
  | readonly ['newpad', name: string, rows: number, cols: number]
  | readonly [
      'subwin' | 'derwin' | 'subpad',
      name: string,
      parent: string,
      rows: number,
      cols: number,
      y: number,
      x: number,
    ]
  | readonly ['put', window: string, y: number, x: number, text: string, attrs: number, pair: number]
  | readonly ['wmove', window: string, y: number, x: number]
  | readonly ['waddstr', window: string, text: string]
  | readonly ['wattrset', window: string, attrs: number, pair: number]
  | readonly ['wbkgdset', window: string, character: string, attrs: number, pair: number]
  | readonly ['wsetscrreg', window: string, top: number, bottom: number]
  | readonly [Option, window: string, on: 0 | 1]
  | readonly ['touchwin' | 'untouchwin' | 'wrefresh' | 'wnoutrefresh', window: string]
  | readonly ['doupdate']
  | readonly [
      'prefresh' | 'pnoutrefresh',
      pad: string,
      padY: number,
      padX: number,
      top: number,
      left: number,
      bottom: number,
      right: number,
    ]
  | readonly ['stray', y: number, x: number];

/** What a routine returns. `count` stands for OK or any non-negative number. */
export type Returned = 'OK' | 'ERR' | 'count';

const ROUTINE_OF_FORM = new Map<string, Routine>(
  ROUTINES.flatMap((routine): [string, Routine][] => [
    [routine, routine],
    [`(${routine})`, routine],
  ]),
);

export const FORMS = [...ROUTINE_OF_FORM.keys()] as Form[];

export function isClear(call: Call): call is ClearCall {
  return ROUTINE_OF_FORM.has(call[0]);
}

export function routineOf(form: Form): Routine {
  return ROUTINE_OF_FORM.get(form) as Routine;
}

const ACTIONS: Readonly<Record<Routine, Action>> = {
  erase: 'erase',
  werase: 'erase',
  clear: 'clear',
  wclear: 'clear',
  clrtobot: 'clrtobot',
  wclrtobot: 'clrtobot',
  clrtoeol: 'clrtoeol',
  wclrtoeol: 'clrtoeol',
};

export function actionOf(form: Form): Action {
  return ACTIONS[routineOf(form)];
}

export function takesWindow(form: Form): boolean {
  return routineOf(form) !== actionOf(form);
}

export function clearCall(form: Form, window: string | null): ClearCall {
  return (takesWindow(form) ? [form, window] : [form]) as ClearCall;
}

/** The window that a routine acts on. */
export function targetOf(call: ClearCall): string | null {
  return call.length === 1 ? 'stdscr' : call[1];
}
