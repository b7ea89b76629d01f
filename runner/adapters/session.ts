import type { Scenario } from '../../oracle/scenario/scenario.js';
import type { AdapterProcess } from './adapter-process.js';
import type { Group } from './groups.js';
import type { Fault, Observation } from './protocol/observation.js';
import type { Supervisor } from './supervisor.js';

/** What came of a scenario. Undefined if it was not run. */
export type Outcome = Observation | Fault | undefined;

/** Whether `later` is pointless once `faulty` has brought the adapter down. */
export type Abandons = (faulty: Scenario, later: Scenario) => boolean;

/** Scenarios for one screen size and TERM. It restarts the adapter as needed and blames the right scenario. */
export class Session {
  readonly #supervisor: Supervisor;
  readonly #group: Group;
  readonly #counted: boolean;
  #connection: AdapterProcess | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  /** With `counted`, its faults count towards the limit on restarts. */
  constructor(supervisor: Supervisor, group: Group, counted: boolean) {
    this.#supervisor = supervisor;
    this.#group = group;
    this.#counted = counted;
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

  adopt(connection: AdapterProcess): void {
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
      if (observations.length > 0 && !(fault && alone)) this.#tell(undefined);
      if (!fault) break;
      this.#drop();

      // A fault can show just after a reply, and an adapter may hold replies back: any from here on may be the one.
      const suspects = waiting.slice(Math.max(0, observations.length - 1));
      const unanswered = waiting[Math.min(observations.length, waiting.length - 1)] as number;
      const found = alone ? { index: unanswered, fault } : await this.#oneByOne(suspects, at, outcomes);
      if (this.#supervisor.ended) {
        outcomes[unanswered] = undefined;
        break;
      }
      const { index, fault: blamed } = found ?? { index: unanswered, fault: { ...fault, needsHistory: true } };
      outcomes[index] = blamed;
      this.#tell(blamed);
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
      this.#tell(undefined);
    }
    return undefined;
  }

  async #connected(): Promise<AdapterProcess | undefined> {
    if (this.#supervisor.ended) return undefined;
    this.#connection ??= await this.#supervisor.restart(this.#group);
    return this.#connection;
  }

  #tell(fault: Fault | undefined): void {
    if (this.#counted) this.#supervisor.hear(fault);
  }

  #drop(): void {
    if (this.#connection) this.#supervisor.retire(this.#connection);
    this.#connection = undefined;
  }
}
