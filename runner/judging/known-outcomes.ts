import type { Scenario } from '../../oracle/scenario/scenario.js';
import type { AdapterPool } from '../adapters/pool.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { Outcome } from '../adapters/session.js';
import type { RunOne } from './failure.js';

/** Runs each scenario once, and remembers what came of it. */
export class KnownOutcomes {
  readonly #pool: AdapterPool;
  readonly #outcomes = new Map<string, Promise<Outcome>>();

  constructor(pool: AdapterPool) {
    this.#pool = pool;
  }

  readonly run: RunOne = (scenario) => {
    const key = JSON.stringify(scenario);
    const outcome =
      this.#outcomes.get(key) ?? this.#pool.run(this.#pool.groupOf(scenario), [scenario]).then(([first]) => first);
    this.#outcomes.set(key, outcome);
    return outcome;
  };

  /** Runs them in this order, in batches. It stops at the first fault, as a later one may rest on what caused it. */
  async fetch(scenarios: readonly Scenario[]): Promise<void> {
    const pool = this.#pool;
    const waiting = [...new Map(scenarios.map((scenario) => [JSON.stringify(scenario), scenario]))].filter(
      ([key]) => !this.#outcomes.has(key),
    );
    while (waiting[0]) {
      const group = pool.groupOf(waiting[0][1]);
      const other = waiting.findIndex(([, scenario]) => pool.groupOf(scenario) !== group);
      const batch = waiting.splice(0, other < 0 ? waiting.length : other);
      const outcomes = await pool.run(
        group,
        batch.map(([, scenario]) => scenario),
        'main',
        () => true,
      );
      for (const [index, [key]] of batch.entries()) {
        const outcome = outcomes[index];
        if (outcome) this.#outcomes.set(key, Promise.resolve(outcome));
        if (!outcome || isFault(outcome)) return;
      }
    }
  }
}
