import type { Call } from '../../oracle/call.js';
import { isCreation } from '../../oracle/call.js';
import { isRoutine } from '../../oracle/routines.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import type { Capabilities } from '../adapters/capabilities.js';
import { isFault } from '../adapters/protocol/observation.js';
import { callsBefore } from '../adapters/protocol/request.js';
import type { Failure } from '../judging/failure.js';
import { aspectOf } from '../judging/failure.js';
import type { Bench } from './bench.js';
import { isRightWithout } from './blame.js';
import { nameOf } from './moment.js';
import { cutShort } from './onset.js';
import { simplerThan } from './shrink.js';

/** How many lists of earlier scenarios to try. */
const MOST_TRIES = 200;
/** A long list counts as one more try for each so many. */
const SCENARIOS_IN_TRY = 500;
const LONG = 40;
/** More than these are not tried as one scenario. */
const MOST_JOINED = 3;

/** The failure with the calls that the runner makes before it, if it fails alone with those. */
export async function withCallsBefore(bench: Bench, scenario: Scenario): Promise<Failure | undefined> {
  const { capabilities } = bench.judge.pool;
  const whole = joined([scenario], capabilities);
  // Off the terminal, the runner makes no call of its own in a fresh process.
  for (const one of [{ ...whole, terminal: false, calls: whole.calls.filter(([name]) => name !== 'stray') }, whole]) {
    const found = scenario.screen && (await bench.canTry(one)) ? await bench.alone(one) : undefined;
    if (found) return found;
  }
  return undefined;
}

/**
 * For a failure that passes alone: the fewest of the scenarios in `history` that bring it back, and how the last of them
 * fails. Where they fail as one scenario, that is given, with none earlier. Undefined if no replay brings it back.
 */
export async function withEarlier(
  bench: Bench,
  failure: Failure,
  history: readonly Scenario[],
): Promise<{ earlier: Scenario[]; example: Failure } | undefined> {
  let [list, tries] = [[...history], 0];
  const attempt = async (some: readonly Scenario[]): Promise<Failure | undefined> => {
    tries += 1 + some.length / SCENARIOS_IN_TRY;
    const found = some.length > 0 && tries < MOST_TRIES ? await bench.inTurn(some) : undefined;
    return found && aspectOf(found) === aspectOf(failure) ? found : undefined;
  };
  let example: Failure | undefined;
  for (let count = 2; !example && count < 4 * history.length; count *= 4) {
    list = history.slice(-count);
    example = await attempt(list);
  }
  if (!example) return undefined;
  // Any of the scenarios that were under way may have been the one to die.
  const kept = isFault(failure.outcome) ? 0 : 1;
  for (let length = Math.ceil(list.length / 2); length >= 1; length = length > 1 ? Math.ceil(length / 2) : 0) {
    // Where no eighth of a long list can be spared, what matters is how many there are.
    if (list.length > LONG && length < list.length / 8) break;
    for (let from = 0; from < list.length - kept && tries < MOST_TRIES; ) {
      const fewer = list.toSpliced(from, Math.min(length, list.length - kept - from));
      const found = await attempt(fewer);
      if (found) [list, example] = [fewer, found];
      else from += length;
    }
  }
  tries = 0;
  for (let index = 0; index < list.length && list.length <= MOST_JOINED + 1; index++) {
    for (const simpler of simplerThan(bench.judge, list[index] as Scenario)) {
      const isRunnable =
        bench.judge.pool.groupOf(simpler) === bench.judge.pool.groupOf(failure.scenario) &&
        (await bench.canTry(simpler));
      const found = isRunnable ? await attempt(list.with(index, simpler)) : undefined;
      if (!found) continue;
      [list, example] = [list.with(index--, simpler), found];
      break;
    }
  }
  const { capabilities } = bench.judge.pool;
  const whole = list.length <= MOST_JOINED + 1 && joined(list, capabilities);
  const asOne = whole && (await bench.canTry(whole)) ? await bench.alone(whole) : undefined;
  if (asOne && isFault(asOne.outcome) === isFault(failure.outcome)) return { earlier: [], example: asOne };

  const earlier = list.slice(0, -1);
  return { earlier, example: await cutShort((last) => bench.inTurn([...earlier, last]), example) };
}

/** The routine that the example ends in, if all is right after the same scenarios with a stand-in for it. */
export async function wornOut(
  bench: Bench,
  earlier: readonly Scenario[],
  example: Failure,
): Promise<string | undefined> {
  const { calls } = example.scenario;
  const last = calls.at(-1);
  const isOwn =
    last &&
    isRoutine(last) &&
    !isFault(example.outcome) &&
    (await isRightWithout(bench, example, calls.length - 1, (other) => bench.inTurn([...earlier, other])));
  return isOwn ? nameOf(last) : undefined;
}

/** Scenarios as one, with the calls that come before each. The windows of the earlier ones get other names. */
function joined(scenarios: readonly Scenario[], capabilities: Capabilities): Scenario {
  const before = (scenario: Scenario): Call[] => callsBefore(scenario, capabilities);
  const last = scenarios.at(-1) as Scenario;
  const calls = scenarios.flatMap((scenario, nth) => {
    if (nth === scenarios.length - 1) return [...before(scenario), ...scenario.calls];
    const made = scenario.calls.filter(isCreation).map((call) => call[1]);
    const own = scenario.calls
      .filter(([name]) => name !== 'stray')
      .map(
        (call) =>
          call.map((part, at) =>
            at > 0 && at <= (isCreation(call) ? 2 : 1) && made.includes(part as string) ? `${part}${nth + 1}` : part,
          ) as unknown as Call,
      );
    const end = own.at(-1);
    return [...before(scenario), ...own, ...(end?.[0] === 'put' ? [['wmove', end[1], 0, 0] as const] : [])];
  });
  return {
    ...last,
    screen: scenarios.find(({ screen }) => screen)?.screen,
    calls: calls.filter((call) => capabilities.canMake(call)),
    setUp: 0,
  };
}
