import type { Call } from '../../oracle/call.js';
import { isCreation } from '../../oracle/call.js';
import type { Action } from '../../oracle/routines.js';
import { ACTIONS, isRoutine } from '../../oracle/routines.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import { followedBy, prefixOf } from '../../oracle/scenario/scenario.js';
import type { State } from '../../oracle/state.js';
import type { Fault, Observation } from '../adapters/protocol/observation.js';
import { callThatCrashed, isFault, UNREADABLE } from '../adapters/protocol/observation.js';
import { compare } from '../judging/compare.js';
import type { Difference } from '../judging/difference.js';
import type { Failure } from '../judging/failure.js';
import { aspectOf, failureOf, isAlike, isFreeOf } from '../judging/failure.js';
import { plainerRefreshes } from '../scenarios/shrink/plainer-refreshes.js';
import { standingAlone } from '../scenarios/shrink/plainer-windows.js';
import { withCalls } from '../scenarios/shrink/simpler.js';
import type { Bench } from './bench.js';
import { withOtherCalls } from './kin.js';
import { momentOf, nameOf, replacing, subjectOf } from './moment.js';
import { cutShort } from './onset.js';
import { expectsAlike, standInsFor } from './stand-ins.js';
import { nearby } from './twins.js';
import type { Problem } from './way.js';

/** The calls that only set something, so that their work shows in later ones. */
const SETTING = /^(wbkgdset|wattrset|wsetscrreg|init_pair|use_default_colors|redrawwin|\w+ok)$/;

const FOR_DRAWING = /^(init_pair|use_default_colors|redrawwin)$/;

/**
 * The call to blame in a shrunk example. It is the last, in which the process dies or after which something is first
 * seen to be wrong, unless a trial shows that an earlier one has left the fault behind.
 */
export async function blame(bench: Bench, example: Failure): Promise<Pick<Problem, 'blamed' | 'idle' | 'inReading'>> {
  const { scenario, outcome } = example;
  const last = scenario.calls.length - 1;
  if (isFault(outcome))
    return { blamed: last, inReading: outcome.kind !== 'refusal' && (await bench.survivesUnread(scenario)) };
  if (await isMisread(bench, example)) return { blamed: -1 };

  const backwards = [...scenario.calls.entries()].slice(0, -1).reverse();
  const lastDoesWork =
    last >= 0 && (isRoutine(scenario.calls[last] as Call) || (await isRightWithout(bench, example, last)) === true);
  const untried: [number, Call][] = [];
  for (const [index, call] of backwards) {
    if (lastDoesWork && !isRoutine(call)) continue;
    const isRight = await isRightWithout(bench, example, index);
    if (isRight === undefined) untried.push([index, call]);
    else if (isRight && !(lastDoesWork && (await isLaterAtFault(bench, example, index)))) return { blamed: index };
  }
  for (const [index, call] of backwards) {
    const isSuspect = SETTING.test(call[0]) || (isRoutine(call) && untried.some(([at]) => at === index));
    const verdict = isSuspect ? await neverSeenToWork(bench, example, index) : undefined;
    if (verdict) return { blamed: index, ...verdict };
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

/**
 * Whether what is wrong is this call's own effect, which neither reads back nor shows in any other call in the last
 * one's place. Undefined if it has been seen to work.
 */
async function neverSeenToWork(bench: Bench, example: Failure, index: number): Promise<{ idle: boolean } | undefined> {
  const { judge } = bench;
  const { scenario } = example;
  // For the oracle alone: a call that does nothing keeps the others in their places.
  const unmade = (some: Scenario): Scenario => replacing(some, index, [['init_pair', 255, 0, 0]]);
  const differencesIfUnmade = (some: Scenario, outcome: Observation | Fault): readonly Difference[] | undefined =>
    isFault(outcome) || !bench.expectation(unmade(some))
      ? undefined
      : judge.judge(judge.trial(unmade(some)), outcome).differences;
  if (expectsAlike(bench, example, unmade(scenario))) return undefined;

  const looksUnmade = (differences: readonly Difference[] | undefined): boolean =>
    differences?.every(({ what }) => what === 'touched') === true;
  const own = differencesIfUnmade(scenario, example.outcome);
  let idle = looksUnmade(own);
  const readBack: Scenario = { ...prefixOf(scenario, index + 1), readsOptions: true };
  if (await readsBackWrong(bench, readBack)) return { idle };
  const isRoutineCall = isRoutine(scenario.calls[index] as Call);
  // A call that has had some effect is taken to have done its work, if that can be told from what a later call does.
  if (own && !idle && !isRoutineCall && !FOR_DRAWING.test(nameOf(scenario.calls[index]))) return undefined;

  for (const other of [
    readBack,
    ...withOtherCalls(bench, scenario, scenario.calls.length - 1, 'all'),
    ...plainerRefreshes(scenario),
    ...nearby(momentOf(judge, scenario)),
  ]) {
    if (
      subjectOf(other.calls[index] ?? ['doupdate']) !== subjectOf(scenario.calls[index] as Call) ||
      !(await bench.canTry(other))
    )
      continue;
    const outcome = await judge.pool.aside(other);
    const ifUnmade = outcome && differencesIfUnmade(other, outcome);
    if (!outcome || !ifUnmade) continue;
    const failure = failureOf(judge, judge.trial(other), outcome);
    if (failure) idle ||= !own && looksUnmade(ifUnmade);
    else if (expectsAlike(bench, example, other) && !expectsAlike(bench, example, unmade(other))) return undefined;
    // Other marks are no evidence, as most calls leave some. Nor is a routine's own work on the cells.
    else if (
      ifUnmade.some(
        ({ what }) => what === aspectOf(example) || what === 'background' || (!isRoutineCall && what !== 'touched'),
      )
    )
      return undefined;
  }
  return own || idle ? { idle: idle && !FOR_DRAWING.test(nameOf(scenario.calls[index])) } : undefined;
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
