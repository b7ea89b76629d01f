import type { Scenario } from '../../oracle/scenario/scenario.js';
import type { Outcome } from '../adapters/session.js';
import type { RunOne } from './failure.js';

/** One outcome for each scenario. */
export type RunAll = (scenarios: readonly Scenario[]) => Promise<Outcome[]>;

/** Runs each scenario once, and remembers what came of it. */
export class KnownOutcomes {
  readonly #runAll: RunAll;
  readonly #outcomes = new Map<string, Outcome>();

  constructor(runAll: RunAll) {
    this.#runAll = runAll;
  }

  readonly run: RunOne = async (scenario) => {
    const key = JSON.stringify(scenario);
    if (!this.#outcomes.has(key)) await this.fetch([scenario]);
    return this.#outcomes.get(key);
  };

  /** Runs many at once, which is quicker. */
  async fetch(scenarios: readonly Scenario[]): Promise<void> {
    const waiting = new Map(scenarios.map((scenario) => [JSON.stringify(scenario), scenario]));
    for (const key of this.#outcomes.keys()) waiting.delete(key);
    const outcomes = await this.#runAll([...waiting.values()]);
    for (const [index, key] of [...waiting.keys()].entries()) this.#outcomes.set(key, outcomes[index]);
  }
}
