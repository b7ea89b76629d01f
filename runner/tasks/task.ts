import type { Profile } from '../../oracle/profiles.js';
import { SMALL_SCREEN } from '../../oracle/scenario/screen-for.js';
import type { SuiteName } from '../../oracle/suites.js';
import type { AdapterFacts } from '../adapters/pool.js';
import { AdapterPool } from '../adapters/pool.js';
import type { PoolOptions } from '../adapters/supervisor.js';
import type { Launcher } from '../adapters/transports/transport.js';
import type { Hazard } from '../diagnosis/detours.js';
import { Detours } from '../diagnosis/detours.js';
import { FailureLog } from '../diagnosis/failure-log.js';
import type { Failure } from '../judging/failure.js';
import type { Knowledge } from '../judging/judge.js';
import { Judge } from '../judging/judge.js';
import { premisesFor } from '../judging/premises/check.js';
import type { Draft } from '../results/settle.js';
import type { Fuzzed, FuzzPlan } from '../results/verdicts/fuzzer.js';
import { runFamily } from '../results/verdicts/sweep.js';
import { FAMILIES } from '../scenarios/sweep/families.js';
import type { Family } from '../scenarios/sweep/family.js';

/** A family of the sweep, or a stretch of the fuzzer's scenarios. All here is plain data, so that any process can do it. */
export type Task = ({ readonly family: string } | { readonly fuzz: FuzzPlan }) & {
  /** Those that earlier tasks have met. */
  readonly hazards?: readonly Hazard[];
};

export type FoundBy<Kind extends Task> = Kind extends { readonly family: string } ? Draft : Fuzzed;

/** What a task must know of the port. */
export interface Briefing extends Omit<Knowledge, 'broken'> {
  readonly adapter: AdapterFacts;
  readonly profile: Profile;
  readonly suite: SuiteName;
  /** The names of the premises. */
  readonly broken: readonly string[];
}

export interface Done<Found = FoundBy<Task>> {
  readonly found: Found;
  readonly failures: FailureLog['kinds'];
  readonly hazards: readonly Hazard[];
  /** Why the task ended early, if it did. */
  readonly ended: string | undefined;
}

/** What a task tells while it runs: how many scenarios it has compared, or the first failure of a kind. */
export type News = { readonly compared: number } | { readonly failure: Failure };

export function briefingOf({ pool, profile, dialect, unknown, broken }: Judge, suite: SuiteName): Briefing {
  return {
    adapter: pool.facts,
    profile,
    dialect,
    unknown,
    suite,
    broken: broken.map(({ name }) => name),
  };
}

/** It starts adapter processes of its own, so what it finds depends neither on who does it nor on what ran before. */
export async function doTask(
  task: Task,
  { adapter, profile, suite, dialect, unknown, broken }: Briefing,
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
      broken: premises.filter(({ name }) => broken.includes(name)),
    });
    const log = new FailureLog(judge, (failure) => tell({ failure }));
    const detours = new Detours(judge, suite, task.hazards);
    const progress = (compared: number): void => tell({ compared });
    const found =
      'family' in task
        ? await runFamily(judge, FAMILIES.find(({ id }) => id === task.family) as Family, log, detours, progress)
        : await (await import('../results/verdicts/fuzzer.js')).fuzz(judge, task.fuzz, log, detours, progress);
    return { found, failures: log.kinds, hazards: detours.hazards, ended: pool.ended };
  } finally {
    await pool.close();
  }
}
