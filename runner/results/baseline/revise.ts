import type { Routine } from '../../../oracle/routine.js';
import { ROUTINES } from '../../../oracle/routines.js';
import { unpackRecord, withProblemsRenamed } from '../record.js';
import { byId } from '../result.js';
import type { Gated, Match } from './apply.js';
import { isFuzzed, matchProblems, mendedEntries } from './apply.js';
import type { Baseline, Entry, FailureEntry } from './file.js';
import type { Comments } from './format.js';

export const UNEXPLAINED = 'Not explained yet.';

/** The baseline that this run would pass. `comments` move to the entries that take the place of theirs. */
export function revised(old: Baseline, run: Gated, whole: boolean, comments: Comments): Baseline {
  const matches = matchProblems(old, run);
  const mended = mendedEntries(old, matches, run).filter(
    ({ example = '', source }) => whole || !run.namesNothing({ id: example, source }),
  );
  const results = new Map(run.results.map((result) => [result.id, result]));
  const entries = new Map(old.problems.filter((entry) => !mended.includes(entry)).map((entry) => [entry.id, entry]));
  const move = (from: string, to: string | undefined): void => {
    const moved = from === to ? undefined : comments.get(from);
    if (moved) comments.set(to, [...(comments.get(to) ?? []), ...moved]).delete(from);
  };

  // That one seed did not find a fuzz failure again does not show that it is gone.
  const isSuperseded = (entry: FailureEntry): boolean =>
    isFuzzed(entry)
      ? matches.some(({ failures }) => failures.includes(entry))
      : results.has(entry.id) || (whole && run.namesNothing(entry));
  const migrated = reasonsByProblem(old.failures.filter(isSuperseded), matches, (entry, id) => {
    move(entry.id, id);
    if (id === undefined && isExplained(entry.reason))
      comments.set(id, [
        ...(comments.get(id) ?? []),
        `// ${JSON.stringify(entry.id)} no longer fails. Its reason was: ${JSON.stringify(entry.reason)}`,
      ]);
  });

  // A part of a run has less evidence, so it leaves a known problem the name and example that it has.
  // So does one suite, for a problem that the other shows too.
  const elsewhere = new Set(
    [...old.records]
      .filter(([id]) => !results.has(id) && !run.namesNothing({ id }))
      .flatMap(([, record]) => [...(unpackRecord(record)?.marks.values() ?? [])].flatMap(([ids]) => ids)),
  );
  const seesAll = (known: readonly Entry[]): boolean => whole && known.every(({ id }) => !elsewhere.has(id));
  const names = new Map(
    matches.map(({ problem, entries: known }) => [problem.id, known[0] && !seesAll(known) ? known[0].id : problem.id]),
  );
  for (const { entries: known } of matches) if (seesAll(known)) for (const { id } of known) entries.delete(id);
  for (const { problem, entries: known, failures, spread } of matches) {
    const id = names.get(problem.id) as string;
    const kept = entries.get(id);
    const reasons = (seesAll(known) ? known : known.slice(0, 1)).map(({ reason }) => reason);
    const inherited =
      joined([...reasons, ...(migrated.get(problem.id) ?? [])]) ||
      joined(failures.slice(0, 1).map(({ reason }) => reason));
    // What is new needs a reason of its own. The old one is kept in sight.
    const outgrown = spread ? inherited : known.length === 0 && old.problems.find((entry) => entry.id === id)?.reason;
    if (outgrown && isExplained(outgrown))
      comments.set(id, [
        ...(comments.get(id) ?? []),
        `// Before it changed, its reason was: ${JSON.stringify(outgrown)}`,
      ]);
    const own = spread ? '' : inherited;
    const example =
      problem.results.find((one) => one.startsWith('dialect/set-up/')) ??
      problem.results.find((one) => !/^(sweep|dialect|fuzz|blanks)\//.test(one)) ??
      problem.results.find((one) => one.startsWith('blanks/')) ??
      problem.results[0];
    const stays = kept && known.includes(kept) && !seesAll(known);
    entries.set(id, {
      id,
      reason: own || UNEXPLAINED,
      title: stays ? kept.title : problem.title,
      example: stays ? kept.example : example,
      source: stays ? kept.source : results.get(example ?? '')?.source,
      signs: [...new Set([...(stays ? (kept.signs ?? []) : []), ...problem.shows])],
      shows: stays ? kept.shows : undefined,
    });
    if (seesAll(known))
      for (const entry of known) if (!matches.some((other) => other.problem.id === entry.id)) move(entry.id, id);
  }

  const records = new Map(old.records);
  const unharmed = new Set(old.unharmed);
  for (const { id, record, needs, problems, findings } of run.results) {
    if (record && problems && !findings?.length) unharmed.add(id);
    else if (record) unharmed.delete(id);
    if (record) records.set(id, withProblemsRenamed(record, names, true));
    else if (run.noTerminal !== 'asked' || !needs?.includes('terminal')) records.delete(id);
  }
  const stillLacking = (old.lacks ?? []).filter(
    (need) => (!whole && /\d| on /.test(need)) || (ROUTINES.includes(need as Routine) && !run.offered.includes(need)),
  );
  return {
    $schema: old.$schema,
    lacks: [...new Set([...stillLacking, ...run.lacks])].sort(),
    problems: [...entries.values()].sort(byId),
    failures: old.failures.filter((entry) => !isSuperseded(entry)),
    offered: run.offered,
    records,
    unharmed,
  };
}

function isExplained(reason: string): boolean {
  return reason !== '' && !reason.startsWith(UNEXPLAINED);
}

/** Each reason once, and none that another contains. */
function joined(reasons: readonly string[]): string {
  const distinct = [...new Set(reasons.filter(isExplained))];
  return distinct.filter((reason) => !distinct.some((other) => other !== reason && other.includes(reason))).join(' ');
}

/**
 * Gives each entry of format 1 to a problem, and tells `placed` which, if any. An entry for a result with many problems
 * often repeats the reasons of others, so only what it adds to those is carried over.
 */
function reasonsByProblem(
  failures: readonly FailureEntry[],
  matches: readonly Match[],
  placed: (entry: FailureEntry, id: string | undefined) => void,
): Map<string, string[]> {
  const ownersOf = (entry: FailureEntry): Match[] => {
    const explaining = matches.filter(({ problem }) => problem.results.includes(entry.id));
    const agreeing = explaining.filter((match) => match.failures.includes(entry));
    return (
      [agreeing, explaining, matches.filter((match) => match.failures.includes(entry))].find(
        (some) => some.length > 0,
      ) ?? []
    );
  };
  const reasons = new Map<string, string[]>();
  for (const [entry, owners] of failures
    .map((one) => [one, ownersOf(one)] as const)
    .sort((a, b) => a[1].length - b[1].length)) {
    const id = (owners.find(({ problem }) => !reasons.has(problem.id)) ?? owners[0])?.problem.id;
    const said = [...reasons.values()].flat();
    placed(said.includes(entry.reason) ? { ...entry, reason: '' } : entry, id);
    const repeats =
      owners.length > 1 && said.reduce((rest, other) => rest.replace(other, ''), entry.reason).trim() === '';
    if (id !== undefined && isExplained(entry.reason) && !repeats)
      reasons.set(id, [...(reasons.get(id) ?? []), entry.reason]);
  }
  return reasons;
}
