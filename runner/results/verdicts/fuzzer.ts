import { isRoutine } from '../../../oracle/routines.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import type { SuiteName } from '../../../oracle/suites.js';
import type { Group } from '../../adapters/groups.js';
import type { Fault, Observation } from '../../adapters/protocol/observation.js';
import { isFault } from '../../adapters/protocol/observation.js';
import { needsHistory, runAfresh } from '../../diagnosis/afresh.js';
import { suspect } from '../../diagnosis/blame.js';
import type { FailureLog } from '../../diagnosis/failure-log.js';
import { locate } from '../../diagnosis/locate.js';
import { Coverage, type Exercised, type Tally } from '../../judging/coverage.js';
import type { Failure, RunOne } from '../../judging/failure.js';
import { failureOf } from '../../judging/failure.js';
import type { Judge, Trial } from '../../judging/judge.js';
import { type Batch, pipeline } from '../../judging/pipeline.js';
import { everything, isUnrunnable } from '../../judging/premises/premise.js';
import { buildScenario } from '../../scenarios/fuzz/build.js';
import { editsOf, withEdits } from '../../scenarios/fuzz/edits.js';
import { type Ingredients, ingredientsFor } from '../../scenarios/fuzz/ingredients.js';
import { RECIPES_IN_CHUNK, sampleRecipes } from '../../scenarios/fuzz/recipe.js';
import { inShard, type Shard } from '../../scenarios/selection.js';
import type { FuzzFaults } from './fuzz-faults.js';
import { isRetired, withFault } from './fuzz-faults.js';

export interface FuzzPlan {
  readonly seed: number;
  readonly suite?: SuiteName;
  /** The scenarios are numbered from 0, and `to` is the first that is left out. */
  readonly from: number;
  readonly to: number;
  /** How long it may take, once the adapter's processes have started. */
  readonly ms: number;
  readonly shard: Shard | undefined;
  readonly terminalOnly?: boolean | undefined;
  /** What earlier scenarios have shown. */
  readonly faults: FuzzFaults;
}

interface FuzzTrial extends Trial {
  readonly exercised: Exercised;
  readonly run: number;
}

/** A batch is full at about this many calls, or the like in cells of stdscr. */
const BATCH_WEIGHT = 500;

/** What the fuzzer has seen, before its failures have causes. */
export interface Fuzzed {
  readonly runs: number;
  /** Whether it was stopped before the end of its plan. */
  readonly cutShort: boolean;
  readonly exercised: readonly Readonly<Tally>[];
  /** By lead: how many scenarios failed so, and the number of the first. */
  readonly failures: ReadonlyMap<string, { readonly count: number; readonly first: number }>;
  readonly faults: FuzzFaults;
}

