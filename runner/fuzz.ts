import { randomInt } from 'node:crypto';
import { Refusal } from '../cases/loader/refusal.js';
import { isBundled } from './adapters/is-bundled.js';
import { prepare } from './adapters/prepare.js';
import { type Preparer, withPool } from './adapters/with-pool.js';
import type { Workspace } from './adapters/workspace.js';
import { meetPort } from './diagnosis/detours.js';
import { diagnose } from './diagnosis/diagnose.js';
import { FailureLog } from './diagnosis/failure-log.js';
import { baselineOf, finishRun, type SuiteOptions } from './results/finish-run.js';
import type { ResultFile } from './results/schema.js';
import { kindsIn, Settlement } from './results/settle.js';
import { DIALECT_IDS, dialectDrafts } from './results/verdicts/dialect.js';
import { exercisedIn, fuzzResults } from './results/verdicts/fuzz-results.js';
import type { FuzzPlan } from './results/verdicts/fuzzer.js';
import { inShard } from './scenarios/selection.js';
import type { CrewOptions } from './tasks/crew.js';
import { Crew } from './tasks/crew.js';
import { countTasks, fuzzInTasks } from './tasks/fuzzing.js';
import { Watch } from './tasks/watch.js';

export const DEFAULT_RUNS = 50_000;

export interface FuzzOptions extends SuiteOptions, CrewOptions, Pick<FuzzPlan, 'terminalOnly'> {
  readonly runs?: number | undefined;
  readonly time?: number | undefined;
  readonly seed?: number | undefined;
  /** Hears the seed before anything runs. */
  readonly announce?: ((seed: number) => void) | undefined;
}

export async function runFuzz(options: FuzzOptions, preparer: Preparer = prepare): Promise<ResultFile> {
  const { shard, time, profile = 'ncurses', terminalOnly, suite = 'clear' } = options;
  if (shard && options.seed === undefined)
    throw new Refusal('The shards of one fuzz run need the same seed. Add --seed N.');
  const seed = options.seed ?? randomInt(2 ** 31);
  const runs = options.runs ?? (time === undefined ? DEFAULT_RUNS : undefined);
  const request = { seed, suite, runs, seconds: time, shard, terminalOnly };
  const [crew, watch] = [new Crew(options), new Watch(options.watcher)];
  const load = async (workspace: Workspace) => {
    const baseline = baselineOf(options);
    crew.hire(countTasks(request, true), workspace);
    // fast-check loads while the compiler runs.
    await import('./results/verdicts/fuzzer.js');
    return baseline;
  };

  return withPool({ ...options, preparer, others: [crew, watch] }, load, async (pool, prepared, baseline) => {
    options.announce?.(seed);
    crew.hire(countTasks(request, pool.anyScreen), prepared.workspace);
    watch.update({ stage: 'learning' });
    const { learnt, detours } = await meetPort(pool, profile, options.terminal, suite);
    const log = new FailureLog(learnt.judge);
    watch.lookForProblems(learnt, prepared, baseline, !shard);
    watch.update({ stage: 'fuzzing' });
    const fuzzed = await fuzzInTasks(crew, request, { learnt, detours, prepared, log, watch });
    watch.update({ stage: 'diagnosing' });
    // A deviation is allowed for in silence while fuzzing, so every choice that was probed gets its result.
    const isWanted = (id: string): boolean => inShard(Math.max(0, DIALECT_IDS.indexOf(id)), shard) || fuzzed.runs === 0;
    const drafts = await dialectDrafts(learnt, isWanted, new Set(), log);
    const kinds = new Set([...kindsIn(drafts), ...fuzzed.failures.keys()]);
    const settlement = new Settlement(
      learnt,
      await diagnose(learnt, log, detours.hazards, kinds),
      kinds,
      isBundled(options.adapter),
    );
    const probed = drafts.map((draft) => settlement.settle(draft));
    const results = fuzzResults(fuzzed, settlement);
    return finishRun(options, {
      command: 'fuzz',
      selection: { files: [], filter: [], sweep: false, suite },
      fuzz: {
        seed,
        runs: fuzzed.runs,
        ...(runs !== undefined && { asked: runs }),
        ...(fuzzed.upTo !== undefined && { upTo: fuzzed.upTo }),
        exercised: exercisedIn(results),
      },
      results: [...probed, ...results],
      problems: settlement.problems,
      warnings:
        fuzzed.avoided > 0
          ? [`Scenarios that were not run, as they would have met a crash or hang that is listed: ${fuzzed.avoided}.`]
          : [],
      learnt,
      prepared,
      baseline,
      namesNothing: () => false,
    });
  });
}
