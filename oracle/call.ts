import type { Style } from './cell.js';
import { PLAIN } from './cell.js';
import type { LastingOption } from './options.js';

export type Option = LastingOption | 'clearok';

type Forms<Name extends string> = Name | `(${Name})`;
type OnWindow<Name extends string, Args extends unknown[]> = readonly [Forms<Name>, string | null, ...Args];
type OnEither<Name extends string, Args extends unknown[]> =
  readonly [Forms<Name>, ...Args] | OnWindow<`w${Name}`, Args>;
type MovingFirst<Name extends string, Args extends unknown[]> =
  | readonly [Forms<`mv${Name}`>, y: number, x: number, ...Args]
  | OnWindow<`mvw${Name}`, [y: number, x: number, ...Args]>;
type Character = [character: string, attrs: number, pair: number];

/** A call of a routine under test. */
export type RoutineCall =
  | OnEither<'erase' | 'clear' | 'clrtobot' | 'clrtoeol', []>
  | OnEither<'delch' | 'deleteln' | 'insertln', []>
  | OnWindow<'scroll', []>
  | OnEither<'insdelln' | 'scrl', [count: number]>
  | OnEither<'insch' | 'addch' | 'bkgd' | 'bkgrnd', Character>
  | MovingFirst<'delch', []>
  | MovingFirst<'insch' | 'addch', Character>
  | OnWindow<'wresize', [rows: number, cols: number]>;

/** The calls that write text at the cursor. wadd_wch takes one character, with its combining marks. */
export const TEXT_CALLS = ['waddstr', 'waddwstr', 'wadd_wch'] as const;

export type TextCall = readonly [(typeof TEXT_CALLS)[number], window: string, text: string];

export function isText(call: Call): call is TextCall {
  return call[0] === 'waddstr' || call[0] === 'waddwstr' || call[0] === 'wadd_wch';
}

/** A curses call: its name, then its arguments in the order of C. Windows go by name. See docs/protocol.md. */
export type Call =
  | RoutineCall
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
  | readonly ['dupwin', name: string, original: string]
  | readonly ['wmove', window: string, y: number, x: number]
  | readonly ['mvwin' | 'mvderwin', window: string, y: number, x: number]
  | TextCall
  | readonly ['wattrset', window: string, attrs: number, pair: number]
  | readonly ['wbkgdset', window: string, character: string, attrs: number, pair: number]
  | readonly ['wsetscrreg', window: string, top: number, bottom: number]
  | readonly [Option, window: string, on: 0 | 1]
  | readonly ['touchwin' | 'untouchwin' | 'redrawwin' | 'wrefresh' | 'wnoutrefresh', window: string]
  | readonly ['doupdate' | 'use_default_colors']
  | readonly ['init_pair', pair: number, foreground: number, background: number]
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

export const CREATIONS = ['newwin', 'newpad', 'subwin', 'derwin', 'subpad', 'dupwin'] as const;

const CREATING = new Set<string>(CREATIONS);

export function isCreation(call: readonly [string, ...unknown[]]): boolean {
  return CREATING.has(call[0]);
}

const TAKES_CHARACTER = /(addch|insch|bkgd|bkgrnd)\)?$/;

/** The text and the style among a call's arguments, if it has either. */
export function textAndStyleOf(call: Call): [text: string, style: Style] | undefined {
  if (call[0] === 'put') return [call[4], { attrs: call[5], pair: call[6] }];
  if (call[0] === 'wbkgdset') return [call[2], { attrs: call[3], pair: call[4] }];
  if (call[0] === 'wattrset') return ['', { attrs: call[2], pair: call[3] }];
  if (isText(call)) return [call[2], PLAIN];
  // A routine's character is its last three arguments.
  if (call.length < 4 || !TAKES_CHARACTER.test(call[0])) return undefined;
  const [text, attrs, pair] = call.slice(-3) as Character;
  return [text, { attrs, pair }];
}
