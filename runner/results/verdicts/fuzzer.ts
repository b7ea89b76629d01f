import type { Call } from '../../../oracle/call.js';
import { isAscii } from '../../../oracle/cell.js';
import { isRoutine, routineOf } from '../../../oracle/routines.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import type { SuiteName } from '../../../oracle/suites.js';
import type { Group } from '../../adapters/groups.js';
import type { Fault, Observation } from '../../adapters/protocol/observation.js';
import { isFault } from '../../adapters/protocol/observation.js';
import { locate, suspect } from '../../diagnosis/blame.js';
import type { FailureLog } from '../../diagnosis/failure-log.js';
import { Coverage, type Exercised } from '../../judging/coverage.js';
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

export interface FuzzPlan {
  readonly seed: number;
  readonly suite?: SuiteName;
  /** Undefined: until the time is up. */
  readonly runs: number | undefined;
  readonly seconds: number | undefined;
  readonly shard: Shard | undefined;
  readonly terminalOnly?: boolean | undefined;
  readonly progress?: ((runs: number, failures: number) => void) | undefined;
}

interface FuzzTrial extends Trial {
  readonly exercised: Exercised;
  readonly run: number;
}

/** A batch is full at about this many calls, or the like in cells of stdscr. */
const BATCH_WEIGHT = 500;
/** After this many faults a call is left out: each costs several restarts. */
const MOST_FAULTS = 5;

/** What the fuzzer has seen, before its failures have causes. */
export interface Fuzzed {
  readonly runs: number;
  readonly coverage: Coverage;
  /** By lead: how many scenarios failed so, and the number of the first. */
  readonly failures: ReadonlyMap<string, { readonly count: number; readonly first: number }>;
  readonly warnings: string[];
}

export async function fuzz(judge: Judge, plan: FuzzPlan, log: FailureLog): Promise<Fuzzed> {
  const { pool } = judge;
  const ingredients = await ingredientsFor(judge, pool.capabilities, plan.terminalOnly ?? false);
  const coverage = new Coverage(judge);
  const failures = new Map<string, { count: number; first: number }>();
  const faults = new Map<string, number>();
  const retired = new Set<string>();
  const guarded = judge.broken.some(isUnrunnable);
  const isRetired = ({ calls }: Scenario): boolean =>
    retired.size > 0 && calls.some((call) => retired.has(nameOf(call)));
  const isLeftOut = (scenario: Scenario): boolean =>
    isRetired(scenario) || (guarded && judge.brokenUnder(scenario).some(isUnrunnable));
  const onTheSide: RunOne = async (scenario) => (await pool.run(pool.groupOf(scenario), [scenario], 'side'))[0];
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
    const { scenario, blamed } =
      outcome.kind === 'timeout' ? suspect(failure) : await locate(judge, failure, onTheSide);
    const call = scenario.calls[blamed];
    if (!call) return;
    faults.set(nameOf(call), (faults.get(nameOf(call)) ?? 0) + 1);
    if (outcome.kind === 'timeout' || faults.get(nameOf(call)) === MOST_FAULTS) retired.add(nameOf(call));
  };
  await pipeline(
    pool,
    batchesOf(
      judge,
      judge.broken.some(({ underlies }) => underlies === everything) ? { ...ingredients, modes: [] } : ingredients,
      plan,
      coverage,
      isLeftOut,
    ),
    async (trials, outcomes) => {
      for (let i = 0; i < trials.length && !(pool.ended && failed > 0); i++) {
        const [trial, outcome] = [trials[i] as FuzzTrial, outcomes[i]];
        if (outcome && !isRetired(trial.scenario)) await take(trial, outcome);
      }
      plan.progress?.(runs, failed);
    },
    (faulty, later) => faulty.calls.some((call) => isRoutine(call) && later.calls.some(([name]) => name === call[0])),
  );
  const warnings = [...retired].map(
    (name) => `${name} kept bringing the adapter down, so later scenarios that call it were left out.`,
  );
  return { runs, coverage, failures, warnings };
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
  const { capabilities } = ingredients;
  const { suite = 'clear' } = plan;
  if (ingredients.modes.length === 0 || capabilities.formsOf(suite, judge.profile).length === 0) return;
  const edits = editsOf(suite === 'clear' ? [] : capabilities.formsOf('blanks', judge.profile));
  const deadline = performance.now() + 1000 * (plan.seconds ?? Number.POSITIVE_INFINITY);
  const total = plan.runs ?? Number.POSITIVE_INFINITY;
  const open = new Map<Group, { trials: FuzzTrial[]; weight: number }>();
  for (let first = 0; first < total && performance.now() < deadline; first += RECIPES_IN_CHUNK) {
    const recipes = sampleRecipes(plan.seed, first / RECIPES_IN_CHUNK, Math.min(RECIPES_IN_CHUNK, total - first));
    for (const [offset, recipe] of recipes.entries()) {
      if (!inShard(first + offset, plan.shard)) continue;
      const base = buildScenario(recipe, ingredients, judge.replay);
      // Both suites together take turns.
      const isEdited = edits.stdscr.length > 0 && (suite === 'blanks' || (first + offset) % 2 === 1);
      const scenario = isEdited ? withEdits(base, recipe, edits, ingredients, judge.replay) : base;
      if (isRetired(scenario)) continue;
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
      if (performance.now() >= deadline) break;
    }
    await new Promise(setImmediate); // Even if nothing was left to send, Ctrl-C must be heard.
    if (judge.pool.ended) return;
  }
  yield* [...open].map(([group, { trials }]) => ({ group, trials }));
}
