import { judgedBy } from '../problems.js';
import type { Progress } from '../progress.js';
import { isPutDownToOthers, progressOf, snapshotOf } from '../progress.js';
import { digestOf } from '../record.js';
import { isBad, NOT_RUN } from '../result.js';
import type { Problem, ResultFile } from '../schema.js';
import type { Baseline, Entry, FailureEntry } from './file.js';
import { FORMAT_1_CAPABILITIES, failuresFor, isSurelyMended, newlyFailing, wasCompared } from './format-1.js';

/** Whether this names no result that any run could give. */
export type NamesNothing = (result: { readonly id: string; readonly source?: string | undefined }) => boolean;

/** A run, as a baseline sees it. */
export interface Gated extends Pick<ResultFile, 'command' | 'results' | 'problems' | 'lacks' | 'noTerminal'> {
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
  /** Why it fails the gate although the baseline has it. */
  readonly spread: string | undefined;
  readonly better: number;
}

export function isFuzzed({ id }: { readonly id: string }): boolean {
  return id.startsWith('fuzz/');
}

export function matchProblems(baseline: Baseline, run: Gated): Match[] {
  const progress = progressOf(baseline, snapshotOf(run));
  const results = new Map(run.results.map((result) => [result.id, result]));
  return run.problems.map((problem) => {
    const { was, worse, better } = progress.get(problem.id) as Progress;
    const entries = baseline.problems.filter(
      ({ id, shows }) => was.includes(id) || (id === problem.id && shows.length === 0),
    );
    const failures = failuresFor(problem, results, baseline.failures);
    const newly = entries.length === 0 && failures.length > 0 ? newlyFailing(problem, failures, results, baseline) : [];
    // The fuzzer has no record to go by, so there a problem must keep to the routines that it is known in.
    const known = baseline.problems.flatMap(({ shows }) => shows);
    const subjects =
      run.command === 'fuzz' && entries.length > 0 && !problem.choice && problem.kind !== 'set-up'
        ? problem.shows.map((sign) => sign.split(' ')[0])
        : [];
    const strange = subjects.find((subject) => !known.some((sign) => sign.split(' ')[0] === subject));
    const spread =
      worse > 0 && !problem.example?.needsHistory
        ? `It has spread. Scenarios that were right, or less wrong, when the baseline was written: ${worse}.`
        : newly.length > 0
          ? `It has spread to results that passed when the baseline was written, such as ${newly[0]}.`
          : strange && `It has spread to ${strange}.`;
    return { problem, entries, failures, spread, better };
  });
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
    const { example: id, source, shows } = entry;
    if (
      id === undefined ||
      isFuzzed({ id }) ||
      shows.includes('history') ||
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
  const problems = matches.map(({ problem, entries, failures, spread, better }): Problem => {
    const reason =
      entries[0]?.reason ?? failures.find(({ id }) => problem.results.includes(id))?.reason ?? failures[0]?.reason;
    if (reason === undefined) return problem;
    if (spread) stale.push({ id: problem.id, why: spread });
    else if (better > 0)
      warnings.push(
        `${problem.id} is mended in ${better} of its scenarios. --update-baseline would hold the port to that.`,
      );
    return { ...problem, known: !spread, reason };
  });

  const results = new Map(run.results.map((result) => [result.id, result]));
  for (const { id, example = '', source } of mendedEntries(baseline, matches, run)) {
    const [was, is] = [baseline.records.get(example), results.get(example)?.record].map(digestOf);
    if (run.namesNothing({ id: example, source }))
      stale.push({ id, why: `No case or check has the id of its example, ${example}.` });
    else if (run.problems.some((problem) => problem.id === id))
      stale.push({ id, why: 'It fails in a different way than the baseline says.' });
    else if (source === undefined && was && is && was !== is)
      warnings.push(`${id} no longer shows, but ${example} has changed too. --update-baseline drops it.`);
    else if (isPutDownToOthers(id, baseline, snapshotOf(run)))
      warnings.push(`${id} no longer shows: its scenarios are put down to other problems. --update-baseline drops it.`);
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
  const isLost = (need: string): boolean =>
    !waived.includes(need) && (offered.includes(need) || (/\d| on /.test(need) && !lacked.includes(need)));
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
