import type { CaseExpectation } from '../../cases/loader/case.js';
import type { ChoiceId } from '../../oracle/choices/choices.js';
import { allows, corrected, type Dialect, deviations, valuesOf, withValue } from '../../oracle/dialect.js';
import type { Profile } from '../../oracle/profiles.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import type { AdapterPool } from '../adapters/pool.js';
import type { Observation } from '../adapters/protocol/observation.js';
import { Replay } from '../scenarios/replay.js';
import { compare } from './compare.js';
import type { Difference } from './difference.js';
import type { Expectation } from './expectation.js';
import { expectationOf } from './expectation.js';

/** What a case states, which may depend on the dialect. */
export type ExpectationByDialect = (dialect: Dialect) => CaseExpectation;

/** A scenario with what is expected of it. */
export interface Trial {
  readonly scenario: Scenario;
  readonly stated: ExpectationByDialect | undefined;
  readonly expected: Expectation;
}

export interface Judgement {
  readonly expected: Expectation;
  readonly differences: Difference[];
}

/** Holds one port to its dialect, under one profile. */
export class Judge {
  readonly pool: AdapterPool;
  readonly profile: Profile;
  readonly replay: Replay;
  /** The port's dialect with one deviation put right, for each deviation. */
  readonly #righted: ReadonlyMap<ChoiceId, Replay>;
  readonly #alternatives: readonly Replay[];

  /** `unknown` lists the choices that could not be observed: any allowed value of those is accepted. */
  constructor(pool: AdapterPool, profile: Profile, dialect: Dialect, unknown: readonly ChoiceId[]) {
    const replay = (one: Dialect): Replay => new Replay(one, pool.usualScreen);
    const wrong = deviations(dialect, profile);
    const guesses = unknown.flatMap((choice) =>
      valuesOf(choice)
        .filter((value) => value !== dialect[choice] && allows(profile, choice, value))
        .map((value) => replay(withValue(dialect, choice, value))),
    );
    this.pool = pool;
    this.profile = profile;
    this.replay = replay(dialect);
    this.#righted = new Map(wrong.map((choice) => [choice, replay(corrected(dialect, [choice]))]));
    this.#alternatives = [
      ...this.#righted.values(),
      ...(wrong.length > 1 ? [replay(corrected(dialect, wrong))] : []),
      ...guesses,
    ];
  }

  get dialect(): Dialect {
    return this.replay.dialect;
  }

  trial(scenario: Scenario, stated?: ExpectationByDialect): Trial {
    return { scenario, stated, expected: expectationOf(this.replay, scenario, stated?.(this.dialect)) };
  }

  /** A port with a deviation is never wrong for getting it right somewhere, so that is tried too. */
  judge({ scenario, stated, expected }: Trial, observation: Observation): Judgement {
    let best: Judgement = { expected, differences: compare(expected, observation) };
    for (const replay of this.#alternatives) {
      if (best.differences.length === 0) break;
      const other = expectationOf(replay, scenario, stated?.(replay.dialect));
      const differences = other.undecided ? undefined : compare(other, observation);
      if (differences && differences.length < best.differences.length) best = { expected: other, differences };
    }
    return best;
  }

  /** The deviations that show in this observation: without them the oracle would not agree with it. */
  deviationsIn(scenario: Scenario, observation: Observation): ChoiceId[] {
    if (this.#righted.size === 0 || compare(expectationOf(this.replay, scenario), observation).length > 0) return [];
    return [...this.#righted]
      .filter(([, replay]) => compare(expectationOf(replay, scenario), observation).length > 0)
      .map(([choice]) => choice);
  }
}
