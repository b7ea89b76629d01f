import type { CaseExpectation } from '../../cases/loader/case.js';
import type { ChoiceId } from '../../oracle/choices/choices.js';
import { CHOICE_IDS } from '../../oracle/choices/choices.js';
import type { Dialect } from '../../oracle/dialect.js';
import { allowedValues, choiceOf, corrected, deviations, MANUAL_DIALECT, withValue } from '../../oracle/dialect.js';
import type { Profile } from '../../oracle/profiles.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import type { AdapterPool } from '../adapters/pool.js';
import type { Observation } from '../adapters/protocol/observation.js';
import { Replay } from '../scenarios/replay.js';
import { isStated } from './case-expectation.js';
import { compare } from './compare.js';
import type { Difference } from './difference.js';
import { apartFrom, dueOtherwise } from './difference.js';
import type { Expectation } from './expectation.js';
import { expectationOf } from './expectation.js';
import type { Premise } from './premises/premise.js';

/** What a case states, which may depend on the dialect. */
export type ExpectationByDialect = (dialect: Dialect) => CaseExpectation;

/** A scenario with what is expected of it. */
export interface Trial {
  readonly scenario: Scenario;
  readonly stated: ExpectationByDialect | undefined;
  readonly expected: Expectation;
  /** The deviations and unknown choices on which that turns. */
  readonly consulted: readonly ChoiceId[];
}

export interface Judgement {
  readonly expected: Expectation;
  /** Those that neither the dialect nor a broken premise accounts for. */
  readonly differences: readonly Difference[];
  /** The deviations that show in the observation. */
  readonly deviations: readonly ChoiceId[];
  /** The broken premises for whose sake something went uncompared. */
  readonly excusedBy: readonly Premise[];
  /** The choices on which it was given the benefit of the doubt: one was not learnt, or its right value decides nothing. */
  readonly guessed?: readonly ChoiceId[];
}

/** What has been learnt about a port. */
export interface Knowledge {
  readonly dialect: Dialect;
  /** The choices that could not be learnt: any allowed value of those is accepted. */
  readonly unknown: readonly ChoiceId[];
  readonly broken: readonly Premise[];
}

const MOST_GUESSES = 64;
const NONE: readonly never[] = [];

/** Holds one port to its dialect, under one profile. */
export class Judge implements Knowledge {
  readonly pool: AdapterPool;
  readonly profile: Profile;
  readonly dialect: Dialect;
  readonly unknown: readonly ChoiceId[];
  readonly broken: readonly Premise[];
  readonly deviations: readonly ChoiceId[];
  readonly replay: Replay;
  /** Of a judge from `strictOn`: whether the oracle says what the deviation does. */
  strict: 'modelled' | 'other' | undefined;
  readonly #leftUndefined: readonly ChoiceId[];
  readonly #variants = new Map<string, Replay>();

  /** The value of the choice that is being `probed` is taken as it stands, even if the profile forbids or ignores it. */
  constructor(pool: AdapterPool, profile: Profile, { dialect, unknown, broken }: Knowledge, probed?: ChoiceId) {
    this.pool = pool;
    this.profile = profile;
    this.dialect = dialect;
    this.unknown = unknown;
    this.broken = broken;
    this.deviations = deviations(dialect, profile).filter((choice) => choice !== probed);
    this.#leftUndefined = CHOICE_IDS.filter(
      (choice) => choice !== probed && choiceOf(choice).undefinedIn?.includes(profile),
    );
    const varying = CHOICE_IDS.filter((choice) => choice !== probed && choiceOf(choice).varies);
    const open = [...unknown, ...varying].filter((choice) => allowedValues(profile, choice).length > 1);
    this.replay = new Replay(dialect, pool.usualScreen, [...this.deviations, ...open], this.#leftUndefined);
  }

  /** A judge for whom this deviation is a failure like any other. */
  strictOn(choice: ChoiceId): Judge {
    const judge = new Judge(this.pool, this.profile, {
      dialect: corrected(this.dialect, [choice]),
      unknown: [...this.unknown, choice],
      broken: this.broken,
    });
    judge.strict = this.dialect[choice] === 'other' ? 'other' : 'modelled';
    return judge;
  }

  trial(scenario: Scenario, stated?: ExpectationByDialect): Trial {
    const expected = expectationOf(this.replay, scenario, stated?.(this.dialect));
    return { scenario, stated, expected, consulted: this.replay.consulted };
  }

  /** The broken premise without which nothing can be judged, if there is one. */
  get blockedBy(): Premise | undefined {
    return this.broken.find(({ basic }) => basic);
  }

  /** The deviations because of which the oracle predicts nothing for a trial. */
  undecidedBy({ scenario, expected, consulted }: Trial): ChoiceId[] {
    if (!expected.undecided) return [];
    const decides = (choice: ChoiceId): boolean =>
      !this.#variant([[choice, MANUAL_DIALECT[choice]]])
        .states(scenario)
        .at(-1)?.undecided;
    return consulted.filter((choice) => this.deviations.includes(choice) && decides(choice));
  }

