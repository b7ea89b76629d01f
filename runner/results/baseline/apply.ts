import type { ChoiceId } from '../../../oracle/choices/choices.js';
import { CHOICE_IDS } from '../../../oracle/choices/choices.js';
import { MANUAL_DIALECT } from '../../../oracle/dialect.js';
import { kindOfChoice, UNJUDGED } from '../../diagnosis/failure-log.js';
import { judgedBy } from '../problems.js';
import type { Progress, Snapshot } from '../progress.js';
import { isPutDownToOthers, progressOf, snapshotOf } from '../progress.js';
import { digestOf, unpackRecord } from '../record.js';
import { isBad, NOT_RUN } from '../result.js';
import type { Problem, ResultFile } from '../schema.js';
import type { Signed } from '../signs.js';
import { widerIn } from '../signs.js';
import type { Baseline, Entry, FailureEntry } from './file.js';
import { FORMAT_1_CAPABILITIES, failuresFor, isSurelyMended, newlyFailing, wasCompared } from './format-1.js';

/** Whether this names no result that any run could give. */
export type NamesNothing = (result: { readonly id: string; readonly source?: string | undefined }) => boolean;

/** A run, as a baseline sees it. */
export interface Gated
  extends Pick<ResultFile, 'command' | 'results' | 'problems' | 'lacks' | 'noTerminal' | 'dialect'> {
  readonly offered: readonly string[];
  /** The results of premises, which a run gives only for those that are broken. */
  readonly premisesHolding: readonly string[];
  readonly namesNothing: NamesNothing;
}

/** What a baseline has on one of a run's problems. */
export interface Match {
  readonly problem: Problem;
  readonly entries: readonly Entry[];
  readonly failures: readonly FailureEntry[];
  /** Why it is new although the baseline has one like it. */
  readonly spread: string | undefined;
  readonly progress: Progress;
}

export function isFuzzed({ id }: { readonly id: string }): boolean {
  return id.startsWith('fuzz/');
}

export function matchProblems(baseline: Baseline, run: Gated): Match[] {
  const [old, now] = [snapshotOfBaseline(baseline), snapshotOf(run)];
  const all = progressOf(old, now);
  const results = new Map(run.results.map((result) => [result.id, result]));
  return run.problems.map((problem, index) => {
    const progress = all.get(problem.id) as Progress;
    const was = old.problems.filter(
      ({ id, shows }) => progress.was.includes(id) || (id === problem.id && shows.length === 0),
    );
    const entries = baseline.problems.filter(({ id }) => was.some((one) => one.id === id));
    const failures = failuresFor(problem, results, baseline.failures);
    const [newly] =
      entries.length === 0 && failures.length > 0 ? newlyFailing(problem, failures, results, baseline) : [];
    const wider =
      run.command === 'fuzz' &&
      was.some(({ shows }) => shows.length > 0) &&
      widerIn(now.problems[index] as Signed, was, old.problems);
    const spread =
      progress.worse > 0 && !problem.example?.needsHistory
        ? `The baseline has a problem like this, but it now shows in scenarios that were right, or less wrong: ${progress.worse}, such as in ${progress.worseIn}. Another new problem in those may be why.`
        : newly
          ? `It fails results that passed when the baseline was written, such as ${newly}.`
          : wider
            ? `In ${wider} it goes beyond what the baseline has.`
            : undefined;
    return { problem, entries, failures, spread, progress };
  });
}

export function snapshotOfBaseline({ problems, records }: Baseline): Snapshot {
  return {
    records,
    problems: problems.map(({ id, signs, shows }) => ({
      id,
      shows: [...(signs ?? []), ...(shows ?? [])],
      isExact: !shows?.length,
    })),
  };
}

/** The entries that this run would have shown, and did not. */
export function mendedEntries(baseline: Baseline, matches: readonly Match[], run: Gated): Entry[] {
  const compared = new Set([
    // An error is a crash or a broken set-up call, behind which the problem may well live on.
    ...run.results
      .filter(({ verdict, record }) => (verdict === 'skip' ? record : verdict !== 'error'))
      .map(({ id }) => id),
    ...run.premisesHolding,
  ]);
  return baseline.problems.filter((entry) => {
    const { example: id, source, signs = [], shows = [] } = entry;
    if (
      id === undefined ||
      isFuzzed({ id }) ||
      [...signs, ...shows].includes('history') ||
      matches.some(({ entries }) => entries.includes(entry))
    )
      return false;
    return compared.has(id) || run.namesNothing({ id, source });
  });
}

