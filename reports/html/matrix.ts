import { CHOICE_IDS } from '../../oracle/choices/choices.js';
import type { ClauseId } from '../../oracle/clauses/clauses.js';
import { CLAUSES } from '../../oracle/clauses/clauses.js';
import { allows, choiceOf, describeValue } from '../../oracle/dialect.js';
import type { Problem, Result, ResultFile } from '../../runner/results/schema.js';
import { clausesNamedBy } from '../describe-result.js';
import { isOutsideProfile } from '../describe-run.js';
import { counted } from '../plain-text.js';
import { isBlocked } from '../standing.js';

/**
 * What a result shows about one clause. It shows nothing if it is `error`, which is blocked by a set-up call,
 * or `open`, which went wrong for another clause.
 */
export type Bearing = 'fail' | 'expected' | 'pass' | 'error' | 'open' | 'skip';

export interface MatrixCell {
  /** `partial`: all that was judged passes, and something was not. */
  readonly state: Bearing | 'partial' | 'unrequired' | 'none';
  /** A few words under the state. Each number says what it counts. */
  readonly notes: readonly string[];
}

/** The row for what would otherwise be in no row: problems in set-up calls, and results that cite no clause. */
export const NO_CLAUSE = '';

/** Only a compiler can show that these hold. A case that cites one can at most show that it does not. */
const OF_HEADER: readonly string[] = ['signatures', 'macro-function'] satisfies ClauseId[];

export function bearingsOf(result: Result): Map<string, Bearing> {
  const { id, verdict, clauses, findings } = result;
  const tested = clauses.filter((clause) => id.startsWith('header/') || !OF_HEADER.includes(clause));
  if (verdict === 'pass' || verdict === 'skip')
    return new Map((clauses.length > 0 ? tested : [NO_CLAUSE]).map((clause) => [clause, verdict]));
  const blocked = isBlocked(result);
  const broken = verdict === 'expected' ? verdict : 'fail';
  const bearings = new Map<string, Bearing>(tested.map((clause) => [clause, blocked ? 'error' : 'open']));
  for (const named of findings.length > 0 ? findings.map(clausesNamedBy) : [[]]) {
    for (const clause of named) bearings.set(clause, broken);
    if (named.length === 0) bearings.set(NO_CLAUSE, findings.length === 0 && blocked ? 'error' : broken);
  }
  return bearings;
}

/** The problems that break a clause. */
function problemsUnder({ problems }: ResultFile, clause: string): Problem[] {
  return problems.filter((problem) => (problem.clause ?? NO_CLAUSE) === clause);
}

/** One run's column of the matrix. */
export function columnOf(file: ResultFile, clauses: readonly string[]): MatrixCell[] {
  // What the profile does not ask for is no gap.
  const bearings = file.results
    .filter(({ verdict, reason }) => verdict !== 'skip' || !isOutsideProfile(reason))
    .map(bearingsOf);
  return clauses.map((clause) => {
    const all = bearings.flatMap((one) => one.get(clause) ?? []);
    const problems = problemsUnder(file, clause);
    const state = stateOf(all, problems, clause, file);
    const note = (word: string, ...wanted: Bearing[]): string[] => {
      const count = all.filter((one) => wanted.includes(one)).length;
      return count > 0 ? [`${count} ${word}`] : [];
    };
    if (state === 'unrequired') return { state, notes: [] };
    if (state === 'fail' || state === 'expected')
      return {
        state,
        notes: [...(problems.length > 0 ? [counted(problems.length, 'problem')] : []), ...note('skipped', 'skip')],
      };
    const passed = state === 'pass' || state === 'partial' ? note('passed', 'pass') : [];
    return {
      state,
      notes: [...passed, ...note('unjudged', 'error', 'open'), ...note('skipped', 'skip')],
    };
  });
}

function stateOf(
  all: readonly Bearing[],
  problems: readonly Problem[],
  clause: string,
  file: ResultFile,
): MatrixCell['state'] {
  // A result fails if any of its problems is new, so it is the problems that say whether this clause's are.
  if (problems.length > 0) return problems.every(({ known }) => known) ? 'expected' : 'fail';
  const broken = (['fail', 'expected'] as const).find((bearing) => all.includes(bearing));
  if (broken) return broken;
  if (clause === NO_CLAUSE && all.length === 0) return 'none';
  if (Object.hasOwn(CLAUSES, clause) && !CLAUSES[clause as ClauseId].profiles.includes(file.profile))
    return 'unrequired';
  if (!all.includes('pass')) return (['error', 'open'] as const).find((bearing) => all.includes(bearing)) ?? 'skip';
  if (deviatesFrom(clause, file)) return 'open';
  return all.every((bearing) => bearing === 'pass') ? 'pass' : 'partial';
}

/** A port is judged by its own dialect, so a scenario can pass while the clause does not hold. */
function deviatesFrom(clause: string, { profile, dialect }: ResultFile): boolean {
  return CHOICE_IDS.some((choice) => {
    const value = dialect[choice];
    if (value === undefined || allows(profile, choice, value)) return false;
    return (describeValue(choice, value)?.clause ?? choiceOf(choice).clause) === clause;
  });
}