  judge(trial: Trial, observation: Observation): Judgement {
    const plain = {
      expected: trial.expected,
      differences: compare(trial.expected, observation),
      deviations: NONE,
      excusedBy: NONE,
    };
    if (plain.differences.length === 0 && trial.consulted.length === 0) return plain;

    const guessed = trial.consulted.filter((choice) => !this.deviations.includes(choice));
    let [guess, best]: [Values, Judgement] = [[], this.#excused(trial, plain)];
    for (const values of best.differences.length > 0 ? this.#guesses(guessed) : []) {
      const other = this.#under(values, trial, observation);
      if (weightOf(other.differences) < weightOf(best.differences)) [guess, best] = [values, other];
    }

    // A port with a deviation is never wrong for getting it right somewhere.
    let { differences } = best;
    const deviating = trial.consulted.filter((choice) => this.deviations.includes(choice));
    const leftOpen = new Set<ChoiceId>();
    const shows = (righted: Values): boolean => {
      const other = this.#under([...guess, ...righted], trial, observation);
      const excused = apartFrom(differences, other.differences);
      if (other.expected.undecided && excused.length > 0) for (const [choice] of righted) leftOpen.add(choice);
      differences = without(differences, excused);
      // Where the deviation changes what is due and the port does neither, nothing shows that to be a second fault.
      const neither = dueOtherwise(differences, other.differences);
      differences = without(differences, neither);
      return neither.length > 0 || apartFrom(other.differences, best.differences).length > 0;
    };
    const shown = deviating.filter((choice) =>
      allowedValues(this.profile, choice).every((value) => shows([[choice, value]])),
    );
    // Two deviations can each leave the same thing open, so that neither shows alone.
    const together = deviating.length > 1 && shows(deviating.map((choice) => [choice, MANUAL_DIALECT[choice]]));
    return {
      ...best,
      differences,
      guessed: [...guess.flatMap(([choice, value]) => (value === this.dialect[choice] ? [] : [choice])), ...leftOpen],
      deviations: shown.length === 0 && together ? deviating : shown,
    };
  }

  /** With these values in place of the dialect's. */
  #under(values: Values, trial: Trial, observation: Observation): Judgement {
    const replay = this.#variant(values);
    const expected = expectationOf(replay, trial.scenario, trial.stated?.(replay.dialect));
    return this.#excused(trial, {
      expected,
      differences: compare(expected, observation),
      deviations: NONE,
      excusedBy: NONE,
    });
  }

  /** What a broken premise spoils goes uncompared, unless a case states it. */
  #excused({ scenario, stated }: Trial, judgement: Judgement): Judgement {
    if (this.broken.length === 0) return judgement;
    const statement = stated?.(this.dialect);
    const excusedBy = new Set<Premise>();
    const differences = judgement.differences.filter((difference) => {
      const premise =
        statement && isStated(difference, statement)
          ? undefined
          : this.broken.find(({ spoils }) => spoils?.(difference, scenario));
      if (premise) excusedBy.add(premise);
      return !premise;
    });
    return { ...judgement, differences, excusedBy: [...excusedBy] };
  }

  /** Every other mixture of allowed values for these choices. */
  #guesses(choices: readonly ChoiceId[]): Values[] {
    const mixtures = choices.reduce<Values[]>(
      (so, choice) =>
        allowedValues(this.profile, choice)
          .flatMap((value) => so.map((values): Values => [...values, [choice, value]]))
          .slice(0, MOST_GUESSES),
      [[]],
    );
    return mixtures.slice(1);
  }

  #variant(values: Values): Replay {
    const changed = values.filter(([choice, value]) => this.dialect[choice] !== value);
    const key = String(changed);
    let replay = this.#variants.get(key);
    if (!replay) {
      const dialect = changed.reduce((so, [choice, value]) => withValue(so, choice, value), this.dialect);
      replay = new Replay(dialect, this.pool.usualScreen, [], this.#leftUndefined);
      if (this.#variants.size >= 4 * MOST_GUESSES) this.#variants.clear();
      this.#variants.set(key, replay);
    }
    return replay;
  }
}

type Values = readonly (readonly [choice: ChoiceId, value: string])[];

/** A routine's own word on whether it did its work counts for more than the cells, so it decides between two guesses. */
function weightOf(differences: readonly Difference[]): number {
  return differences.reduce((sum, { what }) => sum + (what === 'return' ? 1000 : 1), 0);
}

function without(all: readonly Difference[], some: readonly Difference[]): readonly Difference[] {
  const dropped = new Set(some);
  return dropped.size > 0 ? all.filter((one) => !dropped.has(one)) : all;
}
