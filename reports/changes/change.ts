import type { Result } from '../../runner/results/schema.js';

/** Each kind of change with its heading, in the order of a report. */
export const KINDS = {
  failing: 'Newly failing',
  differently: 'Failing in a new way',
  counterexample: 'New counterexamples',
  skipped: 'Newly skipped',
  absent: 'No longer run',
  dialect: 'Dialect changes',
  unmatched: 'Failing, and not tried by the old run',
  less: 'Failing less',
  passing: 'Newly passing',
} as const;

export interface Change {
  readonly kind: keyof typeof KINDS;
  readonly id: string;
  readonly detail: string;
  readonly regression: boolean;
  /** The new result, if it fails. */
  readonly result?: Result;
}

/** How one run differs from an older one. */
export interface Comparison {
  readonly name: string;
  readonly oldName: string | undefined;
  readonly changes: readonly Change[];
  /** What limits the comparison. */
  readonly notes: readonly string[];
  /** Why the lack of a regression proves nothing. */
  readonly undecided: readonly string[];
}

export function regressionsIn(comparisons: readonly Comparison[]): Change[] {
  return comparisons.flatMap(({ changes }) => changes.filter(({ regression }) => regression));
}

export function comparisonStatus(comparisons: readonly Comparison[]): 0 | 1 | 2 {
  if (regressionsIn(comparisons).length > 0) return 1;
  return comparisons.some(({ undecided }) => undecided.length > 0) ? 2 : 0;
}
