import type { Call, Returned } from '../oracle/call.js';
import type { Cell, Grid, Style } from '../oracle/cell.js';
import type { ClauseId } from '../oracle/clauses.js';
import type { Dialect } from '../oracle/dialect.js';
import type { Position } from '../oracle/state.js';

export type Size = readonly [rows: number, cols: number];

/** A list of curses calls, from a blank screen on. Every window is observed at its end. */
export interface Scenario {
  /** Given when the scenario uses `stdscr` or the terminal. Otherwise any screen that holds its windows will do. */
  readonly screen: Size | undefined;
  readonly term: string | undefined;
  /** Whether the terminal is observed too. */
  readonly terminal: boolean;
  readonly calls: readonly Call[];
  /** How many of the calls only build the state that a case calls `before`. */
  readonly setUp: number;
}

export interface StatedWindow {
  readonly cells?: Grid;
  readonly cursor?: Position;
  readonly background?: Cell;
  readonly rendition?: Style;
  readonly touched?: readonly number[];
  readonly cleared?: boolean;
}

/** What a case says must hold. What it leaves out is the oracle's to say. */
export interface Stated {
  readonly returns?: readonly Returned[];
  readonly windows: ReadonlyMap<string, StatedWindow>;
  readonly terminal?: { readonly cells?: Grid; readonly cursor?: Position };
}

/** A case, checked and turned into calls. */
export interface Case {
  readonly id: string;
  readonly title: string;
  readonly clauses: readonly ClauseId[];
  readonly scenario: Scenario;
  readonly stated: Stated;
  readonly outcomes: readonly { readonly when: Partial<Dialect>; readonly stated: Stated }[];
}
