import { randomInt } from 'node:crypto';
import { Refusal } from '../cases/loader/refusal.js';
import { CHOICE_IDS } from '../oracle/choices/choices.js';
import { withPool } from './adapters/with-pool.js';
import { learnDialect } from './judging/learn-dialect.js';
import { baselineOf, finishRun, type SuiteOptions } from './results/finish-run.js';
import type { ResultFile } from './results/schema.js';
import { dialectResult } from './results/verdicts/dialect.js';
import type { FuzzPlan } from './results/verdicts/fuzzer.js';
import { inShard } from './scenarios/selection.js';

export const DEFAULT_RUNS = 50_000;

export interface FuzzOptions extends SuiteOptions, Pick<FuzzPlan, 'progress' | 'terminalOnly'> {
  readonly runs?: number | undefined;
  readonly time?: number | undefined;
  readonly seed?: number | undefined;
  /** Hears the seed before anything runs. */
  readonly announce?: ((seed: number) => void) | undefined;
}

export async function runFuzz(options: FuzzOptions): Promise<ResultFile> {
  const { shard, time, profile = 'ncurses', progress, terminalOnly } = options;
  if (shard && options.seed === undefined)
    throw new Refusal('The shards of one fuzz run need the same seed. Add --seed N.');
  const seed = options.seed ?? randomInt(2 ** 31);
  const runs = options.runs ?? (time === undefined ? DEFAULT_RUNS : undefined);
  const load = async () => ({ baseline: baselineOf(options), ...(await import('./results/verdicts/fuzzer.js')) });

  return withPool(options, load, async (pool, prepared, { baseline, fuzz }) => {
    options.announce?.(seed);
    const learnt = await learnDialect(pool, profile);
    const probed = [];
    for (const [position, choice] of CHOICE_IDS.entries())
      if (inShard(position, shard)) probed.push(await dialectResult(learnt, choice));
    const fuzzed = await fuzz(learnt.judge, { seed, runs, seconds: time, shard, progress, terminalOnly });
    return finishRun(options, {
      ...fuzzed,
      command: 'fuzz',
      selection: { files: [], filter: [], sweep: false },
      results: [...probed, ...fuzzed.results],
      learnt,
      prepared,
      baseline,
      namesNothing: () => false,
    });
  });
}
