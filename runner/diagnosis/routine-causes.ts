import type { Symptom } from '../../oracle/clauses/clause.js';
import type { Action } from '../../oracle/routines.js';
import { ACTIONS, isRoutine } from '../../oracle/routines.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { RunOne } from '../judging/failure.js';
import type { Judge } from '../judging/judge.js';
import type { Blame, Reading } from './blame.js';
import { blamedCall, readingOf } from './blame.js';
import type { Cause, Sign } from './cause.js';
import { accountsFor, isNearMiss, isSameFault } from './cause.js';
import { locate } from './locate.js';
import { complexityOf, shrink } from './shrink.js';
import { slipIn } from './slips.js';
import type { ConditionId } from './symptoms/conditions.js';
import { CONDITIONS } from './symptoms/conditions.js';
import { EDIT_CONDITIONS } from './symptoms/edit-conditions.js';
import { isInWindow } from './symptoms/of-call.js';
import type { Place } from './symptoms/of-cells.js';
import { PLACES, placesMissed } from './symptoms/of-cells.js';
import { SYMPTOMS } from './symptoms/table.js';

/** One symptom of a located failure, and the leads that it stands for. */
export interface Clue {
  readonly leads: readonly string[];
  readonly sign: Sign;
  readonly call: string;
  readonly blame: Blame;
  readonly places: readonly (readonly Place[])[];
  /** Of a deviation, which has its example already. */
  readonly cause?: Cause;
}

/** After this many, a clue joins any cause in its routine with its symptom. */
const MOST_SHRUNK = 80;
const ORDER = Object.keys(SYMPTOMS);

/**
 * Groups clues by cause. A clue belongs to a known cause if it has that cause's symptom, or a consequence of it,
 * and meets its conditions. Any other is shrunk, to find the conditions that matter.
 */
export async function groupClues(judge: Judge, clues: readonly Clue[], run: RunOne): Promise<Map<Cause, Clue[]>> {
  const groups = new Map<Cause, Clue[]>();
  const explainerOf = (sign: Sign): Cause | undefined => [...groups.keys()].find((cause) => accountsFor(cause, sign));
  const rank = ({ sign, cause }: Clue): number => ORDER.indexOf(sign.symptom) * 2 + Number(cause !== undefined);
  const sorted = clues.toSorted(
    (a, b) =>
      rank(a) - rank(b) ||
      a.sign.conditions.length - b.sign.conditions.length ||
      complexityOf(a.blame.scenario) - complexityOf(b.blame.scenario),
  );
  let shrunk = 0;
  for (const clue of sorted) {
    let cause = explainerOf(clue.sign);
    if (!cause && !clue.cause && shrunk++ >= MOST_SHRUNK)
      cause = explainerOf({ ...clue.sign, conditions: Object.keys(CONDITIONS) as ConditionId[] });
    let { sign } = clue;
    if (!cause) {
      const fresh = clue.cause ?? (await shrunkCause(judge, clue, run));
      sign = fresh.signs[0] as Sign;
      cause =
        explainerOf(sign) ?? [...groups.keys()].find((known) => !fresh.choice && isNearMiss(known, sign)) ?? fresh;
      // A cause that was found under more conditions than it needs is this one.
      for (const [other, members] of cause === fresh ? [...groups] : []) {
        if (!accountsFor({ signs: [sign] }, other.signs[0] as Sign)) continue;
        groups.delete(other);
        groups.set(fresh, [...(groups.get(fresh) ?? []), ...members]);
        absorb(fresh, other);
      }
    }
    groups.set(cause, [...(groups.get(cause) ?? []), clue]);
    if (sign.action === clue.sign.action) cause.calls.add(clue.call);
    for (const call of clue.cause?.calls ?? []) cause.calls.add(call);
    addSign(cause, sign);
  }
  return acrossRoutines(await byPlace(judge, groups, run));
}

function addSign(cause: Cause, sign: Sign): void {
  const alike = cause.signs.filter(({ symptom }) => symptom === sign.symptom);
  if (!accountsFor({ signs: alike }, sign)) cause.signs.push(sign);
}

function absorb(cause: Cause, other: Cause): void {
  for (const call of other.calls) cause.calls.add(call);
  for (const sign of other.signs) addSign(cause, sign);
}

/** The cause of one symptom of a routine that is to blame, with its example shrunk. */
export function causeOfBlame(judge: Judge, blame: Blame, symptom: Symptom, run: RunOne): Promise<Cause> {
  const { use, conditions } = readingOf(judge, blame) as Reading;
  return shrunkCause(judge, { blame, sign: { action: use.action, symptom, conditions } }, run);
}

