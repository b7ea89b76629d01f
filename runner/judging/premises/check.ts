import type { Scenario, Size } from '../../../oracle/scenario/scenario.js';
import type { Capabilities } from '../../adapters/capabilities.js';
import type { AdapterPool } from '../../adapters/pool.js';
import { isFault } from '../../adapters/protocol/observation.js';
import { IN_A_ROW } from '../../adapters/restart-limit.js';
import type { Failure, RunOne } from '../failure.js';
import { failureOf } from '../failure.js';
import { Judge } from '../judge.js';
import { missingForCheck } from '../small-screen.js';
import { cellPremises } from './cells.js';
import { drawingPremises } from './drawing.js';
import { historyPremises } from './history.js';
import { limitPremises } from './limits.js';
import { optionPremises } from './options.js';
import type { Premise } from './premise.js';
import { calling, isUnrunnable } from './premise.js';
import { terminalPremises } from './terminal.js';
import { windowPremises } from './windows.js';
import { writingPremises } from './writing.js';

export type PremiseCheck = { readonly premise: Premise } & (
  | { readonly state: 'holds' }
  | { readonly state: 'absent'; readonly missing: readonly string[] }
  /** Not judged: it rests on one that is broken, on something that the profile leaves open, or the run has ended. */
  | { readonly state: 'untried' }
  | { readonly state: 'broken'; readonly failure: Failure }
);

/** In the order in which they are tried. */
export function premisesFor(screen: Size, capabilities: Capabilities): Premise[] {
  return [
    cellPremises,
    windowPremises,
    writingPremises,
    terminalPremises,
    optionPremises,
    historyPremises,
    limitPremises,
    drawingPremises,
  ].flatMap((list) => list(screen, capabilities));
}

/** Tries each premise in turn. Each is judged with those before it known. */
export async function checkPremises(start: Judge, premises: readonly Premise[], run: RunOne): Promise<PremiseCheck[]> {
  const { pool, profile, dialect, unknown } = start;
  const checks: PremiseCheck[] = [];
  let judge = new Judge(pool, profile, { dialect, unknown, broken: [] });
  for (const premise of premises) {
    const check = await checkPremise(judge, premise, run);
    checks.push(check);
    if (check.state !== 'broken') continue;
    if (isFault(check.failure.outcome)) checks[checks.length - 1] = { ...check, premise: asCrashing(premise) };
    judge = new Judge(pool, profile, { dialect, unknown, broken: brokenAmong(checks) });
  }
  return checks;
}

export function asCrashing(premise: Premise): Premise {
  return { ...premise, underlies: premise.underlies ?? calling(premise.call), crashes: true };
}

export function brokenAmong(checks: readonly PremiseCheck[]): Premise[] {
  return checks.flatMap(({ state, premise }) => (state === 'broken' ? [premise] : []));
}

async function checkPremise(judge: Judge, premise: Premise, run: RunOne): Promise<PremiseCheck> {
  const { scenario, narrow, fails } = premise;
  const missing = await missingFor(judge.pool, premise);
  if (missing.length > 0) return { premise, state: 'absent', missing };
  const under = judge.brokenUnder(scenario);
  const trial = judge.trial(scenario);
  const outcome = under.some(isUnrunnable) || trial.expected.undecided ? undefined : await run(scenario);
  if (!outcome) return { premise, state: 'untried' };
  // An adapter that can answer nothing must end the run early, or a baseline could accept a run that judged nothing.
  if (premise.least && isFault(outcome))
    await judge.pool.run(judge.pool.groupOf(scenario), new Array<Scenario>(IN_A_ROW).fill(scenario));
  const failure = failureOf(judge, trial, outcome);
  const differences = failure?.differences.filter(({ what }) => !narrow || what === fails[0]) ?? [];
  if (!failure || (narrow && differences.length === 0))
    return { premise, state: narrow && isFault(outcome) ? 'untried' : 'holds' };
  // Another of the same cause is wanted, so that the problem names every call that has it.
  const explained = under.some((other) => (other.cause ?? other.name) !== (premise.cause ?? premise.name));
  return explained ? { premise, state: 'untried' } : { premise, state: 'broken', failure: { ...failure, differences } };
}

/** The scenarios that `checkPremises` runs if none of them brings the adapter down. */
export async function runnableAmong(judge: Judge, premises: readonly Premise[]): Promise<Scenario[]> {
  const runnable: Scenario[] = [];
  for (const premise of premises)
    if ((await missingFor(judge.pool, premise)).length === 0 && !judge.trial(premise.scenario).expected.undecided)
      runnable.push(premise.scenario);
  return runnable;
}

async function missingFor(pool: AdapterPool, { scenario, call, observes = call }: Premise): Promise<string[]> {
  const lacking = [call, observes].filter((name) => !pool.capabilities.has(name));
  return [...new Set([...(await missingForCheck(pool, scenario)), ...lacking])];
}
