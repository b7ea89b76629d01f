import { CHOICE_IDS, CHOICES } from '../../oracle/choices/choices.js';
import type { ClauseId } from '../../oracle/clauses/clauses.js';
import { CLAUSES } from '../../oracle/clauses/clauses.js';
import { allows } from '../../oracle/dialect.js';
import type { Result, ResultFile } from '../../runner/results/schema.js';
import { clausesNamedBy } from '../describe-result.js';

/** What a result shows about one clause. `open`: it went wrong for another reason, so it shows nothing. */
export type Bearing = 'fail' | 'error' | 'expected' | 'pass' | 'open' | 'skip';

export interface MatrixCell {
  readonly state: Bearing | 'unrequired';
  /** How many results bear on the clause as the state says. */
  readonly count: number;
  readonly total: number;
}

/** The row for what would otherwise be in no row: set-up errors, and results that cite no clause. */
export const NO_CLAUSE = '';

const WORST_FIRST: readonly Bearing[] = ['fail', 'error', 'expected', 'pass', 'open'];

export function bearingsOf({ verdict, clauses, findings }: Result): Map<string, Bearing> {
  if (verdict === 'pass' || verdict === 'skip')
    return new Map((clauses.length > 0 ? clauses : [NO_CLAUSE]).map((clause) => [clause, verdict]));
  const bearings = new Map<string, Bearing>(clauses.map((clause) => [clause, 'open']));
  if (findings.length === 0) bearings.set(NO_CLAUSE, verdict);
  for (const named of findings.map(clausesNamedBy)) {
    for (const clause of named) bearings.set(clause, verdict === 'expected' ? verdict : 'fail');
    if (named.length === 0) bearings.set(NO_CLAUSE, verdict === 'expected' ? verdict : 'error');
  }
  return bearings;
}

/** One run's column of the matrix. */
export function columnOf(file: ResultFile, clauses: readonly string[]): MatrixCell[] {
  const bearings = file.results.map(bearingsOf);
  return clauses.map((clause) => {
    const all = bearings.flatMap((one) => one.get(clause) ?? []);
    const worst = WORST_FIRST.find((bearing) => all.includes(bearing)) ?? 'skip';
    const state = qualified(worst, clause, file);
    return { state, count: all.filter((bearing) => bearing === state).length, total: all.length };
  });
}

/** A port is judged by its own dialect, so a scenario can pass while the clause does not hold. */
function qualified(state: Bearing, clause: string, { profile, dialect }: ResultFile): MatrixCell['state'] {
  if (state === 'fail' || state === 'expected' || !Object.hasOwn(CLAUSES, clause)) return state;
  if (!CLAUSES[clause as ClauseId].profiles.includes(profile)) return 'unrequired';
  const deviates = CHOICE_IDS.some((choice) => {
    const value = dialect[choice];
    return CHOICES[choice].clause === clause && value !== undefined && !allows(profile, choice, value);
  });
  return state === 'pass' && deviates ? 'open' : state;
}
