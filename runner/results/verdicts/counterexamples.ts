import type { Call } from '../../../oracle/call.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { attempt, type Failure, type Located, locate } from '../../diagnosis/blame.js';
import { diagnose, kindOf } from '../../diagnosis/finding.js';
import type { Judge } from '../../judging/judge.js';
import { buildScenario } from '../../scenarios/fuzz/build.js';
import type { Ingredients } from '../../scenarios/fuzz/ingredients.js';
import { type Recipe, shrinkRecipe } from '../../scenarios/fuzz/recipe.js';
import { simplerRecipes } from '../../scenarios/fuzz/simpler-recipes.js';
import { blankResult, groupName, verdictOf } from '../result.js';
import type { Result } from '../schema.js';

/** Groups the fuzzer's failures by routine and clause, and shrinks the first of each group. */
export class Counterexamples {
  readonly #judge: Judge;
  readonly #ingredients: Ingredients;
  readonly #groups = new Map<string, Result & { failing: number }>();

  constructor(judge: Judge, ingredients: Ingredients) {
    this.#judge = judge;
    this.#ingredients = ingredients;
  }

  get results(): Result[] {
    return [...this.#groups.values()];
  }

  async add(failure: Failure, recipe: Recipe, run: number): Promise<Located> {
    const located = await locate(this.#judge, failure, this.#run);
    const name = nameOf(located);
    const known = this.#groups.get(name);
    if (known) {
      known.failing++;
      return located;
    }
    const smallest = kindOf(located) === 'timeout' ? located : await this.#shrink(recipe, located);
    const finding = await diagnose(this.#judge, this.#judge.trial(smallest.scenario), smallest);
    this.#groups.set(name, {
      ...blankResult(`fuzz/${name}`),
      verdict: verdictOf([finding]),
      routines: located.clause ? [located.routine] : [],
      clauses: located.clause ? [located.clause] : [],
      failing: 1,
      firstRun: run,
      findings: [finding],
    });
    return located;
  }

  readonly #run = async (scenario: Scenario) => {
    const { pool } = this.#judge;
    return (await pool.run(pool.groupOf(scenario), [scenario], 'side'))[0];
  };

  /** Only a failure of the same group counts, or one bug would shrink into another. */
  async #shrink(recipe: Recipe, first: Located): Promise<Located> {
    const judge = this.#judge;
    const tried = new Map<string, Located | undefined>();
    const failureFrom = async (candidate: Recipe): Promise<Located | undefined> => {
      const scenario = buildScenario(candidate, this.#ingredients, judge.replay);
      const key = JSON.stringify(scenario);
      if (!tried.has(key)) {
        const failure = await attempt(judge, scenario, this.#run);
        const located = failure && (await locate(judge, failure, this.#run));
        tried.set(key, located && !judge.pool.ended && nameOf(located) === nameOf(first) ? located : undefined);
      }
      return tried.get(key);
    };
    const fails = async (candidate: Recipe): Promise<boolean> => (await failureFrom(candidate)) !== undefined;
    const simplerThan = async (from: Recipe, { scenario }: Located): Promise<Recipe | undefined> => {
      for (const candidate of simplerRecipes(from)) {
        const built = buildScenario(candidate, this.#ingredients, judge.replay);
        const promising =
          sizeOf(built) < sizeOf(scenario) && built.calls.some(([name]) => name.includes(first.routine));
        if (promising && (await fails(candidate))) return candidate;
      }
      return undefined;
    };

    let best = first;
    for (let next: Recipe | undefined = recipe; next; ) {
      const shrunk: Recipe = await shrinkRecipe(next, fails);
      const found = await failureFrom(shrunk);
      if (!found || (best !== first && sizeOf(found.scenario) >= sizeOf(best.scenario))) break;
      best = found;
      next = await simplerThan(shrunk, best);
    }
    return best;
  }
}

/** Calls and cells together: a call weighs as much as two cells. */
function sizeOf({ calls, screen }: Scenario): number {
  const cellsOf = (call: Call): number => (call[0] === 'newwin' || call[0] === 'newpad' ? call[2] * call[3] : 0);
  return calls.reduce((size, call) => size + 2 + cellsOf(call), screen ? screen[0] * screen[1] : 0);
}

function nameOf(located: Located): string {
  return groupName({ routine: located.routine, clause: located.clause, kind: kindOf(located) });
}
