import type { Scenario, Stated } from '../cases/case.js';
import type { ChoiceId } from '../oracle/choices.js';
import { allows, corrected, type Dialect, deviations, valuesOf, withValue } from '../oracle/dialect.js';
import type { Profile } from '../oracle/profiles.js';
import { compare } from './compare.js';
import { type Expectation, Replay } from './expectation.js';
import type { Observation } from './observation.js';
import type { Difference } from './results/schema.js';
import type { Rig } from './rig.js';

/** What a case states, which may depend on the dialect. */
export type Statement = (dialect: Dialect) => Stated;

/** A scenario with what is expected of it. */
export interface Trial {
  readonly scenario: Scenario;
  readonly stated: Statement | undefined;
  readonly expected: Expectation;
}

export interface Judgement {
  readonly expected: Expectation;
  readonly differences: Difference[];
}

/** Holds one port to its dialect, under one profile. */
export class Judge {
  readonly rig: Rig;
  readonly profile: Profile;
  readonly replay: Replay;
  /** The port's dialect with one deviation put right, for each deviation. */
  readonly #righted: ReadonlyMap<ChoiceId, Replay>;
  readonly #alternatives: readonly Replay[];

  /** `unknown` lists the choices that could not be observed: any allowed value of those is accepted. */
  constructor(rig: Rig, profile: Profile, dialect: Dialect, unknown: readonly ChoiceId[]) {
    const replay = (one: Dialect): Replay => new Replay(one, rig.usualScreen);
    const wrong = deviations(dialect, profile);
    const guesses = unknown.flatMap((choice) =>
      valuesOf(choice)
        .filter((value) => value !== dialect[choice] && allows(profile, choice, value))
        .map((value) => replay(withValue(dialect, choice, value))),
    );
    this.rig = rig;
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

  trial(scenario: Scenario, stated?: Statement): Trial {
    return { scenario, stated, expected: this.replay.expect(scenario, stated?.(this.dialect)) };
  }

  /** A port with a deviation is never wrong for getting it right somewhere, so that is tried too. */
  judge({ scenario, stated, expected }: Trial, observation: Observation): Judgement {
    let best: Judgement = { expected, differences: compare(expected, observation) };
    for (const replay of this.#alternatives) {
      if (best.differences.length === 0) break;
      const other = replay.expect(scenario, stated?.(replay.dialect));
      const differences = other.undecided ? undefined : compare(other, observation);
      if (differences && differences.length < best.differences.length) best = { expected: other, differences };
    }
    return best;
  }

  /** The deviations that show in this observation: without them the oracle would not agree with it. */
  deviationsIn(scenario: Scenario, observation: Observation): ChoiceId[] {
    if (this.#righted.size === 0 || compare(this.replay.expect(scenario), observation).length > 0) return [];
    return [...this.#righted]
      .filter(([, replay]) => compare(replay.expect(scenario), observation).length > 0)
      .map(([choice]) => choice);
  }
}

export function prefixOf(scenario: Scenario, length: number): Scenario {
  return { ...scenario, calls: scenario.calls.slice(0, length), setUp: Math.min(scenario.setUp, length) };
}
