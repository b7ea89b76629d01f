import type { Scenario } from '../../../oracle/scenario/scenario.js';
import type { Size } from '../../../oracle/state.js';
import type { Capabilities } from '../../adapters/capabilities.js';
import type { AdapterPool } from '../../adapters/pool.js';
import { isFault } from '../../adapters/protocol/observation.js';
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
import { terminalPremises } from './terminal.js';
import { windowPremises } from './windows.js';
import { writingPremises } from './writing.js';

export type PremiseCheck = { readonly premise: Premise } & (
  | { readonly state: 'holds' }
  | { readonly state: 'absent'; readonly missing: readonly string[] }
  /** Not judged: something else went wrong first, the profile leaves it open, or the run has ended. */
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
  const checks: PremiseCheck[] = [];
  let judge = start;
  for (const premise of premises) {
    const check = await checkPremise(judge, premise, run);
    checks.push(check);
    if (check.state === 'broken')
      judge = new Judge(judge.pool, judge.profile, { ...judge, broken: brokenAmong(checks) });
  }
  return checks;
}

/** Those that bear on how other scenarios are judged. */
export function brokenAmong(checks: readonly PremiseCheck[]): Premise[] {
  return checks.flatMap((check) =>
    check.state === 'broken' && (check.premise.basic || (check.premise.spoils && !isFault(check.failure.outcome)))
      ? [check.premise]
      : [],
  );
}

async function checkPremise(judge: Judge, premise: Premise, run: RunOne): Promise<PremiseCheck> {
  const { scenario, spoils } = premise;
  const missing = await missingFor(judge.pool, premise);
  if (missing.length > 0) return { premise, state: 'absent', missing };
  const trial = judge.trial(scenario);
  const outcome = judge.blockedBy || trial.expected.undecided ? undefined : await run(scenario);
  if (!outcome || (isFault(outcome) && outcome.avoided && !premise.basic)) return { premise, state: 'untried' };
  const failure = failureOf(judge, trial, outcome);
  if (!failure) return { premise, state: 'holds' };
  const isOwn = !spoils || isFault(outcome) || failure.differences.some((one) => spoils(one, scenario));
  return isOwn ? { premise, state: 'broken', failure } : { premise, state: 'untried' };
}

/** The scenarios that `checkPremises` runs . */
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
