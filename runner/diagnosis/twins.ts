import type { Call } from '../../oracle/call.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import { withCalls } from '../../oracle/scenario/scenario.js';
import { isPad, windowOf } from '../../oracle/state.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { Expectation } from '../judging/expectation.js';
import type { Failure } from '../judging/failure.js';
import { aspectOf, isAlike, isFreeOf } from '../judging/failure.js';
import type { Bench } from './bench.js';
import type { ConditionId } from './conditions.js';
import { conditionsMet } from './conditions.js';
import { extentOf } from './extent.js';
import type { Moment } from './moment.js';
import { momentOf, nameOf, placeIn, replacing } from './moment.js';
import { simplerThan } from './shrink.js';
import type { Seen, Sign } from './sign.js';
import { focusedOn, signsIn } from './sign.js';

/** How many scenarios are tried that lack the same conditions. */
const MOST_TRIED = 6;

/** What the example shows of the blamed call: this symptom if it has that, and the conditions that its twins bear out. */
export async function signOf(
  bench: Bench,
  example: Failure,
  blamed: number,
  wanted: Sign['symptom'],
  isKnown: (seen: Seen) => boolean = () => false,
): Promise<Sign> {
  const seen = signsIn(bench.judge, example, blamed);
  const own = seen.find((one) => one.symptom === wanted) ?? (seen[0] as Seen);
  const { subject, symptom } = own;
  const conditions = await conditionsShown(bench, focusedOn(symptom, example), blamed);
  return {
    subject,
    symptom,
    conditions,
    after: await callsNeeded(bench, focusedOn(symptom, example), blamed, conditions),
    extent: await extentOf(bench, example, blamed, symptom, (place) => isKnown({ ...own, places: [place] })),
  };
}

/** Each has a twin: the same example without that condition, in which the fault is gone. */
async function conditionsShown(bench: Bench, example: Failure, blamed: number): Promise<ConditionId[]> {
  const { judge } = bench;
  const moment = momentOf(judge, example.scenario, blamed);
  const met = conditionsMet(moment, example);
  const byLoss = new Map<string, { lost: ConditionId[]; twins: Scenario[] }>();
  for (const scenario of met.length > 0 ? [...nearby(moment), ...simplerThan(judge, example.scenario)] : []) {
    const index = placeIn(scenario, example.scenario, blamed);
    if (index < 0 || !keepsItsCalls(scenario, index, moment) || !bench.expectation(scenario)) continue;
    const kept = conditionsMet(momentOf(judge, scenario, index));
    const lost = met.filter((id) => !kept.includes(id));
    if (lost.length > 0) byLoss.set(`${lost}`, { lost, twins: [...(byLoss.get(`${lost}`)?.twins ?? []), scenario] });
  }

  const shown: ConditionId[] = [];
  const needless: ConditionId[] = [];
  for (const { lost, twins } of [...byLoss.values()].sort((a, b) => a.lost.length - b.lost.length)) {
    // One that passes for lack of a condition that is needed says nothing of the others that it lacks.
    const [first] = lost.filter((id) => !needless.includes(id));
    if (!first || lost.some((id) => shown.includes(id))) continue;
    const isGone = await isGoneIn(bench, example, twins.slice(0, MOST_TRIED));
    if (isGone) shown.push(first);
    else if (isGone === false) needless.push(...lost);
  }
  // One that no twin lacks without lacking another follows from that other.
  const isImplied = (id: ConditionId): boolean =>
    shown.some(
      (other) =>
        met.indexOf(other) > met.indexOf(id) &&
        [...byLoss.values()].every(({ lost }) => !lost.includes(id) || lost.includes(other)),
    );
  return met.filter((id) => shown.includes(id) && !isImplied(id));
}

/** The earlier calls that the example needs, beyond those that bring about its conditions or only let a fault be seen. */
async function callsNeeded(
  bench: Bench,
  example: Failure,
  blamed: number,
  conditions: readonly ConditionId[],
): Promise<string[]> {
  const needed: string[] = [];
  for (const [index, call] of example.scenario.calls.slice(0, Math.max(0, blamed)).entries()) {
    const twin = replacing(example.scenario, index, []);
    if (
      /^(put|wadd(w?str|_wch)|wmove|stray|(un)?touchwin|scrollok|wrefresh)$/.test(call[0]) ||
      !bench.expectation(twin)
    )
      continue;
    const kept = conditionsMet(momentOf(bench.judge, twin, blamed - 1));
    if (conditions.every((id) => kept.includes(id)) && (await isGoneIn(bench, example, [twin])))
      needed.push(nameOf(call));
  }
  return needed;
}

