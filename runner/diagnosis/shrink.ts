import type { Call } from '../../oracle/call.js';
import { isCreation } from '../../oracle/call.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import { followedBy, withCalls } from '../../oracle/scenario/scenario.js';
import type { State } from '../../oracle/state.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { Failure } from '../judging/failure.js';
import { aspectOf, isAlike } from '../judging/failure.js';
import type { Judge } from '../judging/judge.js';
import { simplerScenarios } from '../scenarios/shrink/simpler.js';
import type { Bench, Try } from './bench.js';
import { type ConditionId, conditionsMet } from './conditions.js';
import { momentOf, replacing, subjectOf } from './moment.js';
import { cutShort, ofLastCall } from './onset.js';
import type { Seen, Sign } from './sign.js';
import { focusedOn, signsIn } from './sign.js';
import { asText, standInsFor } from './stand-ins.js';

/** How many scenarios to try. */
const MOST_TRIES = 800;

/** Calls and cells together: a call weighs as much as four cells. */
export function complexityOf({ calls, screen, terminal, term }: Scenario): number {
  const cellsOf = (call: Call): number => (call[0] === 'newwin' || call[0] === 'newpad' ? call[2] * call[3] : 0);
  return calls.reduce(
    (size, call) => size + 4 + cellsOf(call),
    (screen ? screen[0] * screen[1] : 0) + Number(terminal) + Number(term !== undefined),
  );
}

interface Shrunk {
  readonly example: Failure;
  /** Of its last call. */
  readonly symptom: Sign['symptom'];
}

/** The simplest failure with this symptom that can be reached step by step. It too fails alone, and starts at its last call. */
export async function shrink(
  bench: Bench,
  example: Failure,
  symptom: Sign['symptom'],
  isKnown: (seen: Seen) => boolean,
): Promise<Shrunk> {
  const quick = await shrinkBy(bench.quickly, bench, { example, symptom }, isKnown);
  const { scenario } = quick.example;
  const alone = await bench.alone(scenario);
  // A process that is spoilt by what it has run can show too much, and so keep an example from shrinking.
  const isSound =
    alone && isAlike(focusedOn(quick.symptom, quick.example), alone) && (await ofLastCall(bench.quickly, alone));
  const own = isSound && (await ofLastCall(bench.alone, alone));
  if (own) return { ...quick, example: own };
  bench.renew(scenario);
  return shrinkBy(bench.alone, bench, { example, symptom }, isKnown);
}

