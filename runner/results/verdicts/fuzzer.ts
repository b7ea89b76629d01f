import type { Call } from '../../../oracle/call.js';
import { isAscii } from '../../../oracle/cell.js';
import { isRoutine, routineOf } from '../../../oracle/routines.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import type { Group } from '../../adapters/groups.js';
import { isFault } from '../../adapters/protocol/observation.js';
import { failureOf } from '../../diagnosis/blame.js';
import { Coverage, type Exercised } from '../../judging/coverage.js';
import type { Judge, Trial } from '../../judging/judge.js';
import { type Batch, pipeline } from '../../judging/pipeline.js';
import { buildScenario } from '../../scenarios/fuzz/build.js';
import { type Ingredients, ingredientsFor } from '../../scenarios/fuzz/ingredients.js';
import { RECIPES_IN_CHUNK, type Recipe, sampleRecipes } from '../../scenarios/fuzz/recipe.js';
import { inShard, type Shard } from '../../scenarios/selection.js';
import { blankResult } from '../result.js';
import type { Result, ResultFile } from '../schema.js';
import { Counterexamples } from './counterexamples.js';
import { checkSetUpCalls } from './set-up-calls.js';

export interface FuzzPlan {
  readonly seed: number;
  /** Undefined: until the time is up. */
  readonly runs: number | undefined;
  readonly seconds: number | undefined;
  readonly shard: Shard | undefined;
  readonly terminalOnly?: boolean | undefined;
  readonly progress?: ((runs: number, failures: number) => void) | undefined;
}

interface FuzzTrial extends Trial {
  readonly exercised: Exercised;
  readonly recipe: Recipe;
  readonly run: number;
}

/** A batch is full at about this many calls, or the like in cells of stdscr. */
const BATCH_WEIGHT = 500;
/** After this many faults a call is left out: each costs several restarts. */
const MOST_FAULTS = 5;

export async function fuzz(judge: Judge, plan: FuzzPlan): Promise<Pick<ResultFile, 'results' | 'fuzz' | 'warnings'>> {
  const checked = await checkSetUpCalls(judge);
  const ingredients = await ingredientsFor(judge, checked.capabilities, plan.terminalOnly ?? false);
  const coverage = new Coverage(judge);
  const found = new Counterexamples(judge, ingredients);
  const faults = new Map<string, number>();
  const retired = new Set<string>();
  const isRetired = ({ calls }: Scenario): boolean =>
    retired.size > 0 && calls.some((call) => retired.has(nameOf(call)));
  let runs = 0;

  await pipeline(
    judge.pool,
    batchesOf(judge, ingredients, plan, coverage, isRetired),
    async (trials, outcomes) => {
      for (let i = 0; i < trials.length && !(judge.pool.ended && found.results.length > 0); i++) {
        const [trial, outcome] = [trials[i] as FuzzTrial, outcomes[i]];
        if (!outcome || isRetired(trial.scenario)) continue;
        runs++;
        const failure = failureOf(judge, trial, outcome);
        if (!failure) {
          coverage.count(trial.exercised);
          continue;
        }
        const { scenario, blamed } = await found.add(failure, trial.recipe, trial.run);
        const call = scenario.calls[blamed];
        if (!isFault(outcome) || !call) continue;
        faults.set(nameOf(call), (faults.get(nameOf(call)) ?? 0) + 1);
        if (outcome.kind === 'timeout' || faults.get(nameOf(call)) === MOST_FAULTS) retired.add(nameOf(call));
      }
      plan.progress?.(runs, found.results.length);
    },
    (faulty, later) => faulty.calls.some((call) => isRoutine(call) && later.calls.some(([name]) => name === call[0])),
  );

  const results = new Map<string, Result>(
    [...(inShard(0, plan.shard) ? checked.results : []), ...found.results].map((result) => [
      result.id,
      { ...result, scenarios: result.failing ?? 0 },
    ]),
  );
  const exercised: Record<string, number> = {};
  for (const { routine, clause, count } of coverage.totals()) {
    const id = `fuzz/${routine}/${clause}`;
    const result = results.get(id) ?? { ...blankResult(id), verdict: 'pass', routines: [routine], clauses: [clause] };
    results.set(id, { ...result, scenarios: result.scenarios + count });
  }
  for (const { clauses, scenarios } of results.values())
    for (const clause of clauses) exercised[clause] = (exercised[clause] ?? 0) + scenarios;
  return {
    results: [...results.values()],
    fuzz: { seed: plan.seed, runs, ...(plan.runs !== undefined && { asked: plan.runs }), exercised },
    warnings: [
      ...checked.warnings,
      ...[...retired].map(
        (name) => `${name} kept bringing the adapter down, so later scenarios that call it were left out.`,
      ),
    ],
  };
}

function nameOf(call: Call): string {
  if (isRoutine(call)) return `${routineOf(call[0])}${call[1] === null ? '(NULL)' : ''}`;
  return isAscii(call.join()) ? call[0] : `${call[0]} with non-ASCII text`;
}

async function* batchesOf(
  judge: Judge,
  ingredients: Ingredients,
  plan: FuzzPlan,
  coverage: Coverage,
  isRetired: (scenario: Scenario) => boolean,
): AsyncGenerator<Batch<FuzzTrial>> {
  if (ingredients.modes.length === 0 || ingredients.capabilities.forms.length === 0) return;
  const deadline = performance.now() + 1000 * (plan.seconds ?? Number.POSITIVE_INFINITY);
  const total = plan.runs ?? Number.POSITIVE_INFINITY;
  const open = new Map<Group, { trials: FuzzTrial[]; weight: number }>();
  for (let first = 0; first < total && performance.now() < deadline; first += RECIPES_IN_CHUNK) {
    const recipes = sampleRecipes(plan.seed, first / RECIPES_IN_CHUNK, Math.min(RECIPES_IN_CHUNK, total - first));
    for (const [offset, recipe] of recipes.entries()) {
      if (!inShard(first + offset, plan.shard)) continue;
      const scenario = buildScenario(recipe, ingredients, judge.replay);
      if (isRetired(scenario)) continue;
      const group = judge.pool.groupOf(scenario);
      const batch = open.get(group) ?? { trials: [], weight: 0 };
      open.set(group, batch);
      const { expected } = judge.trial(scenario);
      batch.trials.push({
        scenario,
        stated: undefined,
        expected,
        exercised: coverage.of(scenario),
        recipe,
        run: first + offset + 1,
      });
      batch.weight += scenario.calls.length + (scenario.screen ? (scenario.screen[0] * scenario.screen[1]) >> 4 : 0);
      if (batch.weight < BATCH_WEIGHT) continue;
      open.delete(group);
      yield { group, trials: batch.trials };
      if (performance.now() >= deadline) break;
    }
    await new Promise(setImmediate); // Even if nothing was left to send, Ctrl-C must be heard.
    if (judge.pool.ended) return;
  }
  yield* [...open].map(([group, { trials }]) => ({ group, trials }));
}
