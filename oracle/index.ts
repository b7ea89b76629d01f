import type { Cell as WholeCell } from './cell.js';
import { CHOICES as CHOICE_DEFINITIONS, type ChoiceId } from './choices/choices.js';
import { CLAUSES as CLAUSE_DEFINITIONS } from './clauses/clauses.js';
import {
  type State as WholeState,
  type Window as WholeWindow,
  cellsOf as wholeCellsOf,
  windowOf as wholeWindowOf,
} from './state.js';

export type { Call, Returned } from './call.js';
export { ATTRIBUTES } from './cell.js';
export { type Dialect, MANUAL_DIALECT } from './dialect.js';
export type { Profile } from './profiles.js';
export type { Routine } from './routine.js';
export { initialState, type State } from './state.js';
export type { Step } from './step.js';
export { step } from './step.js';

/** What callers may rely on of a window. */
export type Window = Pick<
  WholeWindow,
  | 'name'
  | 'rows'
  | 'cols'
  | 'y'
  | 'x'
  | 'background'
  | 'rendition'
  | 'scrollRegion'
  | 'scrollok'
  | 'clearok'
  | 'immedok'
  | 'syncok'
>;

/** The window of this name. Throws a RangeError if there is none. */
export const windowOf: (state: WholeState, name: string) => Window = wholeWindowOf;

function mapValues<Key extends string, From, To>(
  record: Readonly<Record<Key, From>>,
  map: (value: From) => To,
): Readonly<Record<Key, To>> {
  return Object.fromEntries(Object.entries<From>(record).map(([key, value]) => [key, map(value)])) as Record<Key, To>;
}

/** Every clause, by its stable id. */
export const CLAUSES = mapValues(CLAUSE_DEFINITIONS, ({ statement, source, profiles }) => ({
  statement,
  source,
  profiles,
}));

/** Every point on which libraries differ, by its stable id. The first value is the one that the ncurses manual describes. */
export const CHOICES = mapValues(CHOICE_DEFINITIONS, ({ clause, values }) => ({ clause, values })) as {
  readonly [Id in ChoiceId]: Pick<(typeof CHOICE_DEFINITIONS)[Id], 'clause' | 'values'>;
};

/** One column of one line. */
export type Cell = Omit<WholeCell, 'erased'>;

/** The cells of the window of this name, line by line. */
export function cellsOf(state: WholeState, name: string): readonly (readonly Cell[])[] {
  return wholeCellsOf(state, name).map((line) => line.map(({ erased, ...cell }) => cell));
}