async function shrinkBy(attempt: Try, bench: Bench, start: Shrunk, isKnown: (seen: Seen) => boolean): Promise<Shrunk> {
  const { judge } = bench;
  const tried = new Set<string>();
  const meetsKnownCrash = (scenario: Scenario): boolean => {
    const moment = momentOf(judge, scenario);
    const [subject, conditions] = [subjectOf(moment.call), conditionsMet(moment)];
    return isKnown({ subject, symptom: 'crash', conditions, places: [], calls: scenario.calls });
  };
  // A crash or hang that is known is gone round here too, unless this very example has survived its conditions.
  const avoidsCrashes = !meetsKnownCrash(start.example.scenario);

  const attemptNew = async (scenario: Scenario): Promise<Failure | undefined> => {
    const key = JSON.stringify(scenario);
    if (tried.has(key) || tried.size >= MOST_TRIES || !(await bench.canTry(scenario))) return undefined;
    tried.add(key);
    return avoidsCrashes && meetsKnownCrash(scenario) ? undefined : attempt(scenario);
  };
  const step = async ({ example, symptom }: Shrunk): Promise<Shrunk | undefined> => {
    const signs = signsIn(judge, example);
    // A cell that seems to have been missed may have been given its old character by chance.
    const other = symptom === 'missed' ? await attemptNew(inOtherLetters(example.scenario)) : undefined;
    if (
      other &&
      signsIn(judge, other)[0]?.symptom === 'wrong-blank' &&
      signs.every((one) => one.symptom !== 'wrong-blank')
    )
      return { example: other, symptom: 'wrong-blank' };
    for (const scenario of simplerThan(judge, example.scenario)) {
      const whole = await attemptNew(scenario);
      // An example that leans on another of the port's faults would fail on a sound library too.
      if (!whole || bench.leansMore(scenario, example.scenario)) continue;
      const found = await ofLastCall(attempt, whole);
      const now = found ? signsIn(judge, found) : [];
      const seen = now.filter((one) => one.symptom === symptom);
      if (!found || seen.length === 0 || isMilder(found, example, signs) || meetsMore(now, signs)) continue;
      const isNew = signs.some((one) => one.symptom === symptom && !isKnown(one));
      if (!(isNew && seen[0]?.subject === signs[0]?.subject && seen.every(isKnown))) return { example: found, symptom };
    }
    // A call is not needed if the same goes wrong with other calls that reach the same state.
    for (const index of [...example.scenario.calls.keys()].reverse()) {
      for (const scenario of [
        ...standInsFor(bench, example, index),
        ...(isFault(example.outcome) ? [] : inOtherWays(example.scenario, index)),
      ]) {
        const found = await attemptNew(scenario);
        if (!found || !isAlike(example, found)) continue;
        const cut = await cutShort(attempt, found);
        const symptoms = signsIn(judge, cut).map((one) => one.symptom);
        return { example: cut, symptom: symptoms.includes(symptom) ? symptom : (symptoms[0] as Sign['symptom']) };
      }
    }
    return undefined;
  };
  // What an example leans on is counted in the same kind of process as for the simpler ones.
  await attempt(start.example.scenario);
  let best = start;
  for (let next = await step(best); next; next = await step(best)) best = next;
  return best;
}

/**
 * An adapter may store styled text with wattrset, so that is tried in the open. And a window that is wrong though it is
 * made after all else has been wrong from its making.
 */
function inOtherWays(scenario: Scenario, index: number): Scenario[] {
  const [call, last] = [scenario.calls[index], scenario.calls.at(-1)] as [Call, Call];
  if (call[0] === 'put' && (call[5] || call[6])) return [replacing(scenario, index, asText(call))];
  if (!isCreation(call) || isCreation(last)) return [];
  const move: Call[] = last[0] === 'put' ? [['wmove', last[1], 0, 0]] : [];
  return [followedBy(replacing(scenario, index, []), ...move, call)];
}

/** A wrong return value must keep the wrong cells that go with it, and a hang must not turn into a crash. */
function isMilder(found: Failure, example: Failure, [first]: readonly Seen[]): boolean {
  const keepsAspect =
    first?.symptom === 'crash' || (/^(refusal|return)$/.test(first?.symptom ?? '') && aspectOf(example) === 'cell');
  return keepsAspect && aspectOf(found) !== aspectOf(example);
}

/** In a tiny window every call is at the end of a line and in the corner, where libraries have other faults. */
function meetsMore(now: readonly Seen[], before: readonly Seen[]): boolean {
  const atEnds: readonly ConditionId[] = ['line-end', 'bottom', 'corner', 'wrapped', 'wrapped-last', 'off-region'];
  return (
    now.some(({ symptom }) => before.every((one) => one.symptom !== symptom)) ||
    atEnds.some((id) => now[0]?.conditions.includes(id) && !before[0]?.conditions.includes(id))
  );
}

function inOtherLetters(scenario: Scenario): Scenario {
  return withCalls(scenario, (call) => [
    call[0] === 'put' ? ['put', call[1], call[2], call[3], call[4].replace(/[a-z]/g, '7'), call[5], call[6]] : call,
  ]);
}

export function simplerThan(judge: Judge, scenario: Scenario): Generator<Scenario> {
  const states = judge.replay.states(scenario);
  const [last, afterSetUp] = [states.at(-1) as State, states[scenario.setUp] as State];
  return simplerScenarios(
    scenario,
    { ...last, sheets: last.sheets.map((sheet, i) => afterSetUp.sheets[i] ?? sheet) },
    judge.pool,
  );
}
