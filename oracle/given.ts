import { BLANK, type Cell, cell } from './cell.js';
import type { Position, Window } from './state.js';

/** What a routine takes after its window and position. A `chtype` is a character in ASCII; a `cchar` is any. */
export type Takes = 'count' | 'size' | 'chtype' | 'cchar';

/** The arguments of a routine's call, by meaning. Those that it does not take have their plainest values. */
export interface Given {
  /** Where an mv form moves to first. */
  readonly at: Position | undefined;
  readonly count: number;
  readonly size: readonly [rows: number, cols: number];
  /** Its text is empty for character 0. */
  readonly character: Cell;
}

export const NOTHING_GIVEN: Given = { at: undefined, count: 1, size: [1, 1], character: BLANK };

export function readGiven(args: readonly unknown[], moves: boolean, takes: Takes | undefined): Given {
  const [a, b, c] = (moves ? args.slice(2) : args) as [never, never, never];
  return {
    at: moves ? [args[0] as number, args[1] as number] : undefined,
    count: takes === 'count' ? a : NOTHING_GIVEN.count,
    size: takes === 'size' ? [a, b] : NOTHING_GIVEN.size,
    character: takes === 'chtype' || takes === 'cchar' ? cell(a, b, c) : NOTHING_GIVEN.character,
  };
}

export function writeGiven(given: Partial<Given>, moves: boolean, takes: Takes | undefined): (string | number)[] {
  const { at = [0, 0], count, size, character } = { ...NOTHING_GIVEN, ...given };
  const own = takes === 'count' ? [count] : takes === 'size' ? size : [character.text, character.attrs, character.pair];
  return [...(moves ? at : []), ...(takes ? own : [])];
}

export function isInside({ rows, cols }: Window, [y, x]: Position): boolean {
  return y >= 0 && x >= 0 && y < rows && x < cols;
}
