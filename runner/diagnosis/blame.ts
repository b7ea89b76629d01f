import type { Call } from '../../oracle/call.js';
import { isCreation } from '../../oracle/call.js';
import { cellsOfText } from '../../oracle/cell.js';
import type { Action } from '../../oracle/routine.js';
import { ACTIONS, isRoutine } from '../../oracle/routines.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import { followedBy, prefixOf, scenarioOf, withCalls } from '../../oracle/scenario/scenario.js';
import { SMALL_SCREEN } from '../../oracle/scenario/screen-for.js';
import type { State } from '../../oracle/state.js';
import { callThatCrashed, isFault, UNREADABLE } from '../adapters/protocol/observation.js';
import { compare } from '../judging/compare.js';
import type { Difference } from '../judging/difference.js';
import type { Failure } from '../judging/failure.js';
import { aspectOf, isAlike, isFreeOf } from '../judging/failure.js';
import { premisesFor } from '../judging/premises/check.js';
import { plainerRefreshes } from '../scenarios/shrink/plainer-refreshes.js';
import { standingAlone } from '../scenarios/shrink/plainer-windows.js';
import type { Bench } from './bench.js';
import { withOtherCalls } from './kin.js';
import { momentOf, nameOf, replacing, subjectOf } from './moment.js';
import { cutShort } from './onset.js';
import type { Problem } from './problem.js';
import { expectsAlike, standInsFor } from './stand-ins.js';
import { nearby } from './twins.js';

/** The calls that only set something, so that their work shows in later ones. */
const SETTING = /^(wbkgdset|wattrset|wsetscrreg|init_pair|use_default_colors|redrawwin|\w+ok)$/;

const FOR_DRAWING = /^(init_pair|use_default_colors|redrawwin)$/;

/**
 * The call to blame in a shrunk example. It is the last, in which the process dies or after which something is first
 * seen to be wrong, unless a trial shows that an earlier one has left the fault behind.
 */
export async function blame(
  bench: Bench,
  example: Failure,
): Promise<Pick<Problem, 'blamed' | 'because' | 'inReading'>> {
  const { scenario, outcome } = example;
  const last = scenario.calls.length - 1;
  if (isFault(outcome))
    return { blamed: last, inReading: outcome.kind !== 'refusal' && (await bench.survivesUnread(scenario)) };
  if (example.expected.invariants) return { blamed: example.expected.invariants.from };
  if (await isMisread(bench, example)) return { blamed: -1 };

  const backwards = [...scenario.calls.entries()].slice(0, -1).reverse();
  const lastDoesWork =
    last >= 0 && (isRoutine(scenario.calls[last] as Call) || (await isRightWithout(bench, example, last)) === true);
  const untried: [number, Call][] = [];
  for (const [index, call] of backwards) {
    if (lastDoesWork && !isRoutine(call)) continue;
    const isRight = await isRightWithout(bench, example, index);
    if (isRight === undefined) untried.push([index, call]);
    else if (isRight && !(lastDoesWork && (await isLaterAtFault(bench, example, index))))
      return { blamed: index, because: 'stand-in' };
  }
  for (const [index, call] of backwards) {
    const isSuspect = SETTING.test(call[0]) || (isRoutine(call) && untried.some(([at]) => at === index));
    const because = isSuspect ? await whyNotTrusted(bench, example, index) : undefined;
    if (because) return { blamed: index, because };
  }
  return { blamed: last };
}

/** Whether the fault is gone with each stand-in for this call. Undefined if it has none. */
export async function isRightWithout(
  bench: Bench,
  failure: Failure,
  index: number,
  attempt = bench.alone,
): Promise<boolean | undefined> {
  let isRight: boolean | undefined;
  for (const scenario of standInsFor(bench, failure, index)) {
    if (!(await bench.canTry(scenario))) continue;
    const found = await attempt(scenario);
    if (isAlike(failure, found)) return false;
    // One that goes wrong in another way tells nothing.
    if (isFreeOf(failure, found)) isRight = true;
  }
  return isRight;
}

/**
 * For two routines that the fault needs. The later is at fault if any routine will do for the earlier. Nothing else gives
 * a window the past that wbkgd and wresize do, so after those it is at fault if it is the only call to go wrong.
 */