export async function fuzz(
  judge: Judge,
  plan: FuzzPlan,
  log: FailureLog,
  progress?: (compared: number) => void,
): Promise<Fuzzed> {
  const { pool } = judge;
  const ingredients = await ingredientsFor(judge, pool.capabilities, plan.terminalOnly ?? false);
  const until = performance.now() + plan.ms;
  const coverage = new Coverage(judge);
  const failures = new Map<string, { count: number; first: number }>();
  let { faults } = plan;
  const guarded = judge.broken.some(isUnrunnable);
  const isLeftOut = (scenario: Scenario): boolean =>
    isRetired(faults, judge, scenario) || (guarded && judge.brokenUnder(scenario).some(isUnrunnable));
  const onTheSide: RunOne = async (scenario) => (await pool.run(pool.groupOf(scenario), [scenario], 'side'))[0];
  const afresh = runAfresh(pool);
  let [runs, failed] = [0, 0];

  const take = async (trial: FuzzTrial, outcome: Observation | Fault): Promise<void> => {
    runs++;
    const [lead] = log.note(trial, outcome)?.failing ?? [];
    if (lead === undefined) return coverage.count(trial.exercised);
    failed++;
    const known = failures.get(lead);
    failures.set(lead, { count: (known?.count ?? 0) + 1, first: Math.min(known?.first ?? trial.run, trial.run) });
    if (!isFault(outcome)) return;
    const failure = failureOf(judge, trial, outcome) as Failure;
    if (outcome.kind === 'timeout') faults = withFault(faults, judge, suspect(failure));
    // What an earlier scenario has damaged can bring any call down.
    else if (!(await needsHistory(judge, failure, afresh)))
      faults = withFault(faults, judge, await locate(judge, failure, onTheSide));
  };
  await pipeline(
    pool,
    batchesOf(
      judge,
      judge.broken.some(({ underlies }) => underlies === everything) ? { ...ingredients, modes: [] } : ingredients,
      { ...plan, until },
      coverage,
      isLeftOut,
    ),
    async (trials, outcomes) => {
      for (let i = 0; i < trials.length && !(pool.ended && failed > 0); i++) {
        const [trial, outcome] = [trials[i] as FuzzTrial, outcomes[i]];
        if (outcome && !isRetired(faults, judge, trial.scenario)) await take(trial, outcome);
      }
      progress?.(runs);
    },
    (faulty, later) => faulty.calls.some((call) => isRoutine(call) && later.calls.some(([name]) => name === call[0])),
  );
  const cutShort = pool.ended !== undefined || performance.now() >= until;
  return { runs, cutShort, exercised: coverage.totals(), failures, faults };
}

async function* batchesOf(
  judge: Judge,
  ingredients: Ingredients,
  plan: FuzzPlan & { readonly until: number },
  coverage: Coverage,
  isLeftOut: (scenario: Scenario) => boolean,
): AsyncGenerator<Batch<FuzzTrial>> {
  const { capabilities } = ingredients;
  const { suite = 'clear' } = plan;
  if (ingredients.modes.length === 0 || capabilities.formsOf(suite, judge.profile).length === 0) return;
  const edits = editsOf(suite === 'clear' ? [] : capabilities.formsOf('blanks', judge.profile));
  const { from, to, until } = plan;
  const open = new Map<Group, { trials: FuzzTrial[]; weight: number }>();
  for (
    let first = from - (from % RECIPES_IN_CHUNK);
    first < to && performance.now() < until;
    first += RECIPES_IN_CHUNK
  ) {
    const recipes = sampleRecipes(plan.seed, first / RECIPES_IN_CHUNK, Math.min(RECIPES_IN_CHUNK, to - first));
    for (const [offset, recipe] of recipes.entries()) {
      if (first + offset < from || !inShard(first + offset, plan.shard)) continue;
      const base = buildScenario(recipe, ingredients, judge.replay);
      // Both suites together take turns.
      const isEdited = edits.stdscr.length > 0 && (suite === 'blanks' || (first + offset) % 2 === 1);
      const scenario = isEdited ? withEdits(base, recipe, edits, ingredients, judge.replay) : base;
      if (isLeftOut(scenario)) continue;
      const group = judge.pool.groupOf(scenario);
      const batch = open.get(group) ?? { trials: [], weight: 0 };
      open.set(group, batch);
      const { expected, consulted } = judge.trial(scenario);
      batch.trials.push({
        scenario,
        stated: undefined,
        expected,
        consulted,
        exercised: coverage.of(scenario),
        run: first + offset + 1,
      });
      batch.weight += scenario.calls.length + (scenario.screen ? (scenario.screen[0] * scenario.screen[1]) >> 4 : 0);
      if (batch.weight < BATCH_WEIGHT) continue;
      open.delete(group);
      yield { group, trials: batch.trials };
      if (performance.now() >= until) break;
    }
    await new Promise(setImmediate); // Even if nothing was left to send, Ctrl-C must be heard.
    if (judge.pool.ended) return;
  }
  yield* [...open].map(([group, { trials }]) => ({ group, trials }));
}
