// Release 0.1 kept no records, named problems in another way, and passed some results that it should have failed.
// Its files are read as a baseline of format 1 is, so that the gate and the comparison agree.
import { allows } from '../../oracle/dialect.js';
import type { FailureEntry } from '../../runner/results/baseline/file.js';
import { EMPTY_BASELINE } from '../../runner/results/baseline/file.js';
import { failuresFor, isSurelyMended, wasCompared } from '../../runner/results/baseline/format-1.js';
import { groupName } from '../../runner/results/result.js';
import type { Problem, Result } from '../../runner/results/schema.js';
import type { RunPair } from './run-pair.js';
import { isWrong } from './run-pair.js';

function entryOf({ id, source, fingerprint, findings }: Result): FailureEntry {
  const choice = findings.find((finding) => finding.choice)?.choice;
  return {
    id,
    reason: '',
    source,
    fingerprint,
    choice,
    ...(findings.length > 0 && { breaks: findings.map(groupName) }),
  };
}

/** The old run's problems that were its account of this one. */
export function earlierSelves(problem: Problem, { old, now }: RunPair): Problem[] {
  const results = new Map(now.file.results.map((result) => [result.id, result]));
  return old.problems.filter((one) => {
    const entries = old
      .resultsOf(one)
      .map((result) => entryOf({ ...result, findings: result.findings.filter((finding) => isPartOf(finding, one)) }));
    return one.id === problem.id || failuresFor(problem, results, entries).length > 0;
  });
}

function isPartOf({ clause, choice, routine }: Result['findings'][number], problem: Problem): boolean {
  return problem.choice
    ? choice === problem.choice
    : clause === problem.clause && problem.calls.includes(routine ?? '');
}

/** The results that fail for this problem, and whose old pass can be trusted. */
export function newlyWrong(problem: Problem, pair: RunPair): string[] {
  const { old, now } = pair;
  const { dialect, profile, lacks } = old.file;
  const { choice, kind, example } = problem;
  const value = choice && dialect[choice];
  // A deviation used to quieten the cases about it, and a choice that it did not have went unseen.
  if (example?.needsHistory || (choice && (!value || !allows(profile, choice, value)))) return [];
  if (earlierSelves(problem, pair).some((one) => one.choice)) return [];
  // A wrong set-up call now blocks all that rests on it. Of that, the old release failed only some.
  if (kind !== 'routine' && earlierSelves(problem, pair).length > 0) return [];
  return now
    .resultsOf(problem)
    .filter((result) => {
      const alone = Object.keys(result.problems ?? {}).length === 1 || result.id.startsWith('sweep/');
      const compared = result.id.startsWith('header/') || wasCompared(result, { ...EMPTY_BASELINE, lacks });
      return old.result(result.id)?.verdict === 'pass' && alone && compared;
    })
    .map(({ id }) => id);
}

/** Whether an old problem can only have been mended, and was not a false alarm. */
export function isSurelyGone(problem: Problem, { old, now }: RunPair): boolean {
  return old.resultsOf(problem).some((result) => {
    const after = now.result(result.id);
    return after !== undefined && isWrong(result) && isSurelyMended(entryOf(result), after);
  });
}