async function isLaterAtFault(bench: Bench, example: Failure, earlier: number): Promise<boolean> {
  const { calls } = example.scenario;
  if (!/bkg|resize/.test(nameOf(calls[earlier]))) return failsWithAnother(bench, example, earlier);
  return isRoutine(calls.at(-1) as Call) && !(await failsWithAnother(bench, example, calls.length - 1));
}

async function failsWithAnother(bench: Bench, example: Failure, index: number): Promise<boolean> {
  const own = subjectOf(example.scenario.calls[index] as Call) as Action;
  const { window } = momentOf(bench.judge, example.scenario, index);
  // Only text can scroll a window without the routines for it.
  const byNewline =
    window && /^scr/.test(own)
      ? [
          replacing(example.scenario, index, [
            ['wmove', window.name, window.scrollRegion[1], window.cols - 1],
            ['waddstr', window.name, '\n'],
          ]),
        ]
      : [];
  for (const scenario of [...withOtherCalls(bench, example.scenario, index, 'all'), ...byNewline]) {
    const other = subjectOf(scenario.calls[index] as Call) as Action;
    if (ACTIONS[other]?.builtOn === own || ACTIONS[own].builtOn === other || !(await bench.canTry(scenario))) continue;
    const found = await bench.quickly(scenario);
    if (found && aspectOf(found) === aspectOf(example) && (await cutShort(bench.quickly, found)).scenario === scenario)
      return true;
  }
  return false;
}

/** For the oracle alone: a call that does nothing keeps the others in their places. */
const IDLE: Call = ['init_pair', 255, 0, 0];

/** Where what is wrong is this call's own effect: whether that reads back wrong, or has not been seen anywhere. */
async function whyNotTrusted(bench: Bench, example: Failure, index: number): Promise<Problem['because']> {
  const { judge } = bench;
  const { scenario, outcome } = example;
  const call = scenario.calls[index] as Call;
  const unmade = replacing(scenario, index, [IDLE]);
  if (expectsAlike(bench, example, unmade)) return undefined;
  const readBack: Scenario = { ...prefixOf(scenario, index + 1), readsOptions: true };
  if (await readsBackWrong(bench, readBack)) return 'misread';
  // All that is wrong later is how an option reads back, and that was right after this call.
  if (aspectOf(example) === 'option') return undefined;
  // A call that has had some effect is taken to have done its work, if that can be told from what a later call does.
  const ifUnmade =
    bench.expectation(unmade) && !isFault(outcome) ? judge.judge(judge.trial(unmade), outcome).differences : [];
  if (!isRoutine(call) && !FOR_DRAWING.test(call[0]) && ifUnmade.some(({ what }) => what !== 'touched'))
    return undefined;

  const others = [
    readBack,
    ...withOtherCalls(bench, scenario, scenario.calls.length - 1, 'all'),
    ...plainerRefreshes(scenario),
    ...nearby(momentOf(judge, scenario)),
  ];
  for (const other of others)
    if (subjectOf(other.calls[index] ?? IDLE) === subjectOf(call) && (await isHeeded(bench, example, other, index)))
      return undefined;
  const isSame = (one: Call): boolean => one[0] === call[0] && `${one.slice(2)}` === `${call.slice(2)}`;
  const premises = premisesFor(judge.pool.screen(SMALL_SCREEN), judge.pool.capabilities).filter(
    (one) => one.call === call[0] && !one.observes && one.scenario.calls.some(isSame),
  );
  for (const { scenario: other } of premises)
    if (!(await isHeeded(bench, example, other, other.calls.findLastIndex(isSame)))) return 'unheeded';
  return premises.length > 0 ? undefined : 'unheeded';
}

/** Whether the port does what this scenario needs of one call, and does not once that call is left out. */
async function isHeeded(bench: Bench, example: Failure, scenario: Scenario, index: number): Promise<boolean> {
  const { judge } = bench;
  const isRoutineCall = isRoutine(scenario.calls[index] as Call);
  // Other marks are no evidence, as most calls leave some. Nor is a routine's own work on the cells.
  const tells = ({ what }: Difference): boolean =>
    what === aspectOf(example) || what === 'background' || (!isRoutineCall && what !== 'touched');
  const without = replacing(scenario, index, []);
  if (!(await bench.canTry(scenario)) || !bench.expectation(without) || (await bench.quickly(scenario))) return false;
  const outcome = await judge.pool.aside(without);
  if (!outcome || isFault(outcome)) return false;
  // The later calls' return values are a place further on in the scenario that is judged.
  return judge
    .judge(judge.trial(scenario), { ...outcome, first: outcome.first - 1 })
    .differences.some((one) => tells(one) && (one.what !== 'return' || one.call > index));
}

