import type { Scenario } from '../../oracle/scenario/scenario.js';
import type { AdapterProcess, Exchanged } from './adapter-process.js';
import type { Group } from './groups.js';
import type { Fault, Observation } from './protocol/observation.js';
import { isFault } from './protocol/observation.js';
import type { Supervisor } from './supervisor.js';

/** What came of a scenario. Undefined if it was not run. */
export type Outcome = Observation | Fault | undefined;

export function wasRun(outcome: Outcome): boolean {
  return outcome !== undefined && !(isFault(outcome) && outcome.avoided);
}

const histories = new WeakMap<Observation | Fault, readonly [ran: readonly Scenario[], count: number]>();

/** All that a process had been given by the time of this outcome, if its pool remembers. */
export function historyOf(outcome: Observation | Fault): Scenario[] | undefined {
  const [ran, count] = histories.get(outcome) ?? [];
  return ran?.slice(0, count);
}

/** Scenarios for one screen size and TERM. It restarts the adapter as needed, and gives a fault to its scenario. */
export class Session {
  readonly #supervisor: Supervisor;
  readonly #group: Group;
  readonly #remembers: boolean;
  #connection: AdapterProcess | undefined;
  /** What that process has been given. */
  #ran: Scenario[] = [];
  #faults = 0;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(supervisor: Supervisor, group: Group, remembers: boolean) {
    this.#supervisor = supervisor;
    this.#group = group;
    this.#remembers = remembers;
  }

  /**
   * One outcome for each scenario. Batches run in the order given. A fault ends its batch and those that wait behind
   * it, so that the caller can look into it before the adapter is brought down again.
   */
  run(scenarios: readonly Scenario[]): Promise<Outcome[]> {
    const faults = this.#faults;
    return this.#inTurn(async () => (faults === this.#faults && scenarios.length > 0 ? this.#run(scenarios) : []));
  }

  /** With no second try after a fault. */
  runOne(scenario: Scenario, waitMs?: number): Promise<Outcome> {
    return this.#inTurn(async () => {
      const { answers, fault } = await this.#exchange([scenario], waitMs);
      return fault ?? answers[0];
    });
  }

  /** Ends the process once the batches given so far are done. */
  close(): void {
    void this.#inTurn(async () => this.#drop());
  }

  adopt(connection: AdapterProcess): void {
    this.#connection = connection;
  }

  #inTurn<Done>(work: () => Promise<Done>): Promise<Done> {
    const done = this.#queue.then(work);
    this.#queue = done.catch(() => undefined);
    return done;
  }

  async #run(scenarios: readonly Scenario[]): Promise<Outcome[]> {
    const { answers, fault } = await this.#exchange(scenarios);
    if (!fault) return answers;
    this.#faults++;
    // A fault can show just after a reply, and an adapter may hold replies back: any from here on may be the one.
    const outcomes: Outcome[] = answers.slice(0, -1);
    for (const scenario of scenarios.slice(outcomes.length)) {
      const again = await this.#exchange([scenario]);
      outcomes.push(again.fault ?? again.answers[0]);
      if (again.fault) return outcomes;
    }
    if (this.#supervisor.ended) return outcomes;
    const unanswered = Math.min(answers.length, scenarios.length - 1);
    return outcomes.with(unanswered, Object.assign(fault, { needsHistory: true }));
  }

  async #exchange(scenarios: readonly Scenario[], waitMs?: number): Promise<Exchanged> {
    if (!this.#supervisor.ended) this.#connection ??= await this.#supervisor.restart(this.#group);
    const exchanged = await this.#connection?.exchange(scenarios, { waitMs });
    if (!exchanged) return { answers: [], fault: undefined };
    const { answers, fault } = exchanged;
    if (this.#remembers) {
      const [ran, before] = [this.#ran, this.#ran.length];
      ran.push(...scenarios);
      for (const [index, answer] of answers.entries()) histories.set(answer, [ran, before + index + 1]);
      if (fault) histories.set(fault, [ran, ran.length]);
    }
    if (fault) this.#drop();
    return this.#supervisor.ended ? { answers, fault: undefined } : exchanged;
  }

  #drop(): void {
    if (this.#connection) this.#supervisor.retire(this.#connection);
    this.#connection = undefined;
    this.#ran = [];
  }
}
