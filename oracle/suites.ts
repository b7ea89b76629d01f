export const SUITE_NAMES = ['clear', 'blanks', 'all'] as const;

/** What a run covers: the eight clear routines, the other routines that make blanks, or both. */
export type SuiteName = (typeof SUITE_NAMES)[number];

export type Suite = Exclude<SuiteName, 'all'>;

/** Whether a run of `chosen` covers something of this suite. What names no suite is of `clear`. */
export function covers(chosen: SuiteName, suite: Suite = 'clear'): boolean {
  return chosen === 'all' || chosen === suite;
}

/** The least that covers all of these. */
export function covering(suites: readonly SuiteName[]): SuiteName {
  return new Set(suites).size > 1 ? 'all' : (suites[0] ?? 'clear');
}