/** Whether what the last call has set reads back otherwise, which a broken premise may have let pass. */
async function readsBackWrong({ judge }: Bench, scenario: Scenario): Promise<boolean> {
  const name = nameOf(scenario.calls.at(-1));
  const own = { wbkgdset: 'background', wattrset: 'rendition', clearok: 'cleared' }[name];
  const outcome = await judge.pool.aside(scenario);
  return (
    outcome !== undefined &&
    !isFault(outcome) &&
    compare(judge.trial(scenario).expected, outcome).some(
      (one) => one.what === own || (one.what === 'option' && one.option === name),
    )
  );
}

/** Whether text that reads back wrong is drawn right, so that it has been stored and the reading is at fault. */
async function isMisread(bench: Bench, example: Failure): Promise<boolean> {
  const { pool } = bench.judge;
  const last = example.scenario.calls.at(-1);
  // The terminal does not tell every attribute apart, so only characters count.
  const isOwnText = (one: Difference): boolean =>
    one.what === 'cell' && one.window === last?.[1] && one.expected[0] !== one.observed[0];
  if (last?.[0] !== 'put' || !example.differences.every(isOwnText)) return false;
  const drawn = followedBy(example.scenario, ['wmove', last[1], 0, 0], ['wrefresh', last[1]]);
  const shown = { ...drawn, screen: drawn.screen ?? pool.usualScreen, terminal: true };
  const found = (await bench.canTry(shown)) ? await bench.alone(shown) : undefined;
  return found !== undefined && isAlike(example, found) && found.differences.every(({ what }) => what !== 'shown');
}

/** For a character that is not shown after an undecided call: the failure of a refresh to show it with no such call. */
export async function ofRefreshAlone(
  bench: Bench,
  { scenario, expected, differences }: Failure,
): Promise<Failure | undefined> {
  const [unshown] = differences;
  if (!expected.invariants || unshown?.what !== 'shown') return undefined;
  const cells = cellsOfText(`${unshown.expected[0]} `);
  const plain = scenarioOf(
    [{ name: 'win', madeBy: 'newwin', size: [1, cells.length], cells: [cells] }],
    [['wrefresh', 'win']],
    {
      screen: scenario.screen,
      term: scenario.term,
      terminal: true,
    },
  );
  const found = (await bench.canTry(plain)) ? await bench.alone(plain) : undefined;
  return found && aspectOf(found) === 'shown' ? found : undefined;
}

/** Whether a known fault of a setting is there in this scenario too: the setting never works, or it reads back wrong. */
export async function hasStruck(bench: Bench, { scenario }: Failure, index: number, known: Problem): Promise<boolean> {
  if (!SETTING.test(nameOf(scenario.calls[index])) || known.signs[0]?.symptom === 'later') return true;
  return readsBackWrong(bench, { ...prefixOf(scenario, index + 1), readsOptions: true });
}

/** For an earlier call that is known to be at fault: whether the failure is gone once that has been gone round. */
export async function isGoneWithout(bench: Bench, failure: Failure, index: number): Promise<boolean> {
  const byStandIn = await isRightWithout(bench, failure, index, bench.quickly);
  if (byStandIn !== undefined) return byStandIn;
  const { scenario } = failure;
  const { call, window } = momentOf(bench.judge, scenario, index);
  const without =
    !isCreation(call) || !window
      ? withCalls(scenario, (other, at) =>
          subjectOf(other) === subjectOf(call) && at < scenario.calls.length - 1 ? [] : [other],
        )
      : window.parent
        ? standingAlone(scenario, bench.judge.replay.states(scenario)[index + 1] as State, window)
        : replacing(scenario, index, [call, ['wmove', window.name, 0, 0]]);
  return (await bench.canTry(without)) && isFreeOf(failure, await bench.quickly(without));
}

/** The call to name in place of the blamed one, where that has done nothing that could bring the fault about. */
export function diedIn({ scenario, outcome }: Failure, blamed: number): string | undefined {
  if (isFault(outcome) && outcome.message === UNREADABLE) return 'wmove';
  const [call, within] = [scenario.calls[blamed], callThatCrashed(outcome)];
  return !call || (isCreation(call) && within === 'delwin') ? within : undefined;
}
