import { isLearntLead, UNJUDGED } from '../diagnosis/failure-log.js';
import type { Mark, ScenarioRecord } from './record.js';
import { digestOf, unpackRecord } from './record.js';
import type { Problem, ResultFile } from './schema.js';

/** What a baseline or an older result file knows of a run. */
export interface Snapshot {
  readonly problems: readonly Pick<Problem, 'id' | 'shows'>[];
  /** Each result's record, by its id. */
  readonly records: ReadonlyMap<string, string>;
}

/** How one of a run's problems stands to an older run. */
export interface Progress {
  /** The older problems that it is. Empty if it is new. */
  readonly was: string[];
  /** How many of its scenarios were right before, or were less wrong with nothing mended since. */
  worse: number;
  /** How many could not show it before, because of something that has been mended. */
  uncovered: number;
  /** How many scenarios that showed it are right now. */
  better: number;
}

export function snapshotOf({ problems, results }: Pick<ResultFile, 'problems' | 'results'>): Snapshot {
  return { problems, records: new Map(results.flatMap(({ id, record }) => (record ? [[id, record] as const] : []))) };
}

/** Whether a sign is an older one, with the same conditions or more. */
export function isShownBy(sign: string, older: readonly string[]): boolean {
  const [subject, symptom, conditions = ''] = sign.split(' ');
  return older.some((one) => {
    const words = one.split(' ');
    return (
      words[0] === subject &&
      words[1] === symptom &&
      (words[2]?.split('+') ?? []).every((condition) => conditions.split('+').includes(condition))
    );
  });
}

/** For each of the newer run's problems, by id. */
export function progressOf(old: Snapshot, now: Snapshot): Map<string, Progress> {
  const pairs = comparableMarks(old, now);
  // Two problems can have the same signs. An older one belongs to the one that has its id.
  const unclaimed = (own: string): Snapshot['problems'] =>
    old.problems.filter(({ id }) => id === own || now.problems.every((other) => other.id !== id));
  const olderSelves = (problem: Snapshot['problems'][number]): string[] => {
    const alike = withItsSigns(problem, unclaimed(problem.id));
    return alike.length > 0 ? alike : withItsScenarios(problem.id, old.problems, pairs);
  };
  const progress = new Map(
    now.problems.map((problem): [string, Progress] => [
      problem.id,
      { was: olderSelves(problem), worse: 0, uncovered: 0, better: 0 },
    ]),
  );
  const surviving = new Set([...progress.values()].flatMap(({ was }) => was));

  for (const [before, after] of pairs) {
    for (const [index, [ids, wrong]] of after) {
      const [oldIds = [], oldWrong = {}] = before.get(index) ?? [];
      // A scenario that was right and is blocked now counts as worse; one that was wrong already says nothing.
      if ((UNJUDGED in wrong && before.has(index)) || !exceeds(wrong, oldWrong)) continue;
      if (isAllowedForAnew(wrong, oldWrong)) continue;
      const excused = UNJUDGED in oldWrong || exceeds(oldWrong, wrong) || oldIds.some((id) => !surviving.has(id));
      const all = ids.flatMap((id) => progress.get(id) ?? []);
      // What has grown is put down to new problems, or else to those that were not in this scenario before.
      const fresh = all.filter(({ was }) => was.length === 0);
      const arrived = fresh.length > 0 ? fresh : all.filter(({ was }) => !was.some((id) => oldIds.includes(id)));
      for (const one of arrived.length > 0 ? arrived : all) one[excused ? 'uncovered' : 'worse']++;
    }
    for (const [index, [oldIds]] of before)
      if (!after.has(index))
        for (const one of progress.values()) if (one.was.some((id) => oldIds.includes(id))) one.better++;
  }
  return progress;
}

/** The older and the newer marks of each result that has the same scenarios in both runs. */
function comparableMarks(old: Snapshot, now: Snapshot): (readonly [Marks, Marks])[] {
  return [...now.records].flatMap(([id, text]) => {
    const before = old.records.get(id);
    const [was, is] = before && digestOf(before) === digestOf(text) ? [unpackRecord(before), unpackRecord(text)] : [];
    return was && is ? [[was.marks, is.marks] as const] : [];
  });
}

/** Whether every scenario that showed an older problem is now put down to another, as a better diagnosis can bring about. */
export function isPutDownToOthers(id: string, old: Snapshot, now: Snapshot): boolean {
  const taken = comparableMarks(old, now).flatMap(([before, after]) =>
    [...before]
      .filter(([, [ids]]) => ids.includes(id))
      .map(([index, [ids]]) => after.get(index)?.[0].some((other) => !ids.includes(other)) === true),
  );
  return taken.length > 0 && !taken.includes(false);
}

/** Whether a scenario fails just as it did, and is only counted under one more deviation, as a wider model can count it. */
function isAllowedForAnew(now: Mark[1], before: Mark[1]): boolean {
  const seen = (wrong: Mark[1]): Mark[1] =>
    Object.fromEntries(Object.entries(wrong).filter(([kind]) => !isLearntLead(kind) && kind !== UNJUDGED));
  return Object.keys(seen(before)).length > 0 && !exceeds(seen(now), seen(before)) && !exceeds(before, now);
}

function exceeds(a: Mark[1], b: Mark[1]): boolean {
  return Object.entries(a).some(([kind, count]) => count > (b[kind] ?? 0));
}

type Marks = ScenarioRecord['marks'];

function withItsSigns({ id, shows }: Snapshot['problems'][number], older: Snapshot['problems']): string[] {
  const [first] = shows;
  const leading = older.filter((one) => first !== undefined && isShownBy(first, one.shows));
  const alike =
    leading.length > 0 ? leading : older.filter((one) => shows.some((sign) => isShownBy(sign, one.shows.slice(0, 1))));
  const namesake = alike.filter((one) => one.id === id);
  return (namesake.length > 0 ? namesake : alike).map((one) => one.id);
}

/** The older problems that alone had a scenario which this one alone has now, and which is wrong in just the same way. */
function withItsScenarios(
  id: string,
  older: Snapshot['problems'],
  pairs: readonly (readonly [Marks, Marks])[],
): string[] {
  const same = new Set<string>();
  for (const [before, after] of pairs) {
    for (const [index, [ids, wrong]] of after) {
      const [oldIds, oldWrong] = before.get(index) ?? [[], {}];
      if (
        ids.length === 1 &&
        ids[0] === id &&
        oldIds.length === 1 &&
        !(UNJUDGED in wrong) &&
        !exceeds(wrong, oldWrong) &&
        !exceeds(oldWrong, wrong)
      )
        same.add(oldIds[0] as string);
    }
  }
  return older.filter((one) => same.has(one.id)).map((one) => one.id);
}
