import { isLearntKind, OPEN_CHOICE, UNJUDGED } from '../diagnosis/failure-log.js';
import type { Mark, ScenarioRecord } from './record.js';
import { digestOf, unpackRecord } from './record.js';
import type { ResultFile } from './schema.js';
import type { Signed } from './signs.js';
import { isShownBy, withItsSigns } from './signs.js';

/** What a baseline or an older result file knows of a run. */
export interface Snapshot {
  readonly problems: readonly Signed[];
  /** Each result's record, by its id. */
  readonly records: ReadonlyMap<string, string>;
}

/** How one of a run's problems stands to an older run. */
export interface Progress {
  /** The older problems that it is. Empty if it is new. */
  readonly was: string[];
  /** How many of its scenarios were right before, or were less wrong with nothing mended since. */
  worse: number;
  /** A result that has one of those. */
  worseIn?: string;
  /** How many could not show it before, because of something that has been mended. */
  uncovered: number;
  /** The mended problem that had made some of those come out right. */
  cancelledBy?: string;
  /** The older and wider problem of which it is all that is left. */
  remnantOf?: string | undefined;
  /** How many scenarios that showed it are right now. */
  better: number;
  /** How many were compared before, and are not run now because of it. */
  blocks: number;
}

export function snapshotOf({ problems, results }: Pick<ResultFile, 'problems' | 'results'>): Snapshot {
  return {
    problems: problems.map(({ id, shows, formerly }) => ({
      id,
      shows,
      formerly,
      isExact: formerly !== undefined,
    })),
    records: new Map(results.flatMap(({ id, record }) => (record ? [[id, record] as const] : []))),
  };
}

/** For each of the newer run's problems, by id. */
export function progressOf(old: Snapshot, now: Snapshot): Map<string, Progress> {
  const pairs = comparableMarks(old, now);
  // Two problems can have the same signs. An older one belongs to the one that has its id.
  const unclaimed = (own: string): Signed[] =>
    old.problems.filter(({ id }) => id === own || now.problems.every((other) => other.id !== id));
  const signs = now.problems.flatMap(({ shows }) => shows);
  // One that broke premises which all hold now is mended, whatever has taken its place in its scenarios.
  const mayLiveOn = ({ shows }: Signed): boolean => {
    const premises = shows.filter((sign) => sign.startsWith('premise '));
    return premises.length === 0 || premises.some((sign) => signs.includes(sign));
  };
  const olderSelves = (problem: Signed): string[] => {
    const alike = withItsSigns(problem, unclaimed(problem.id));
    return alike.length > 0 ? alike : withItsScenarios(problem.id, old.problems.filter(mayLiveOn), pairs);
  };
  const progress = new Map(
    now.problems.map((problem): [string, Progress] => [
      problem.id,
      { was: olderSelves(problem), worse: 0, uncovered: 0, better: 0, blocks: 0 },
    ]),
  );
  const surviving = new Set([...progress.values()].flatMap(({ was }) => was));
  const bettered = new Set(
    pairs.flatMap(([before, after]) =>
      [...before].flatMap(([index, [ids, wrong]]) => (isMadeRight(wrong, after.get(index)?.[1]) ? ids : [])),
    ),
  );
  const shown = new Set(
    pairs.flatMap(([before, after]) =>
      [...before].flatMap(([index, [ids, wrong]]) =>
        UNJUDGED in wrong || hasImproved(wrong, after.get(index)?.[1]) ? ids : [],
      ),
    ),
  );
  const hasNarrowed = ({ id, isExact, shows }: Signed): boolean =>
    isExact && bettered.has(id) && !isShownBy(shows.find((sign) => !isLearntKind(sign)) ?? '', signs);
  const mended = old.problems.filter((one) => (shown.has(one.id) && !surviving.has(one.id)) || hasNarrowed(one));
  for (const one of progress.values()) one.remnantOf = mended.find(({ id }) => one.was.includes(id))?.id;
  // Those that have their own sign as they had it, and have not only taken over an older problem's label or scenarios.
  const oldSigns = old.problems.flatMap(({ shows }) => shows);
  const asBefore = new Set(
    now.problems
      .filter(({ shows, formerly = [] }) =>
        [shows, formerly].some((some) => isShownBy(some.find((sign) => !isLearntKind(sign)) ?? '', oldSigns)),
      )
      .map(({ id }) => progress.get(id))
      .filter((one) => one?.was.length),
  );
  const grown: { result: string; suspects: Progress[] }[] = [];

  for (const [before, after, result] of pairs) {
    for (const [index, [ids, wrong, subjects = []]] of after) {
      const [oldIds = [], oldWrong = {}] = before.get(index) ?? [];
      const all = ids.flatMap((id) => progress.get(id) ?? []);
      if (UNJUDGED in wrong) for (const one of isRight(oldWrong) ? all : []) one.blocks++;
      if (UNJUDGED in wrong || !exceeds(without(wrong, isOpen), oldWrong) || isAllowedForAnew(wrong, oldWrong))
        continue;
      // What has grown is put down to new problems, or else to those that were not in this scenario before.
      const fresh = all.filter(({ was }) => was.length === 0);
      const arrived = fresh.length > 0 ? fresh : all.filter(({ was }) => !was.some((id) => oldIds.includes(id)));
      const suspects = arrived.length > 0 ? arrived : all;
      // Something that was wrong, open or not judged here no longer is, so the two cannot be set side by side.
      if (exceeds(oldWrong, wrong) || (oldIds.length > 0 && mended.length > 0))
        for (const one of suspects) one.uncovered++;
      else {
        // An old problem can have been cancelled by one that is now mended, in a scenario that calls both.
        const hider =
          suspects.every((one) => asBefore.has(one)) &&
          mended.find(({ shows }) => shows.some((sign) => subjects.includes(sign.split(' ')[0] as string)));
        if (hider)
          for (const one of suspects) Object.assign(one, { uncovered: one.uncovered + 1, cancelledBy: hider.id });
        else grown.push({ result, suspects });
      }
    }
    for (const [index, [oldIds, oldWrong]] of before)
      if (isMadeRight(oldWrong, after.get(index)?.[1]))
        for (const one of progress.values()) if (one.was.some((id) => oldIds.includes(id))) one.better++;
  }
  // A problem that merely shares a scenario with one that is known to have grown has not grown itself.
  const sure = new Set(grown.flatMap(({ suspects }) => (suspects.length === 1 ? suspects : [])));
  for (const { result, suspects } of grown)
    for (const one of suspects.some((each) => sure.has(each)) ? suspects.filter((each) => sure.has(each)) : suspects)
      Object.assign(one, { worse: one.worse + 1, worseIn: one.worseIn ?? result });

  return progress;
}

