import { isCreation } from '../../../oracle/call.js';
import { isAscii } from '../../../oracle/cell.js';
import { isRoutine, ROUTINES, routinesOf } from '../../../oracle/routines.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import type { Capabilities } from '../../adapters/capabilities.js';
import { ANY_SCREEN } from '../../adapters/capabilities.js';
import type { Group } from '../../adapters/groups.js';
import { isFault } from '../../adapters/protocol/observation.js';
import type { Outcome } from '../../adapters/session.js';
import type { FailureLog, Sighting } from '../../diagnosis/failure-log.js';
import { blockedSighting, premiseLead } from '../../diagnosis/failure-log.js';
import { Fingerprint } from '../../diagnosis/fingerprint.js';
import type { Exercised } from '../../judging/coverage.js';
import { Coverage } from '../../judging/coverage.js';
import type { Judge, Trial } from '../../judging/judge.js';
import type { Batch } from '../../judging/pipeline.js';
import { pipeline } from '../../judging/pipeline.js';
import { isUnrunnable } from '../../judging/premises/premise.js';
import { outgrowsScreen } from '../../judging/small-screen.js';
import { Palette } from '../../scenarios/palette.js';
import type { Family } from '../../scenarios/sweep/family.js';
import { blankResult, skipped, unrun } from '../result.js';
import type { Result } from '../schema.js';
import type { Draft } from '../settle.js';

interface SweepTrial extends Trial {
  readonly exercised: Exercised;
  /** Its place among the family's scenarios. */
  readonly index: number;
}

const BATCH = 200;
/** One scenario in this many goes into the family's digest, with their number. */
const SAMPLED = 61;
const NOT_JUDGED = blockedSighting([]);

/** `progress` hears how many scenarios have been compared. */
export function runFamily(
  judge: Judge,
  family: Family,
  log: FailureLog,
  progress?: (compared: number) => void,
): Promise<Draft> {
  if (!family.profiles || family.profiles.includes(judge.profile))
    return new FamilyRun(judge, family, log).run(progress);
  const reason = `The profile ${judge.profile} does not require ${family.needs.at(-1)}.`;
  return Promise.resolve({ result: { ...blankResult(family.id), title: family.bounds, reason }, sightings: new Map() });
}

class FamilyRun {
  readonly #judge: Judge;
  readonly #family: Family;
  readonly #log: FailureLog;
  readonly #coverage: Coverage;
  readonly #digest = new Fingerprint();
  readonly #sightings = new Map<number, Sighting>();
  /** What has brought the adapter down is not tried again, as each time costs two restarts. With the lead of its failure. */
  readonly #fatal = new Map<string, string>();
  /** The screens and terminals that the adapter refused. */
  readonly #lacking = new Set<string>();

  constructor(judge: Judge, family: Family, log: FailureLog) {
    this.#judge = judge;
    this.#family = family;
    this.#log = log;
    this.#coverage = new Coverage(judge);
  }

