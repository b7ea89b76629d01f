import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Profile } from '../../oracle/profiles.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import type { SuiteName } from '../../oracle/suites.js';
import type { Group } from '../adapters/groups.js';
import type { AdapterPool } from '../adapters/pool.js';
import type { Fault } from '../adapters/protocol/observation.js';
import { isFault, isHang } from '../adapters/protocol/observation.js';
import type { Outcome } from '../adapters/session.js';
import type { Failure } from '../judging/failure.js';
import { failureOf } from '../judging/failure.js';
import type { Judge, Trial } from '../judging/judge.js';
import type { RunAll } from '../judging/known-outcomes.js';
import type { Learnt } from '../judging/learn-port.js';
import { firstJudge, learnPort } from '../judging/learn-port.js';
import { CONDITIONS, type ConditionId, conditionsMet } from './conditions.js';
import { Inquiry } from './inquiry.js';
import type { Moment } from './moment.js';
import { momentOf, subjectOf } from './moment.js';
import type { Problem } from './problem.js';
import type { Sign } from './sign.js';
import { textOfSign } from './sign.js';

/** A crash or a hang that has been looked into. Plain data, so that it can pass between processes. */
export interface Hazard {
  /** The kind of failure that its scenarios count under. */
  readonly kind: string;
  readonly problem: Problem;
  readonly fault: Fault;

  /** Undefined if the adapter dies with no call made. */
  readonly subject: string | undefined;
  /** All that has been so at the call each time, the conditions that its twins show among it. */
  readonly always: readonly string[];
  /** What it has cost so far, in crashes. */
  readonly cost: number;
  /** The call is one that the runner makes between scenarios. */
  readonly between: boolean;
}

export interface Batch<Item> {
  readonly group: Group;
  readonly trials: readonly Item[];
}

/** A hazard is gone round once it has cost this much. Until then, scenarios that survive it are still judged. */
const BEARABLE = 8;
const COST_OF_HANG = 4;
/** For faults that need earlier scenarios, which cannot be foreseen. Beyond it, nothing more is run. */
const BEARABLE_UNFORESEEN = 400;
/** How many refused scenarios get a fresh process. The first does not, so that the refusal is reported. */
const MOST_RETRIED = 600;
const MOST_RETRIED_IN_TASK = 20;
const IN_FLIGHT = 3;

/** Runs scenarios, looks into each new crash or hang at once, and from then on goes round it. */
export class Detours {
  hazards: readonly Hazard[] = [];
  readonly #judge: Judge;
  readonly #inquiry: Inquiry;
  #refusals = 0;
  #unforeseen = 0;
  #lastUnforeseen: Fault | undefined;

  constructor(judge: Judge, suite: SuiteName, hazards: readonly Hazard[] = []) {
    this.#judge = judge;
    this.#inquiry = new Inquiry(judge, suite);
    this.adopt(hazards);
  }

  /** Takes over what another process has found. */
  adopt(hazards: readonly Hazard[]): void {
    for (const hazard of hazards) {
      if (!this.hazards.some(({ kind }) => kind === hazard.kind)) this.#inquiry.add(structuredClone(hazard.problem));
      this.#keep(hazard);
    }
  }