/** The older and the newer marks of each result that has the same scenarios in both runs. */
function comparableMarks(old: Snapshot, now: Snapshot): Pair[] {
  return [...now.records].flatMap(([id, text]) => {
    const before = old.records.get(id);
    const [was, is] = before && digestOf(before) === digestOf(text) ? [unpackRecord(before), unpackRecord(text)] : [];
    return was && is ? [[was.marks, is.marks, id] as const] : [];
  });
}

/** Whether the scenarios that showed an older problem are all as wrong as they were, so that only its name has gone. */
export function isPutDownToOthers(id: string, old: Snapshot, now: Snapshot): boolean {
  const changes = comparableMarks(old, now).flatMap(([before, after]) =>
    [...before]
      .filter(([, [ids]]) => ids.includes(id))
      .map(([index, [, wrong]]) => hasImproved(wrong, after.get(index)?.[1])),
  );
  return changes.length > 0 && !changes.includes(true);
}

type Wrong = Mark[1];
type Pair = readonly [before: ScenarioRecord['marks'], after: ScenarioRecord['marks'], result: string];

const isOpen = (key: string): boolean => key.startsWith(`${OPEN_CHOICE} `);
const isAllowance = (key: string): boolean => isOpen(key) || isLearntKind(key) || key === UNJUDGED;

function without(wrong: Wrong, isLeftOut: (key: string) => boolean): Wrong {
  return Object.fromEntries(Object.entries(wrong).filter(([key]) => !isLeftOut(key)));
}

function isRight(wrong: Wrong): boolean {
  return Object.keys(wrong).every(isOpen);
}

/** What was not judged, then or now, has not been seen to improve. */
function hasImproved(before: Wrong, now: Wrong = {}): boolean {
  return !(UNJUDGED in before || UNJUDGED in now) && exceeds(without(before, isOpen), now);
}

function isMadeRight(before: Wrong, now: Wrong = {}): boolean {
  return hasImproved(before, now) && isRight(now);
}

function exceeds(a: Wrong, b: Wrong): boolean {
  return Object.entries(a).some(([key, count]) => count > (b[key] ?? 0));
}

/** Whether a scenario fails just as it did, and is only counted under one more deviation, as a wider model can count it. */
function isAllowedForAnew(now: Wrong, before: Wrong): boolean {
  const seen = without(before, isAllowance);
  return Object.keys(seen).length > 0 && !exceeds(without(now, isAllowance), seen) && !exceeds(before, now);
}

/** The older problems of the scenarios that it shows in, if it has made none of those wrong that was right or otherwise. */
function withItsScenarios(id: string, older: readonly Signed[], pairs: readonly Pair[]): string[] {
  const same = new Set<string>();
  // Two problems that keep a scenario from being judged need not be one. Only release 0.2's looser signs leave that open.
  const isRenamed = (oldId: string, oldWrong: Wrong): boolean =>
    older.some(
      (one) =>
        one.id === oldId &&
        !one.isExact &&
        (id.endsWith('/history') || (UNJUDGED in oldWrong && !one.shows.some(isLearntKind))),
    );
  for (const [before, after] of pairs) {
    for (const [index, [ids, wrong]] of after) {
      const [oldIds, oldWrong] = before.get(index) ?? [[], {}];
      if (!ids.includes(id)) continue;
      const [seen, seenBefore] = [without(wrong, isOpen), without(oldWrong, isOpen)];
      if (UNJUDGED in wrong) for (const oldId of oldIds.filter((one) => isRenamed(one, oldWrong))) same.add(oldId);
      else if (!exceeds(seen, seenBefore) && !exceeds(seenBefore, seen)) for (const oldId of oldIds) same.add(oldId);
      else if (!exceeds(oldWrong, wrong)) return [];
    }
  }
  return older.filter((one) => same.has(one.id)).map((one) => one.id);
}
