import type { Problem, Result, ResultFile } from '../runner/results/schema.js';

/** A verdict as a reader needs it. An `error` is told apart: a crash in a routine fails, and the rest is blocked. */
export const STANDINGS = ['passed', 'failed', 'blocked', 'known', 'skipped'] as const;

type Standing = (typeof STANDINGS)[number];

/** Whether it says nothing of the routines, because something else went wrong first. */
export function isBlocked({ id, verdict, blocked, findings }: Result): boolean {
  if (blocked !== undefined) return blocked;
  if (findings.length === 0) return verdict === 'error';
  // Release 0.1 did not mark them. A set-up call's own check fails, and is not blocked.
  return verdict !== 'fail' && findings.every(({ clause }) => !clause) && !/^(dialect|fuzz)\//.test(id);
}

export function standingOf(result: Result): Standing {
  const plain = { pass: 'passed', fail: 'failed', expected: 'known', skip: 'skipped' } as const;
  return result.verdict === 'error' ? (isBlocked(result) ? 'blocked' : 'failed') : plain[result.verdict];
}

export function countStandings(results: readonly Result[]): Record<Standing, number> {
  const counts = { passed: 0, failed: 0, blocked: 0, known: 0, skipped: 0 };
  for (const result of results) counts[standingOf(result)]++;
  return counts;
}

/** Whether a routine under test is to blame, and not a call that only sets the scene. */
export function isInRoutine({ kind, clause }: Problem): boolean {
  return kind === 'routine' || (kind === 'crash' && clause !== undefined);
}

/** Whether it shows only after other scenarios, and no call has been found to blame. */
export function isUnplaced({ calls, example }: Problem): boolean {
  return calls.length === 0 && example?.needsHistory === true;
}

export function resultsOf({ results }: ResultFile, problem: Problem): Result[] {
  const ids = new Set(problem.results);
  return results.filter(({ id }) => ids.has(id));
}

export function problemsOf({ problems }: ResultFile, { id }: Result): Problem[] {
  return problems.filter(({ results }) => results.includes(id));
}

/** Results that fail with no problem to explain it, as in a run that ended early or a file from another tool. */
export function unexplained({ results, problems }: ResultFile): Result[] {
  const explained = new Set(problems.flatMap((problem) => problem.results));
  return results.filter(({ id, verdict }) => (verdict === 'fail' || verdict === 'error') && !explained.has(id));
}
