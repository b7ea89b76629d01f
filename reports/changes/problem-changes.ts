import { isFuzzed } from '../../runner/results/baseline/apply.js';
import { progressOf, snapshotOf } from '../../runner/results/progress.js';
import type { Problem } from '../../runner/results/schema.js';
import { problemInFull } from '../describe-problem.js';
import { isBlocked } from '../standing.js';
import type { Change } from './change.js';
import { isLostSkip } from './lost-results.js';
import { acrossReleasesVerdict, bearsOn, newcomerVerdict, survivorVerdict } from './problem-verdict.js';
import { earlierSelves, isSurelyGone } from './release-0-1.js';
import type { RunPair } from './run-pair.js';
import { reached } from './run-pair.js';

/** What has become of each problem of either run. One that is as it was gives no change. */
export function problemChanges(pair: RunPair): Change[] {
  const { old, now, acrossReleases } = pair;
  const progress = progressOf(snapshotOf(old.file), snapshotOf(now.file));
  const histories = now.problems.map((problem) => {
    const own = progress.get(problem.id) ?? { was: [], worse: 0, uncovered: 0, better: 0, blocks: 0 };
    const was = acrossReleases
      ? earlierSelves(problem, pair)
      : old.problems.filter((one) => own.was.includes(one.id) || isNamesake(one, problem));
    return { problem, was, own };
  });
  const gone = old.problems.filter(
    (one) => !histories.some(({ was }) => was.includes(one)) || histories.some(({ own }) => own.remnantOf === one.id),
  );
  const mended = gone.filter((problem) => isMended(problem, pair, []));

  const present = histories.flatMap(({ problem, was, own }): Change[] => {
    const verdict = acrossReleases
      ? acrossReleasesVerdict(problem, was, pair)
      : was.length > 0
        ? survivorVerdict(problem, was, own, pair)
        : newcomerVerdict(problem, own, mended, pair);
    if (!verdict) return [];
    const [kind, why, regression] = verdict;
    const detail = [problem.title, why, problem.known && regression ? 'It is in the baseline.' : '']
      .filter(Boolean)
      .join(' ');
    const text = problemInFull(now.file, problem);
    return [{ kind, id: problem.id, detail, regression, text, source: now.resultsOf(problem)[0]?.source }];
  });
  const masks = now.problems.filter(({ id }) => present.some((change) => change.id === id && change.regression));
  const past = gone.flatMap((problem): Change[] => {
    const { id, title } = problem;
    const sure = isMended(problem, pair, masks) && (!acrossReleases || isSurelyGone(problem, pair));
    const tried = old
      .resultsOf(problem)
      .some((result) => (isFuzzed(result) ? reached(now, old, result) : now.tried(result)));
    return sure || tried
      ? [{ kind: sure ? 'mended' : 'unseen', id, detail: `It was: ${title}`, regression: false }]
      : [];
  });
  return [...present, ...past];
}

/** Where one has no signs to go by, its id must do; or, for a result with no findings, that result. */
function isNamesake(old: Problem, now: Problem): boolean {
  if (old.shows.length > 0 && now.shows.length > 0) return false;
  return (
    old.id === now.id ||
    (!old.example && now.results.includes(old.id)) ||
    (!now.example && old.results.includes(now.id))
  );
}

/** Whether something that showed it has been tried again and does not. Behind one of the `masks`, nothing can be seen. */
function isMended(problem: Problem, pair: RunPair, masks: readonly Problem[]): boolean {
  const { old, now } = pair;
  return old.resultsOf(problem).some((result) => {
    const after = now.result(result.id);
    if (isFuzzed(result)) return reached(now, old, result) && !masks.some((mask) => bearsOn(mask, problem));
    if (!now.tried(result) || masks.some(({ results }) => results.includes(result.id))) return false;
    // The check of a set-up call is a result only while it fails.
    if (!after) return result.id.startsWith('dialect/set-up/');
    return after.verdict === 'skip' ? !isLostSkip(result, after, pair) : !isBlocked(after) || isBlocked(result);
  });
}
