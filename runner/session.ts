import type { Scenario } from '../cases/case.js';
import type { Connection } from './connection.js';
import type { Fault, Observation } from './observation.js';

/** What came of a scenario. Undefined if it was not run. */
export type Outcome = Observation | Fault | undefined;

export interface Supervisor {
  /** A new process, or undefined if the run has ended. */
  connect(): Promise<Connection | undefined>;
  retire(connection: Connection): void;
  /** Hears of each scenario that is blamed for a fault, and (with undefined) of any that are answered. */
  tell(fault: Fault | undefined): void;
  ended(): boolean;
}

/** Whether `later` is pointless once `faulty` has brought the adapter down. */
export type Abandons = (faulty: Scenario, later: Scenario) => boolean;

/** Scenarios for one screen size and TERM. It restarts the adapter as needed and blames the right scenario. */
export class Session {
  readonly #supervisor: Supervisor;
  #connection: Connection | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(supervisor: Supervisor) {
    this.#supervisor = supervisor;
  }

  /** One outcome for each scenario. Batches run in the order given. */
  run(scenarios: readonly Scenario[], abandons?: Abandons): Promise<Outcome[]> {
    const outcomes = this.#queue.then(() => this.#run(scenarios, abandons));
    this.#queue = outcomes.catch(() => undefined);
    return outcomes;
  }

  /** Ends the process once the batches given so far are done. */
  close(): void {
    this.#queue = this.#queue.then(() => this.#drop());
  }

  adopt(connection: Connection): void {
    this.#connection = connection;
  }

  async #run(scenarios: readonly Scenario[], abandons: Abandons | undefined): Promise<Outcome[]> {
    const outcomes = new Array<Outcome>(scenarios.length).fill(undefined);
    const at = (index: number): Scenario => scenarios[index] as Scenario;
    let waiting = scenarios.map((_, index) => index);
    while (waiting.length > 0) {
      const connection = await this.#connected();
      if (!connection) break;
      const alone = !connection.used && waiting.length === 1;
      const { observations, fault } = await connection.exchange(waiting.map(at));
      observations.forEach((observation, i) => {
        outcomes[waiting[i] as number] = observation;
      });
      if (observations.length > 0 && !(fault && alone)) this.#supervisor.tell(undefined);
      if (!fault) break;
      this.#drop();

      // A fault can show just after a reply, and an adapter may hold replies back: any from here on may be the one.
      const suspects = waiting.slice(Math.max(0, observations.length - 1));
      const unanswered = waiting[Math.min(observations.length, waiting.length - 1)] as number;
      const found = alone ? { index: unanswered, fault } : await this.#oneByOne(suspects, at, outcomes);
      if (this.#supervisor.ended()) {
        outcomes[unanswered] = undefined;
        break;
      }
      const { index, fault: blamed } = found ?? { index: unanswered, fault: { ...fault, needsHistory: true } };
      outcomes[index] = blamed;
      this.#supervisor.tell(blamed);
      waiting = found ? waiting.filter((later) => later > index && !abandons?.(at(index), at(later))) : [];
    }
    return outcomes;
  }

  async #oneByOne(
    suspects: readonly number[],
    at: (index: number) => Scenario,
    outcomes: Outcome[],
  ): Promise<{ index: number; fault: Fault } | undefined> {
    for (const index of suspects) {
      const connection = await this.#connected();
      if (!connection) return undefined;
      const { observations, fault } = await connection.exchange([at(index)]);
      if (fault) {
        this.#drop();
        return { index, fault };
      }
      outcomes[index] = observations[0];
      this.#supervisor.tell(undefined);
    }
    return undefined;
  }

  async #connected(): Promise<Connection | undefined> {
    if (this.#supervisor.ended()) return undefined;
    this.#connection ??= await this.#supervisor.connect();
    return this.#connection;
  }

  #drop(): void {
    if (this.#connection) this.#supervisor.retire(this.#connection);
    this.#connection = undefined;
  }
}
