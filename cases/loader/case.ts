import type { Returned } from '../../oracle/call.js';
import type { Cell, Grid, Style } from '../../oracle/cell.js';
import type { ClauseId } from '../../oracle/clauses/clauses.js';
import type { Dialect } from '../../oracle/dialect.js';
import type { OptionValues } from '../../oracle/options.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import type { Position } from '../../oracle/state.js';

export interface WindowAfter {
  readonly cells?: Grid;
  readonly cursor?: Position;
  readonly background?: Cell;
  readonly rendition?: Style;
  readonly touched?: readonly number[];
  readonly marked?: readonly number[];
  readonly cleared?: boolean;
  readonly options?: OptionValues;
}

/** What a case says must hold. What it leaves out is the oracle's to say. */
export interface CaseExpectation {
  readonly returns?: readonly Returned[];
  readonly windows: ReadonlyMap<string, WindowAfter>;
  readonly terminal?: { readonly cells?: Grid; readonly cursor?: Position };
}

/** A case, checked and turned into calls. */
export interface Case {
  readonly id: string;
  readonly title: string;
  readonly clauses: readonly ClauseId[];
  readonly scenario: Scenario;
  readonly stated: CaseExpectation;
  readonly outcomes: readonly { readonly when: Partial<Dialect>; readonly stated: CaseExpectation }[];
}
