/** Each kind of change with its heading, in the order of a report. */
export const KINDS = {
  new: 'New problems',
  spread: 'New: more goes wrong than an older problem like it accounted for',
  lost: 'No longer compared',
  dialect: 'Changed choices',
  unmatched: 'Problems that may be new or old',
  uncovered: 'Older problems that a fix has uncovered',
  found: 'Problems that the old release did not report',
  unseen: 'Problems no longer seen, and not shown to be mended',
  partly: 'Partly mended',
  mended: 'Mended',
} as const;

export interface Change {
  readonly kind: keyof typeof KINDS;
  /** Of a problem, or else of a result or a capability. */
  readonly id: string;
  readonly detail: string;
  readonly regression: boolean;
  /** The problem in full, if the new run has it. */
  readonly text?: readonly string[];
  /** The user's case file in which it shows. */
  readonly source?: string | undefined;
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