  async run(progress: ((compared: number) => void) | undefined): Promise<Draft> {
    const { pool } = this.#judge;
    const fingerprint = new Fingerprint();
    let [scenarios, failing] = [0, 0];
    const take = (trial: SweepTrial, outcome: Outcome): void => {
      if (this.#isSpared(trial.scenario, trial.index)) return;
      if (!outcome) return void this.#sightings.set(trial.index, NOT_JUDGED);
      scenarios++;
      this.#coverage.count(trial.exercised);
      const sighting = this.#log.note(trial, outcome);
      if (!sighting) return;
      this.#sightings.set(trial.index, sighting);
      const [lead] = sighting.failing;
      if (lead === undefined) return;
      failing++;
      fingerprint.addText(JSON.stringify([trial.index, sighting.wrong]));
      if (isFault(outcome)) this.#fatal.set(suspectOf(trial.scenario), lead);
    };
    await pipeline(
      pool,
      this.#batches(),
      async (trials, outcomes) => {
        for (let i = 0; i < trials.length; i++) take(trials[i] as SweepTrial, outcomes[i]);
        progress?.(scenarios);
      },
      (faulty, later) => [suspectOf(later), kindOfSetUp(later)].includes(suspectOf(faulty)),
    );

    const blank = { ...blankResult(this.#family.id), title: this.#family.bounds };
    const totals = this.#coverage.totals();
    const result: Result = {
      ...blank,
      scenarios,
      routines: ROUTINES.filter((routine) => totals.some((total) => total.routine === routine)),
      clauses: [...new Set(totals.map(({ clause }) => clause))].sort(),
      ...(this.#lacking.size > 0 && { needs: [...this.#lacking].sort() }),
      ...(failing > 0 && { failing, fingerprint: `${fingerprint}` }),
    };
    const sightings = this.#sightings;
    if (pool.ended) return { result: unrun(result), sightings };
    if (totals.length > 0 || [...sightings.values()].some((one) => one.failing.length > 0))
      return { result: { ...result, verdict: 'pass' }, digest: `${this.#digest}`, sightings };
    const needs = [...this.#family.needs.filter((need) => !pool.capabilities.has(need)), ...this.#lacking];
    return {
      result: skipped(
        blank,
        needs.length > 0
          ? [...new Set(needs)]
          : routinesOf(this.#family.suite ?? 'clear').filter((routine) => !pool.capabilities.has(routine)),
      ),
      sightings: new Map(),
    };
  }

  /** Whether a scenario is left out for fear of a crash. If so it is noted as blocked. */
  #isSpared(scenario: Scenario, index: number): boolean {
    const lead =
      this.#fatal.size > 0
        ? (this.#fatal.get(suspectOf(scenario)) ?? this.#fatal.get(kindOfSetUp(scenario)))
        : undefined;
    if (lead !== undefined) this.#sightings.set(index, blockedSighting([lead]));
    return lead !== undefined;
  }

  /** If so, the result says what it lacks. */
  #isTooLarge(scenario: Scenario): boolean {
    const outgrows = outgrowsScreen(this.#judge.pool, scenario);
    if (outgrows) this.#lacking.add(ANY_SCREEN);
    return outgrows;
  }

  /** The family's scenarios that the adapter can run and the oracle can judge. */
  async *#batches(): AsyncGenerator<Batch<SweepTrial>> {
    const judge = this.#judge;
    const { pool } = judge;
    const guarded = judge.broken.some(isUnrunnable);
    let group: Group | undefined;
    let capabilities: Capabilities | string = pool.capabilities;
    let trials: SweepTrial[] = [];
    let [weight, index] = [0, -1];
    for (const scenario of this.#family.scenarios({
      pool,
      capabilities: pool.capabilities,
      palette: new Palette(pool.capabilities),
      profile: judge.profile,
    })) {
      if (++index % SAMPLED === 0) this.#digest.addText(JSON.stringify(scenario));
      const own = pool.groupOf(scenario);
      if (own !== group || weight >= BATCH) {
        if (group && trials.length > 0) yield { group, trials };
        [trials, weight] = [[], 0];
        if (own !== group) capabilities = await this.#capabilitiesIn(own);
        group = own;
      }
      const trial =
        typeof capabilities === 'string' || capabilities.missingFor(scenario).length > 0 || this.#isTooLarge(scenario)
          ? undefined
          : judge.trial(scenario);
      const unrunnable = trial && guarded ? judge.brokenUnder(scenario).filter(isUnrunnable) : [];
      if (!trial || trial.expected.undecided) this.#sightings.set(index, NOT_JUDGED);
      else if (unrunnable.length > 0) this.#sightings.set(index, blockedSighting(unrunnable.map(premiseLead)));
      else if (!this.#isSpared(scenario, index)) {
        const { stated, expected, consulted } = trial;
        trials.push({ scenario, stated, expected, consulted, exercised: this.#coverage.of(scenario), index });
        weight += 1 + (scenario.calls.length >> 5);
      }
    }
    this.#digest.addText(`${index}`);
    if (group && trials.length > 0) yield { group, trials };
  }

  async #capabilitiesIn(group: Group): Promise<Capabilities | string> {
    const { pool } = this.#judge;
    const possible =
      (pool.anyScreen || String(group.screen) === String(pool.usualScreen)) &&
      (!group.terminal || pool.capabilities.has('terminal'));
    const capabilities = possible ? await pool.capabilitiesFor(group) : '';
    if (typeof capabilities === 'string' && capabilities) this.#lacking.add(capabilities);
    return capabilities;
  }
}

/** The last routine called or, where there is none, the kind of set-up. */
function suspectOf(scenario: Scenario): string {
  return scenario.calls.findLast(isRoutine)?.[0] ?? kindOfSetUp(scenario);
}

function kindOfSetUp({ calls, setUp }: Scenario): string {
  const creations = calls.filter(isCreation);
  return `${creations.map(([name]) => name)} ${isAscii(calls.slice(0, setUp).join())}`;
}