  /** Keeps the adapter busy with later batches while earlier ones are compared, and hands outcomes over in order. */
  async run<Item extends Pick<Trial, 'scenario'>>(
    batches: AsyncIterable<Batch<Item>> | Iterable<Batch<Item>>,
    take: (trial: Item, outcome: Outcome) => void,
    landed?: () => void,
  ): Promise<void> {
    const { pool } = this.#judge;
    const send = async ({ group, trials }: Batch<Item>): Promise<Outcome[]> => {
      const avoided = trials.map(({ scenario }) => this.#avoiding(scenario));
      const outcomes = await pool.run(
        group,
        trials.flatMap(({ scenario }, at) => (avoided[at] ? [] : [scenario])),
      );
      let next = 0;
      return avoided.map((fault) => fault ?? outcomes[next++]);
    };
    const flying: [Batch<Item>, Promise<Outcome[]>][] = [];
    const land = async (): Promise<void> => {
      const [{ group, trials }, sent] = flying.shift() as (typeof flying)[number];
      let [outcomes, first] = [await sent, 0];
      for (let at = 0; at < trials.length; ) {
        const trial = trials[at] as Item;
        // Asked again, so that what is left out does not depend on how far ahead the adapter was.
        let outcome = this.#avoiding(trial.scenario) ?? outcomes[at - first];
        if (outcome && isFault(outcome) && !outcome.avoided) outcome = await this.#lookInto(trial.scenario, outcome);
        if (outcome || pool.ended) take(trials[at++] as Item, outcome);
        else [outcomes, first] = [await send({ group, trials: trials.slice(at) }), at];
      }
      landed?.();
    };
    for await (const batch of batches) {
      if (pool.ended) break;
      flying.push([batch, send(batch)]);
      await nextTurn();
      if (flying.length >= IN_FLIGHT) await land();
    }
    while (flying.length > 0) await land();
  }

  /** One outcome for each. Neighbours that can share a process go in one batch. */
  readonly runAll: RunAll = async (scenarios) => {
    const batches: { group: Group; trials: { scenario: Scenario }[] }[] = [];
    for (const scenario of scenarios) {
      const group = this.#judge.pool.groupOf(scenario);
      if (batches.at(-1)?.group !== group) batches.push({ group, trials: [] });
      batches.at(-1)?.trials.push({ scenario });
    }
    const outcomes: Outcome[] = [];
    await this.run(batches, (_, outcome) => outcomes.push(outcome));
    return outcomes;
  };

  #avoiding(scenario: Scenario): Fault | undefined {
    if (this.#unforeseen >= BEARABLE_UNFORESEEN) return { ...(this.#lastUnforeseen as Fault), avoided: true };
    for (const { kind, fault, subject, always, cost } of this.hazards) {
      if (cost < BEARABLE) continue;
      const meets = (index: number): boolean => {
        const moment = momentOf(this.#judge, scenario, index);
        return always.every((feature) =>
          isCondition(feature) ? CONDITIONS[feature].holds(moment) : placeFeaturesOf(moment).includes(feature),
        );
      };
      if (
        subject === undefined
          ? meets(-1)
          : scenario.calls.some((call, index) => subjectOf(call) === subject && meets(index))
      )
        return { ...fault, known: kind, avoided: true };
    }
    return undefined;
  }

  /** The fault, with its kind if it has one. Undefined if the scenario should run again. */
  async #lookInto(scenario: Scenario, fault: Fault): Promise<Outcome> {
    // A library that has few windows, and gets none back, can still be judged in one process after another.
    if (fault.kind === 'refusal')
      return this.#refusals++ === 0 ||
        this.#refusals > (this.#judge.pool.options.remembers ? MOST_RETRIED : MOST_RETRIED_IN_TASK)
        ? fault
        : this.#judge.pool.afresh([scenario], {});
    const judge = this.#judge;
    const cost = isHang(fault) ? COST_OF_HANG : 1;
    const explained = await this.#inquiry.explain(failureOf(judge, judge.trial(scenario), fault) as Failure);
    const [problem] = explained?.problems ?? [];
    if (!explained || !problem) {
      this.#unforeseen += cost === 1 ? 1 : BEARABLE_UNFORESEEN / 4;
      this.#lastUnforeseen = fault;
      return Object.assign(fault, { needsHistory: true });
    }
    const moment = momentOf(judge, explained.failure.scenario);
    const subject = moment.index < 0 ? undefined : subjectOf(moment.call);
    const kind = `hazard ${textOfSign(problem.signs[0] as Sign)} in ${subject}`;
    const old = this.hazards.find((hazard) => hazard.kind === kind);
    const smallest = momentOf(judge, problem.example.scenario);
    const before = old?.always ?? featuresOf(subjectOf(smallest.call) === subject ? smallest : moment);
    const between = subject !== undefined && !scenario.calls.includes(moment.call);
    const isNews = between && judge.pool.leaveOut(subject);
    const now = featuresOf(moment);
    this.#keep({
      kind,
      subject,
      problem: old?.problem ?? structuredClone(problem),
      fault: old?.fault ?? fault,
      always: before.filter((feature) => now.includes(feature)),
      cost: Math.min(BEARABLE, (old?.cost ?? 0) + cost),
      between: between || old?.between === true,
    });
    return isNews ? undefined : { ...fault, known: kind };
  }

  #keep(hazard: Hazard): void {
    const index = this.hazards.findIndex(({ kind }) => kind === hazard.kind);
    this.hazards = index < 0 ? [...this.hazards, hazard] : this.hazards.with(index, hazard);
    if (hazard.between) this.#judge.pool.leaveOut(hazard.subject as string);
  }
}

function featuresOf(moment: Moment): string[] {
  return [...conditionsMet(moment), ...placeFeaturesOf(moment)];
}

function isCondition(feature: string): feature is ConditionId {
  return Object.hasOwn(CONDITIONS, feature);
}

/** A crash may turn on a size or a place that no condition names. */
function placeFeaturesOf({ window, scenario }: Moment): string[] {
  const { rows, cols, y, x } = window ?? {};
  return [`rows ${rows}`, `columns ${cols}`, `y ${y}`, `x ${x}`, `terminal ${scenario.terminal}`];
}

/** Learns a port, going round what brings it down. */
export async function meetPort(
  pool: AdapterPool,
  profile: Profile,
  terminal = true,
  suite: SuiteName = 'clear',
): Promise<{ learnt: Learnt; detours: Detours }> {
  const judge = firstJudge(pool, profile);
  const first = new Detours(judge, suite);
  const learnt = await learnPort(judge, first.runAll, terminal, suite);
  return { learnt, detours: new Detours(learnt.judge, suite, first.hazards) };
}