async function shrunkCause(
  judge: Judge,
  { blame, sign }: Pick<Clue, 'blame' | 'sign'>,
  run: RunOne,
  showsToo: (found: Blame, reading: Reading) => boolean = () => true,
): Promise<Cause> {
  const several = blame.scenario.calls.filter(isRoutine).length > 1;
  // Where blanks go astray, it is chance whether the cells that they reach can be seen to change.
  const fitting = [sign.symptom, ...(SYMPTOMS[sign.symptom].follows ?? []).filter((cause) => cause === 'misplaced')];
  const symptomIn = (reading: Reading | undefined): Symptom | undefined =>
    fitting.find((one) => reading?.symptoms.includes(one));
  const example = await shrink(judge, blame, run, async (failure) => {
    if (isFault(failure.outcome) !== (sign.symptom === 'crash')) return undefined;
    const found = await locate(judge, failure, run);
    const reading = readingOf(judge, found);
    return reading &&
      symptomIn(reading) &&
      (several || reading.use.action === sign.action) &&
      (several || gainsNothing(reading.conditions, sign.conditions)) &&
      showsToo(found, reading)
      ? found
      : undefined;
  });
  const reading = readingOf(judge, example) as Reading;
  const { use, conditions } = reading;
  const symptom = symptomIn(reading) ?? sign.symptom;
  return {
    judge,
    example,
    calls: new Set([blamedCall(example)]),
    signs: [{ action: use.action, symptom, conditions, inWindow: isInWindow(symptom, example) }],
    hint: slipIn(example),
  };
}

/** A window of one cell makes every edit one that leaves the last line, which is no part of the fault. A tab is spaces. */
function gainsNothing(now: readonly ConditionId[], before: readonly ConditionId[]): boolean {
  return now.every(
    (id) => !(id in EDIT_CONDITIONS) || before.includes(id) || (id === 'space' && before.includes('tab')),
  );
}

/** Names the place of the cells that a cause misses. Where it takes two places to hold them, there are two causes. */
async function byPlace(judge: Judge, groups: Map<Cause, Clue[]>, run: RunOne): Promise<Map<Cause, Clue[]>> {
  const all = Object.keys(PLACES) as Place[];
  // A line and a column. Two lines or two columns may be all that a small window has.
  const isLine = (place: Place): boolean => place.includes('line');
  const pairs = all.flatMap((a, i) =>
    all
      .slice(i + 1, -1)
      .filter((b) => isLine(a) !== isLine(b) || b === 'cursor-cell')
      .map((b) => [a, b]),
  );
  const covers = [...all.map((place) => [place]), ...pairs];
  const placed = new Map<Cause, Clue[]>();
  for (const [cause, clues] of groups) {
    const sets = cause.signs[0]?.symptom === 'missed' && !cause.choice ? clues.flatMap(({ places }) => places) : [];
    const fitting =
      sets.length > 0 ? covers.filter((cover) => sets.every((set) => cover.some((place) => set.includes(place)))) : [];
    const [cover = [], rival] = fitting;
    // With so little evidence that two places would each do, neither is claimed.
    const [one, other] =
      rival?.length === cover.length && !(cover[0] === 'cursor-cell' || rival[0] === 'lower-lines') ? [] : cover;
    if (!one || !other) {
      placed.set({ ...cause, place: one }, clues);
      continue;
    }
    for (const [place, not] of [
      [one, other],
      [other, one],
    ] as const) {
      const isOwn = (some: readonly (readonly Place[])[]): boolean =>
        some.some((set) => set.includes(place) && !set.includes(not));
      const [seed] = clues.filter(({ blame }) => {
        const reading = readingOf(judge, blame);
        return reading !== undefined && isOwn(placesMissed(reading.use, blame.differences));
      });
      const own = seed
        ? await shrunkCause(judge, seed, run, (found, { use }) => isOwn(placesMissed(use, found.differences)))
        : cause;
      const members = clues.filter(({ places }) =>
        places.length === 0 ? place === one : places.some((set) => set.includes(place)),
      );
      placed.set(
        {
          ...own,
          place,
          calls: new Set(members.map(({ call }) => call)),
          signs: [...own.signs, ...cause.signs.slice(1)],
        },
        members,
      );
    }
  }
  return placed;
}

function acrossRoutines(groups: Map<Cause, Clue[]>): Map<Cause, Clue[]> {
  const merged = new Map<Cause, Clue[]>();
  // The routine that the others are built on comes first, and gives the cause its name.
  const depth = ({ signs }: Cause): number => Number(ACTIONS[signs[0]?.action as Action].builtOn !== undefined);
  for (const [cause, clues] of [...groups].sort(
    ([a], [b]) => Number(!a.choice) - Number(!b.choice) || depth(a) - depth(b),
  )) {
    const same = [...merged.keys()].find((known) => isSameFault(known, cause));
    if (same) absorb(same, cause);
    merged.set(same ?? cause, [...(merged.get(same ?? cause) ?? []), ...clues]);
  }
  return merged;
}
