import { isFuzzed } from '../../runner/results/baseline/apply.js';
import type { Progress } from '../../runner/results/progress.js';
import { progressOf, snapshotOf } from '../../runner/results/progress.js';
import type { Problem, Result } from '../../runner/results/schema.js';
import { problemInFull } from '../describe-problem.js';
import { counted } from '../plain-text.js';
import { isBlocked, isInRoutine } from '../standing.js';
import type { Change } from './change.js';
import { isLostSkip } from './lost-results.js';
import { earlierSelves, isSurelyGone, newlyWrong } from './release-0-1.js';
import type { RunPair } from './run-pair.js';
import { haveLikeRecords, isWrong, reached } from './run-pair.js';

type Verdict = readonly [kind: Change['kind'], why: string, regression: boolean];

/** What has become of each problem of either run. One that is as it was gives no change. */
export function problemChanges(pair: RunPair): Change[] {
  const { old, now, acrossReleases } = pair;
  const progress = progressOf(snapshotOf(old.file), snapshotOf(now.file));
  const histories = now.problems.map((problem) => {
    const own = progress.get(problem.id) ?? { was: [], worse: 0, uncovered: 0, better: 0 };
    const was = acrossReleases
      ? earlierSelves(problem, pair)
      : old.problems.filter((one) => own.was.includes(one.id) || isNamesake(one, problem));
    return { problem, was, own };
  });
  const gone = old.problems.filter((one) => !histories.some(({ was }) => was.includes(one)));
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

/** Whether one problem could hide another from the fuzzer, which stops at a scenario's first fault. */
function bearsOn(one: Problem, other: Problem): boolean {
  return !isInRoutine(one) || one.calls.some((call) => other.calls.includes(call));
}

/** The results that passed and now fail for it, where no record says more. */
function brokenBy(problem: Problem, { old, now }: RunPair): Result[] {
  return now.resultsOf(problem).filter((result) => {
    const before = old.result(result.id);
    return !isFuzzed(result) && before?.verdict === 'pass' && !(before.record && result.record);
  });
}

function survivorVerdict(problem: Problem, was: readonly Problem[], own: Progress, pair: RunPair): Verdict | undefined {
  const { old, now } = pair;
  // Which scenarios such a problem shows in depends on how they fall into processes.
  if (problem.example?.needsHistory) return undefined;
  if (own.worse > 0) return ['spread', `Scenarios that were right, or less wrong: ${own.worse}.`, true];
  const [broken] = own.uncovered + own.better === 0 ? brokenBy(problem, pair) : [];
  if (broken) return ['spread', `It now fails ${broken.id}, which passed.`, true];
  if (own.better > 0)
    return [
      'partly',
      `${counted(own.better, 'scenario')} that showed it ${own.better === 1 ? 'is' : 'are'} right now.`,
      false,
    ];
  if (old.isDiagnosed || now.isDiagnosed) return now.file.fuzz && fuzzedSurvivorVerdict(problem, was, pair);
  return undiagnosedVerdict(problem, was, pair);
}

/** The fuzzer keeps no record, so a problem is measured by the routines that show it. */
function fuzzedSurvivorVerdict(problem: Problem, was: readonly Problem[], { old, now }: RunPair): Verdict | undefined {
  const subjects = (problems: readonly Problem[]): string[] =>
    problems.flatMap(({ shows }) => shows.map((sign) => sign.split(' ')[0] as string));
  const [before, after] = [old.file.fuzz, now.file.fuzz];
  if (problem.choice || !isInRoutine(problem) || before?.seed !== after?.seed) return undefined;
  const lacking = (some: string[], all: string[]): string | undefined => some.find((one) => !all.includes(one));
  const further = (before?.runs ?? 0) >= (after?.runs ?? 0) && lacking(subjects([problem]), subjects(old.problems));
  if (further) return ['spread', `It now shows in ${further} too.`, true];
  const freed = (after?.runs ?? 0) >= (before?.runs ?? 0) && lacking(subjects(was), subjects(now.problems));
  return freed ? ['partly', `It no longer shows in ${freed}.`, false] : undefined;
}

/** Two files without records have only each result's fingerprint, and a sweep's count. */
function undiagnosedVerdict(problem: Problem, was: readonly Problem[], { old, now }: RunPair): Verdict | undefined {
  let fewer = was.some((one) =>
    one.results.some((id) => !id.startsWith('fuzz/') && now.result(id)?.verdict === 'pass'),
  );
  for (const after of now.resultsOf(problem)) {
    const before = old.result(after.id);
    if (!before || !isWrong(before) || isFuzzed(after)) continue;
    const less = (after.failing ?? 0) < (before.failing ?? 0) && after.scenarios >= before.scenarios;
    const differs =
      before.fingerprint && after.fingerprint
        ? before.fingerprint !== after.fingerprint
        : before.verdict === 'fail' && after.verdict === 'error';
    if (differs && !less) return ['spread', `${after.id} fails in a new way.`, true];
    fewer ||= less;
  }
  return fewer ? ['partly', 'It fails in fewer scenarios.', false] : undefined;
}

function newcomerVerdict(problem: Problem, own: Progress, mended: readonly Problem[], pair: RunPair): Verdict {
  const { old, now } = pair;
  const results = now.resultsOf(problem);
  if (own.worse > 0) return ['new', '', true];
  const wasHidden = results.some((result) => {
    const before = old.result(result.id);
    return haveLikeRecords(before, result) && Object.keys(before?.problems ?? {}).length > 0;
  });
  if (wasHidden) return ['uncovered', 'Nothing that was right has gone wrong: another problem hid this one.', false];
  if (own.uncovered === 0 && brokenBy(problem, pair).length > 0) return ['new', '', true];

  const hider = mended.find((one) => bearsOn(one, problem));
  if (now.file.fuzz && old.isDiagnosed && hider)
    return ['unmatched', `${hider.id}, which is mended, may have hidden it. Two results of run can tell.`, false];
  const fuzzed = results.filter(isFuzzed);
  if (fuzzed.length > 0)
    return ['new', '', !problem.known || fuzzed.some((result) => old.result(result.id) && reached(old, now, result))];
  const compared = results.some(({ id }) => (old.result(id)?.verdict ?? 'skip') !== 'skip');
  if (compared && !old.isDiagnosed) return ['new', '', true];
  if (!results.some((result) => old.tried(result)))
    return [problem.known ? 'new' : 'unmatched', 'The old run did not try what shows it.', false];
  // A baseline can accept what was never seen to work. It cannot hide that something stopped working.
  return ['new', compared ? '' : 'The old run could not check this.', !problem.known];
}

function acrossReleasesVerdict(problem: Problem, was: readonly Problem[], pair: RunPair): Verdict | undefined {
  const [broken] = newlyWrong(problem, pair);
  if (broken) return [was.length > 0 ? 'spread' : 'new', `It now fails ${broken}, which passed.`, true];
  return was.length > 0 ? undefined : ['found', '', false];
}
