import { isLearntKind } from '../../runner/diagnosis/failure-log.js';
import { isFuzzed } from '../../runner/results/baseline/apply.js';
import type { Progress } from '../../runner/results/progress.js';
import { snapshotOf } from '../../runner/results/progress.js';
import type { Problem, Result } from '../../runner/results/schema.js';
import type { Signed } from '../../runner/results/signs.js';
import { widerIn } from '../../runner/results/signs.js';
import { counted } from '../plain-text.js';
import { isInRoutine } from '../standing.js';
import type { Change } from './change.js';
import { newlyWrong } from './release-0-1.js';
import type { RunPair } from './run-pair.js';
import { haveLikeRecords, isWrong, reached } from './run-pair.js';

type Verdict = readonly [kind: Change['kind'], why: string, regression: boolean];

/** Whether one problem could hide another from the fuzzer, which stops at a scenario's first fault. */
export function bearsOn(one: Problem, other: Problem): boolean {
  return !isInRoutine(one) || one.calls.some((call) => other.calls.includes(call));
}

/** The results that passed and now fail for it, where no record says more. */
function brokenBy(problem: Problem, { old, now }: RunPair): Result[] {
  return now.resultsOf(problem).filter((result) => {
    const before = old.result(result.id);
    return !isFuzzed(result) && before?.verdict === 'pass' && !(before.record && result.record);
  });
}

function symptomsOf(problems: readonly Problem[]): string[] {
  return problems.flatMap(({ shows }) =>
    shows.filter((sign) => !isLearntKind(sign)).map((sign) => sign.split(' ', 2).join(' ')),
  );
}

/** Of a problem that the old run has too. Undefined if it is as it was. */
export function survivorVerdict(
  problem: Problem,
  was: readonly Problem[],
  own: Progress,
  pair: RunPair,
): Verdict | undefined {
  const { old, now } = pair;
  // Which scenarios such a problem shows in depends on how they fall into processes.
  if (problem.example?.needsHistory) return undefined;
  // Two faults that need the same conditions are one problem, with the symptoms of both.
  const hasNewSymptom = symptomsOf([problem]).some((one) => !symptomsOf(old.problems).includes(one));
  const isExact = was.every(({ formerly }) => formerly);
  if (own.worse > 0)
    return [
      hasNewSymptom && isExact ? 'new' : 'spread',
      `Scenarios that were right, or less wrong: ${own.worse}.`,
      true,
    ];
  if (own.remnantOf) return ['uncovered', `It was put down to ${own.remnantOf}, which is mended.`, false];
  if (own.cancelledBy)
    return [
      'uncovered',
      `It was there before, and shows in more scenarios now that ${own.cancelledBy} is mended.`,
      false,
    ];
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
  if (before?.seed !== after?.seed) return undefined;
  const lacking = (some: string[], all: string[]): string | undefined => some.find((one) => !all.includes(one));
  const signed = (problems: readonly Problem[]): readonly Signed[] =>
    snapshotOf({ problems: [...problems], results: [] }).problems;
  const further =
    (before?.runs ?? 0) >= (after?.runs ?? 0) &&
    widerIn(signed([problem])[0] as Signed, signed(was), signed(old.problems));
  if (further) return ['spread', `In ${further} it goes beyond what the old run had.`, true];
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

/** Of a problem that the old run does not have. */
export function newcomerVerdict(problem: Problem, own: Progress, mended: readonly Problem[], pair: RunPair): Verdict {
  const { old, now } = pair;
  const results = now.resultsOf(problem);
  if (own.worse > 0) return ['new', '', true];
  // A wrong set-up call keeps others from being tried, and once they are tried they may block more.
  const hider = mended.find((one) => bearsOn(one, problem));
  if (own.blocks > 0) return hider && !isInRoutine(hider) ? mayHaveBeenHidden(hider) : ['new', '', true];
  const wasHidden = results.some((result) => {
    const before = old.result(result.id);
    return haveLikeRecords(before, result) && Object.keys(before?.problems ?? {}).length > 0;
  });
  if (wasHidden) return ['uncovered', 'Nothing that was right has gone wrong: another problem hid this one.', false];
  if (own.uncovered === 0 && brokenBy(problem, pair).length > 0) return ['new', '', true];

  if (now.file.fuzz && old.isDiagnosed && hider) return mayHaveBeenHidden(hider);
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

function mayHaveBeenHidden({ id }: Problem): Verdict {
  return ['unmatched', `${id}, which is mended, may have hidden it.`, false];
}

export function acrossReleasesVerdict(problem: Problem, was: readonly Problem[], pair: RunPair): Verdict | undefined {
  const [broken] = newlyWrong(problem, pair);
  if (broken) return [was.length > 0 ? 'spread' : 'new', `It now fails ${broken}, which passed.`, true];
  if (was.length > 0) return undefined;
  // The same seed no longer gives the same scenarios, so an old pass of the fuzzer settles nothing either way.
  const passed = pair.now
    .resultsOf(problem)
    .some(({ id }) => isFuzzed({ id }) && pair.old.result(id)?.verdict === 'pass');
  return passed && !problem.known && !problem.choice
    ? ['unmatched', 'The old fuzzer did not find it, but tried other scenarios.', false]
    : ['found', '', false];
}
