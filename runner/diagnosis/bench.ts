import type { Scenario } from '../../oracle/scenario/scenario.js';
import type { SuiteName } from '../../oracle/suites.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { Outcome } from '../adapters/session.js';
import type { Expectation } from '../judging/expectation.js';
import type { Failure } from '../judging/failure.js';
import { failureOf } from '../judging/failure.js';
import type { Judge } from '../judging/judge.js';
import { onStdscr } from '../judging/premises/premise.js';
import { isWellFormed } from '../scenarios/shrink/well-formed.js';

/** How many outcomes are kept, of each kind. */
const MOST_KEPT = 500;

/** Runs a scenario and judges it. Undefined if it passes. */
export type Try = (scenario: Scenario) => Promise<Failure | undefined>;

/** Thrown once the run has ended, as a scenario that was not run must not be taken to pass. */
export class Ended extends Error {}

/** Where scenarios are tried while a failure is looked into. */
export class Bench {
  readonly judge: Judge;
  readonly suite: SuiteName;
  readonly #waitMs: number | undefined;
  readonly #allowances = new WeakMap<Scenario, number>();
  readonly #seenQuickly = new Map<string, Outcome>();
  readonly #seenAlone = new Map<string, Outcome>();
  #startsBlank: Promise<boolean> | undefined;
  /** Whether scenarios are tried whose outcome no source gives. */
  #triesUndecided = false;
  #other: Bench | undefined;

  constructor(judge: Judge, suite: SuiteName, waitMs?: number) {
    this.judge = judge;
    this.suite = suite;
    this.#waitMs = waitMs;
  }

  /** A failure with a decided outcome is looked into among decided scenarios, as the others hardly can fail. */
  for({ expected }: Failure): Bench {
    if (this.#triesUndecided === (expected.undecided !== undefined)) return this;
    this.#other ??= new Bench(this.judge, this.suite, this.#waitMs);
    [this.#other.#triesUndecided, this.#other.#other] = [!this.#triesUndecided, this];
    return this.#other;
  }

  /** In a process that has run others. That is quick, but what it shows may be their doing. */
  readonly quickly: Try = (scenario) =>
    this.#once(this.#seenQuickly, scenario, async () => {
      const { pool } = this.judge;
      const outcome = await pool.aside(scenario, this.#waitMs);
      if (!outcome || !isFault(outcome) || outcome.kind !== 'refusal') return outcome;
      // The library may only have run out of windows.
      pool.renewAside(pool.groupOf(scenario));
      return pool.aside(scenario, this.#waitMs);
    });

  /** The process in which this scenario is run quickly has been spoilt, so another takes its place. */
  renew(scenario: Scenario): void {
    this.judge.pool.renewAside(this.judge.pool.groupOf(scenario));
    this.#seenQuickly.clear();
  }

  /** In a new process that makes just these calls. */
  readonly alone: Try = async (scenario) => {
    const { pool } = this.judge;
    // The oracle starts with a blank stdscr. A library that does not is given one.
    if (scenario.screen)
      this.#startsBlank ??= this.#afresh([onStdscr(pool.usualScreen, {})], true).then((failure) => !failure);
    const bare = !scenario.screen || (await this.#startsBlank) === true;
    return this.#once(this.#seenAlone, scenario, () => pool.afresh([scenario], { bare, waitMs: this.#waitMs }));
  };

  /** In a new process, with stdscr put back before each as in a run. The last is judged. */
  inTurn(scenarios: readonly Scenario[]): Promise<Failure | undefined> {
    return this.#afresh(scenarios, false);
  }

  /** Whether more of the port's known faults were allowed for in the one than in the other, when each was last tried. */
  leansMore(one: Scenario, other: Scenario): boolean {
    return (this.#allowances.get(one) ?? 0) > (this.#allowances.get(other) ?? 0);
  }

  /** Whether the adapter can make its calls, and the oracle says what they do. */
  async canTry(scenario: Scenario): Promise<boolean> {
    return this.expectation(scenario) !== undefined && (await this.judge.pool.missingFor(scenario)).length === 0;
  }

  /** Undefined if no program could mean these calls, or the oracle does not say what they do. */
  expectation(scenario: Scenario): Expectation | undefined {
    try {
      const expected =
        isWellFormed(scenario) && !scenario.screen?.includes(0) ? this.judge.trial(scenario).expected : undefined;
      return !expected?.undecided || (this.#triesUndecided && expected.invariants) ? expected : undefined;
    } catch (error) {
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  }

  /** Whether the calls can be made if no window is read back. */
  async survivesUnread(scenario: Scenario): Promise<boolean> {
    const outcome = await this.judge.pool.afresh([{ ...scenario, unread: true }], { bare: true, waitMs: this.#waitMs });
    return outcome !== undefined && !isFault(outcome);
  }

  async #afresh(scenarios: readonly Scenario[], bare: boolean): Promise<Failure | undefined> {
    const outcome = await this.judge.pool.afresh(scenarios, { bare, waitMs: this.#waitMs });
    return this.#judged(scenarios.at(-1) as Scenario, outcome);
  }

  /** Many failures start alike, and many examples have the same twins. */
  async #once(
    seen: Map<string, Outcome>,
    scenario: Scenario,
    run: () => Promise<Outcome>,
  ): Promise<Failure | undefined> {
    const key = JSON.stringify([
      scenario.screen,
      scenario.term,
      scenario.terminal,
      scenario.readsOptions,
      scenario.calls,
      scenario.terminal && scenario.setUp,
    ]);
    const outcome = seen.get(key) ?? (await run());
    seen.delete(key);
    seen.set(key, outcome);
    if (seen.size > MOST_KEPT) seen.delete(seen.keys().next().value as string);
    return this.#judged(scenario, outcome);
  }

  #judged(scenario: Scenario, outcome: Outcome): Failure | undefined {
    if (!outcome) throw new Ended();
    const trial = this.judge.trial(scenario);
    const { deviations = [], excusedBy = [] } = isFault(outcome) ? {} : this.judge.judge(trial, outcome);
    this.#allowances.set(scenario, deviations.length + excusedBy.length);
    return failureOf(this.judge, trial, outcome);
  }
}