/** Marks the problems that a baseline has as known, and says where it no longer holds. */
export function applyBaseline(
  baseline: Baseline,
  run: Gated,
): Pick<ResultFile, 'results' | 'problems' | 'stale' | 'warnings'> {
  const matches = matchProblems(baseline, run);
  const stale: ResultFile['stale'] = lostCapabilities(baseline, run);
  const warnings: string[] = [];
  const mended = mendedEntries(baseline, matches, run);
  const results = new Map(run.results.map((result) => [result.id, result]));
  /** Why an entry that no longer shows may be this release's doing, and not a mend. */
  const doubtAbout = ({ id, example = '', source, signs = [], shows = [] }: Entry): string | undefined => {
    const [was, is] = [baseline.records.get(example), results.get(example)?.record].map(digestOf);
    const isAllowed = (choice: ChoiceId): boolean =>
      [...signs, ...shows].includes(kindOfChoice(choice)) &&
      (run.dialect[choice] ?? MANUAL_DIALECT[choice]) !== MANUAL_DIALECT[choice];
    if (CHOICE_IDS.some(isAllowed)) return 'what the port does there is allowed';
    if (source === undefined && was && is && was !== is) return `${example} has changed too`;
    const stillFails = shows.length > 0 && results.get(example)?.verdict === 'fail';
    return stillFails || isPutDownToOthers(id, snapshotOfBaseline(baseline), snapshotOf(run))
      ? 'its scenarios are put down to other problems'
      : undefined;
  };
  const isMending = mended.some((entry) => !doubtAbout(entry)) || matches.some(({ progress }) => progress.better > 0);
  const problems = matches.map(
    ({ problem, entries, failures, spread, progress: { better, worse, blocks } }): Problem => {
      const reason =
        entries[0]?.reason ?? failures.find(({ id }) => problem.results.includes(id))?.reason ?? failures[0]?.reason;
      // The baseline's reason was written for less than this.
      if (spread && reason !== undefined) return { ...problem, hint: [spread, problem.hint].filter(Boolean).join(' ') };
      if (reason === undefined)
        return isMending && worse + blocks === 0 && run.command === 'run' ? { ...problem, uncovered: true } : problem;
      if (better > 0)
        warnings.push(
          `${problem.id} is mended in ${better} of its scenarios. --update-baseline would hold the port to that.`,
        );
      if (blocks > 0)
        warnings.push(
          `${problem.id} keeps ${blocks} scenarios from being judged that were right when the baseline was written.`,
        );
      return { ...problem, known: true, reason };
    },
  );
  const standing = ({ known, uncovered }: Problem): number => (known ? 2 : uncovered ? 1 : 0);
  problems.sort((a, b) => standing(a) - standing(b));

  for (const entry of mended) {
    const { id, example = '', source } = entry;
    const doubt = doubtAbout(entry);
    if (run.namesNothing({ id: example, source }))
      stale.push({ id, why: `No case or check has the id of its example, ${example}.` });
    else if (run.problems.some((problem) => problem.id === id))
      stale.push({ id, why: 'It fails in a different way than the baseline says.' });
    else if (doubt) warnings.push(`${id} no longer shows: ${doubt}. --update-baseline drops it.`);
    else stale.push({ id, why: 'It is mended. --update-baseline drops it, so that it cannot come back unseen.' });
  }

  const outdated: string[] = [];
  for (const entry of baseline.failures) {
    const result = results.get(entry.id);
    if (!result) {
      if (run.namesNothing(entry)) stale.push({ id: entry.id, why: 'No case or check has this id.' });
    } else if (isBad(result)) {
      if (entry.source !== undefined && !matches.some(({ failures }) => failures.includes(entry)))
        stale.push({ id: entry.id, why: 'It fails in a different way than the baseline says.' });
    } else if (!isFuzzed(entry) && result.reason !== NOT_RUN) {
      const lives = matches.some(({ problem, failures }) => problem.kind !== 'routine' || failures.includes(entry));
      if (isSurelyMended(entry, result) && (entry.source !== undefined || !lives))
        stale.push({ id: entry.id, why: 'It passes now.' });
      else outdated.push(entry.id);
    }
  }
  if (outdated.length > 0)
    warnings.push(
      `Entries of the baseline that no longer fail, perhaps only because this release judges better: ${outdated.length}, such as ${outdated[0]}.`,
    );
  if (baseline.failures.length > 0 && baseline.offered === undefined)
    warnings.push(
      'The baseline is in format 1, which cannot tell whether a known problem has spread within a result. --update-baseline migrates it.',
    );
  return { problems, results: run.results.map((result) => judgedBy(result, problems)), stale, warnings };
}

function lostCapabilities(baseline: Baseline, { results, lacks, noTerminal }: Gated): ResultFile['stale'] {
  const { lacks: lacked, records } = baseline;
  if (!lacked) return [];
  const offered = baseline.offered ?? FORMAT_1_CAPABILITIES.filter((name) => !lacked.includes(name));
  // Format 1 took a library that draws elsewhere to have a terminal.
  const waived = noTerminal === 'asked' || (noTerminal && baseline.offered === undefined) ? ['terminal'] : [];
  // Nothing is lost with a capability that has only ever failed, such as a curscr that is NULL.
  const neverWorked = (need: string): boolean => {
    const before = results.flatMap(({ id, needs, verdict }) =>
      verdict === 'skip' && needs?.includes(need) ? (records.get(id) ?? []) : [],
    );
    return (
      before.length > 0 &&
      before.every((record) =>
        [...(unpackRecord(record)?.marks.values() ?? [])].some(([, wrong]) => 'crash' in wrong || UNJUDGED in wrong),
      )
    );
  };
  const isLost = (need: string): boolean =>
    !waived.includes(need) &&
    !neverWorked(need) &&
    (offered.includes(need) || (/\d| on /.test(need) && !lacked.includes(need)));
  const skippedNow = results.filter((result) => {
    const { id, verdict, needs = [], record } = result;
    const was =
      records.size > 0
        ? records.has(id)
        : wasCompared(result, baseline) && needs.every((need) => offered.includes(need));
    return verdict === 'skip' && needs.length > 0 && needs.every(isLost) && was && !record;
  });
  return [
    ...skippedNow.map(({ id, needs }) => ({
      id,
      why: `It was compared, and is skipped now for lack of ${needs?.join(', ')}.`,
    })),
    ...lacks
      .filter((need) => offered.includes(need) && isLost(need))
      .map((need) => ({
        id: `lacks/${need}`,
        why: `The adapter offered ${need} when the baseline was written, and does not now.`,
      })),
  ];
}
