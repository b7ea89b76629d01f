import type { Profile } from '../../oracle/profiles.js';
import { SMALL_SCREEN } from '../../oracle/scenario/screen-for.js';
import type { AdapterFacts } from '../adapters/pool.js';
import { AdapterPool } from '../adapters/pool.js';
import type { Fault } from '../adapters/protocol/observation.js';
import type { PoolOptions } from '../adapters/supervisor.js';
import type { Launcher } from '../adapters/transports/transport.js';
import type { LoggedFailures } from '../diagnosis/failure-log.js';
import { FailureLog } from '../diagnosis/failure-log.js';
import type { Failure } from '../judging/failure.js';
import type { Knowledge } from '../judging/judge.js';
import { Judge } from '../judging/judge.js';
import { asCrashing, premisesFor } from '../judging/premises/check.js';
import type { Premise } from '../judging/premises/premise.js';
import type { Draft } from '../results/settle.js';
import type { Fuzzed, FuzzPlan } from '../results/verdicts/fuzzer.js';
import { runFamily } from '../results/verdicts/sweep.js';
import { FAMILIES } from '../scenarios/sweep/families.js';
import type { Family } from '../scenarios/sweep/family.js';

/** A family of the sweep, or a stretch of the fuzzer's scenarios. All here is plain data, so that any process can do it. */
export type Task = { readonly family: string } | { readonly fuzz: FuzzPlan };

export type FoundBy<Kind extends Task> = Kind extends { readonly family: string } ? Draft : Fuzzed;

/** What a task must know of the port. */
export interface Briefing extends Omit<Knowledge, 'broken'> {
  readonly adapter: AdapterFacts;
  readonly profile: Profile;
  readonly broken: readonly Pick<Premise, 'name' | 'crashes'>[];
}

export interface Done<Found = FoundBy<Task>> {
  readonly found: Found;
  readonly failures: LoggedFailures;
  readonly faults: readonly Fault[];
  /** Why the task ended early, if it did. */
  readonly ended: string | undefined;
}

/** What a task tells while it runs: how many scenarios it has compared, or the first failure of a kind. */
export type News = { readonly compared: number } | { readonly lead: string; readonly failure: Failure };

export function briefingOf({ pool, profile, dialect, unknown, broken }: Judge): Briefing {
  return {
    adapter: pool.facts,
    profile,
    dialect,
    unknown,
    broken: broken.map(({ name, crashes }) => ({ name, crashes })),
  };
}

/** It starts adapter processes of its own, so what it finds depends neither on who does it nor on what ran before. */
export async function doTask(
  task: Task,
  { adapter, profile, dialect, unknown, broken }: Briefing,
  launcher: Launcher,
  options: PoolOptions,
  tell: (news: News) => void,
): Promise<Done> {
  const pool = AdapterPool.knowing(adapter, launcher, options);
  try {
    const premises = broken.length > 0 ? premisesFor(pool.screen(SMALL_SCREEN), pool.capabilities) : [];
    const judge = new Judge(pool, profile, {
      dialect,
      unknown,
      broken: broken.map(({ name, crashes }) => {
        const premise = premises.find((one) => one.name === name) as Premise;
        return crashes ? asCrashing(premise) : premise;
      }),
    });
    const log = new FailureLog(judge, (lead, failure) => tell({ lead, failure }));
    const progress = (compared: number): void => tell({ compared });
    const found =
      'family' in task
        ? await runFamily(judge, FAMILIES.find(({ id }) => id === task.family) as Family, log, progress)
        : await (await import('../results/verdicts/fuzzer.js')).fuzz(judge, task.fuzz, log, progress);
    return { found, failures: { kinds: log.kinds, deviating: log.deviating }, faults: pool.faults, ended: pool.ended };
  } finally {
    await pool.close();
  }
}
