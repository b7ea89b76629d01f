import type { Call } from '../../oracle/call.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import type { State } from '../../oracle/state.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { Failure, RunOne } from '../judging/failure.js';
import { attempt } from '../judging/failure.js';
import type { Judge } from '../judging/judge.js';
import { simplerScenarios } from '../scenarios/shrink/simpler.js';
import { isWellFormed } from '../scenarios/shrink/well-formed.js';

/** How many scenarios to try. A crash costs two restarts each time, and a time-out two waits. */
const MOST_TRIES = { mismatch: 600, crash: 150, protocol: 40, timeout: 0 };

/** Calls and cells together: a call weighs as much as four cells. */
export function complexityOf({ calls, screen, terminal, term }: Scenario): number {
  const cellsOf = (call: Call): number => (call[0] === 'newwin' || call[0] === 'newpad' ? call[2] * call[3] : 0);
  return calls.reduce(
    (size, call) => size + 4 + cellsOf(call),
    (screen ? screen[0] * screen[1] : 0) + Number(terminal) + Number(term !== undefined),
  );
}

/**
 * The simplest failure that can be reached from this one step by step. `accept` says whether a failure is still
 * of the same cause, and may cut it back further.
 */
export async function shrink<Found extends Failure>(
  judge: Judge,
  start: Found,
  run: RunOne,
  accept: (failure: Failure) => Promise<Found | undefined>,
): Promise<Found> {
  const { pool } = judge;
  const seen = new Set([JSON.stringify(start.scenario)]);
  let tries = MOST_TRIES[isFault(start.outcome) ? start.outcome.kind : 'mismatch'];
  const deviationsIn = ({ scenario, outcome }: Failure): number =>
    isFault(outcome) ? 0 : judge.judge(judge.trial(scenario), outcome).deviations.length;
  const allowed = deviationsIn(start);
  // A window of one cell is all corner, where libraries have ways and faults of their own.
  const reachesCorner = (scenario: Scenario): boolean =>
    judge.replay.states(scenario).some(({ windows }) => windows.some(({ wrap }) => wrap === 'pending'));
  const mayReachCorner = reachesCorner(start.scenario);
  const step = async ({ scenario }: Found): Promise<Found | undefined> => {
    const state = judge.replay.states(scenario).at(-1) as State;
    const afterSetUp = judge.replay.states(scenario)[scenario.setUp] as State;
    for (const candidate of simplerScenarios(
      scenario,
      { ...state, sheets: state.sheets.map((sheet, i) => afterSetUp.sheets[i] ?? sheet) },
      pool,
    )) {
      if (tries <= 0 || pool.ended) return undefined;
      const key = JSON.stringify(candidate);
      if (seen.has(key)) continue;
      seen.add(key);
      if (!isDecided(judge, candidate) || (await pool.missingFor(candidate)).length > 0) continue;
      if (!mayReachCorner && reachesCorner(candidate)) continue;
      tries--;
      const failure = await attempt(judge, candidate, run);
      // An example that leans on another of the port's faults would fail on a sound library too.
      const found = failure && deviationsIn(failure) <= allowed ? await accept(failure) : undefined;
      if (found) return found;
    }
    return undefined;
  };
  let best = start;
  for (let next = await step(best); next; next = await step(best)) best = next;
  return best;
}

/** Whether its calls can be made, and the oracle says what they do. */
export function isDecided(judge: Judge, scenario: Scenario): boolean {
  try {
    return isWellFormed(scenario) && scenario.screen?.includes(0) !== true && !judge.trial(scenario).expected.undecided;
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}