/** A twin without the blamed call, or without what shows its fault, would pass for no good reason. */
function keepsItsCalls(twin: Scenario, index: number, { scenario, index: blamed }: Moment): boolean {
  const isOwn = (call: Call | undefined, at: number): boolean =>
    call === scenario.calls.at(at) || !scenario.calls.includes(call as Call);
  return twin.terminal === scenario.terminal && isOwn(twin.calls[index], blamed) && isOwn(twin.calls.at(-1), -1);
}

/** True if the fault is gone in one twin and shows in none. Undefined if none tells. */
async function isGoneIn(bench: Bench, example: Failure, twins: readonly Scenario[]): Promise<boolean | undefined> {
  let isGone: boolean | undefined;
  for (const twin of twins) {
    if (!(await bench.canTry(twin))) continue;
    const found = await (isGone ? bench.quickly : bench.alone)(twin);
    if (isAlike(example, found)) return false;
    const tells =
      isFault(example.outcome) ||
      (isDemanding(bench.expectation(twin) as Expectation, example) && !bench.leansMore(twin, example.scenario));
    if (tells && isFreeOf(example, found)) isGone = true;
  }
  return isGone;
}

/** Whether a twin's expectation says anything of what is wrong in the example. If not, it cannot fail. */
function isDemanding({ windows, terminal, invariants }: Expectation, example: Failure): boolean {
  const one = example.differences.find(({ what }) => what === aspectOf(example));
  if (!one || one.what === 'return' || one.what === 'size' || one.what === 'option') return true;
  if (example.expected.invariants && one.what === 'cursor') return true;
  if (invariants && one.what === 'shown') return invariants.refreshed !== undefined;
  if (one.what === 'shown-cursor') return terminal?.cursor !== undefined;
  if (one.what === 'shown')
    return (
      terminal?.cells?.[one.at[0]]?.[one.at[1]]?.part !== 'open' && !terminal?.loose.some(({ y }) => y === one.at[0])
    );
  const window = windows.find(({ name }) => name === one.window);
  if (one.what === 'cell') return window?.cells?.[one.at[0]]?.[one.at[1]]?.part !== 'open';
  if (one.what === 'touched') return !window || window.touched?.includes(one.expected) === true;
  return !window || window[one.what] !== undefined;
}

/** Scenarios that are no simpler, and that may lack a condition which shrinking cannot take away. */
export function* nearby({ scenario, index, call, before, window }: Moment): Generator<Scenario> {
  if (!window) return;
  const { name, rows, cols, begin, y, x } = window;
  const preceded = (...calls: Call[]): Scenario => replacing(scenario, index, [...calls, call]);
  if (scenario.screen) yield { ...scenario, screen: [scenario.screen[0] + 1, scenario.screen[1]] };
  yield preceded(['wmove', name, y, Math.min(x, cols - 1)]);
  if (call[0] === 'wsetscrreg')
    yield replacing(scenario, index, [['wmove', name, call[2], 0], call, ['wmove', name, y, x]]);
  yield preceded(['wmove', name, window.scrollRegion[0], 0]);
  if (y > 0) yield preceded(['wmove', name, y - 1, Math.min(x, cols - 1)]);
  if (x > 0) yield preceded(['wmove', name, y, x - 1]);
  if (!window.scrollok) yield preceded(['scrollok', name, 1]);
  const screen = windowOf(before, 'stdscr');
  const areas = [
    [rows + 1, cols, ...begin],
    [rows, cols + 1, ...begin],
    [rows + 2, cols + 2, ...begin],
    [screen.rows, screen.cols, 0, 0],
  ];
  for (const area of areas) {
    const sized: Scenario =
      name === 'stdscr' ? { ...scenario, screen: area.slice(0, 2) as [number, number] } : scenario;
    const larger = withCalls(sized, (one): Call[] => {
      if (!/^new/.test(one[0]) || one[1] !== name) return [one];
      const made = [one[0], name, ...area].slice(0, one.length) as unknown as Call;
      // The first refresh of a window as large as the screen may repaint it, whatever else is called.
      return area === areas.at(-1) && scenario.terminal && !isPad(window) ? [made, ['wrefresh', name]] : [made];
    });
    yield larger;
    yield replacing(larger, index, [
      ['wmove', name, y + (area[0] as number) - rows, x + (area[1] as number) - cols],
      call,
    ]);
  }
}
