import type { Fuzzed, FuzzPlan } from '../results/verdicts/fuzzer.js';
import type { Crew } from './crew.js';
import type { Setting } from './sweeping.js';

export interface FuzzRequest extends Pick<FuzzPlan, 'seed' | 'suite' | 'shard' | 'terminalOnly'> {
  /** Undefined: until the time is up. */
  readonly runs: number | undefined;
  readonly seconds: number | undefined;
}

/** The least and the most scenarios in a task. Each task starts a process for each screen and terminal that it uses. */
const ON_ANY_SCREEN = [10_000, 25_000] as const;
const ON_ONE_SCREEN = [2500, 10_000] as const;

/** It depends on what is asked and on the adapter, never on the number of jobs. */
function taskSize({ runs = Number.POSITIVE_INFINITY, shard }: FuzzRequest, anyScreen: boolean): number {
  const [least, most] = anyScreen ? ON_ANY_SCREEN : ON_ONE_SCREEN;
  const shards = shard?.of ?? 1;
  return runs < 2 * least * shards ? runs : Math.min(most * shards, Math.ceil(runs / 2));
}

export function countTasks(request: FuzzRequest, anyScreen: boolean): number {
  return Math.ceil((request.runs ?? Number.POSITIVE_INFINITY) / taskSize(request, anyScreen));
}

/** Fuzzes in stretches, each of which is a task. `upTo` is there if it stopped with a gap between two of them. */
export async function fuzzInTasks(
  crew: Crew,
  request: FuzzRequest,
  setting: Setting,
): Promise<Fuzzed & { readonly upTo?: number }> {
  const { runs = Number.POSITIVE_INFINITY, seconds, ...plan } = request;
  const size = taskSize(request, setting.learnt.judge.pool.anyScreen);
  const until = performance.now() + 1000 * (seconds ?? Number.POSITIVE_INFINITY);
  let all: Fuzzed = { runs: 0, cutShort: false, exercised: [], failures: new Map(), avoided: 0 };
  let upTo: number | undefined;
  let barren = false;
  await crew.do<{ fuzz: FuzzPlan }>({
    ...setting,
    loose: seconds !== undefined,
    taskAt(index) {
      const [from, to] = [index * size, Math.min((index + 1) * size, runs)];
      if (from >= runs || barren || (index > 0 && performance.now() >= until)) return undefined;
      return { fuzz: { ...plan, from, to, ms: until - performance.now() } };
    },
    take(found) {
      if (all.cutShort && found.runs > 0) upTo ??= all.runs;
      barren ||= found.runs === 0;
      all = joined(all, found);
    },
  });
  return { ...all, ...(upTo !== undefined && { upTo }) };
}

function joined(before: Fuzzed, after: Fuzzed): Fuzzed {
  const failures = new Map(before.failures);
  for (const [kind, { count, first }] of after.failures) {
    const known = failures.get(kind);
    failures.set(kind, { count: count + (known?.count ?? 0), first: known?.first ?? first });
  }
  const exercised = new Map(before.exercised.map((tally) => [`${tally.routine} ${tally.clause}`, tally]));
  for (const tally of after.exercised) {
    const key = `${tally.routine} ${tally.clause}`;
    exercised.set(key, { ...tally, count: tally.count + (exercised.get(key)?.count ?? 0) });
  }
  return {
    runs: before.runs + after.runs,
    cutShort: before.cutShort || after.cutShort,
    exercised: [...exercised.values()],
    failures,
    avoided: before.avoided + after.avoided,
  };
}
