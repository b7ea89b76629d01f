import type { Call } from '../../oracle/call.js';
import type { ChoiceId } from '../../oracle/choices/choices.js';
import { useOf } from '../../oracle/clauses/use.js';
import { choiceOf } from '../../oracle/dialect.js';
import type { Routine } from '../../oracle/routines.js';
import { ACTIONS, actionOf, isRoutine } from '../../oracle/routines.js';
import type { State } from '../../oracle/state.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { Failure, RunOne } from '../judging/failure.js';
import { attempt } from '../judging/failure.js';
import type { Judge } from '../judging/judge.js';
import type { Learnt } from '../judging/learn-port.js';
import type { Premise } from '../judging/premises/premise.js';
import { holdsAfresh, runAfresh } from './afresh.js';
import type { Blame, Reading } from './blame.js';
import { blamedCall, readingOf, suspect } from './blame.js';
import type { Cause, Sign } from './cause.js';
import { accountsFor } from './cause.js';
import type { FailureKind, FailureLog } from './failure-log.js';
import { choiceLead, premiseLead } from './failure-log.js';
import { causeOfHistory } from './history.js';
import { causeOfDeviation } from './known-causes.js';
import { locate } from './locate.js';
import type { Clue } from './routine-causes.js';
import { causeOfBlame, groupClues } from './routine-causes.js';
import { SetUpCauses } from './set-up-causes.js';
import { conditionsMet } from './symptoms/conditions.js';
import { isInWindow } from './symptoms/of-call.js';
import type { Place } from './symptoms/of-cells.js';
import { placesMissed } from './symptoms/of-cells.js';
import { throughNewline } from './through.js';

/** The causes behind each lead, and for a lead that was looked into, what was found. */
export interface Diagnosis {
  readonly causes: ReadonlyMap<string, readonly Cause[]>;
  readonly located: ReadonlyMap<string, Blame>;
}

/** Beyond this many, a kind of failure is looked into only if no cause found so far could explain it. */
const MOST_LOCATED = 600;
const MOST_RETRIED = 5;

/** Finds the causes behind these leads, from the failures in the log. */
export function diagnose(learnt: Learnt, log: FailureLog, leads: ReadonlySet<string>): Promise<Diagnosis> {
  return new Inquiry(learnt, log).into(leads);
}

class Inquiry {
  readonly #learnt: Learnt;
  readonly #judge: Judge;
  readonly #log: FailureLog;
  readonly #causes = new Map<string, Cause[]>();
  readonly #located = new Map<string, Blame>();
  readonly #clues: Clue[] = [];
  readonly #setUp: SetUpCauses;
  readonly #afresh: RunOne;
  readonly #unrepeatable: [lead: string, failure: Failure][] = [];

  constructor(learnt: Learnt, log: FailureLog) {
    this.#learnt = learnt;
    this.#judge = learnt.judge;
    this.#log = log;
    this.#afresh = runAfresh(learnt.judge.pool);
    this.#setUp = new SetUpCauses(learnt, this.#run, this.#afresh);
  }

  /** In a second process, whose faults do not count against the adapter. */
  readonly #run: RunOne = async (scenario) => {
    const { pool } = this.#judge;
    return (await pool.run(pool.groupOf(scenario), [scenario], 'side'))[0];
  };

  async into(leads: ReadonlySet<string>): Promise<Diagnosis> {
    const judge = this.#judge;
    for (const premise of judge.broken)
      if (leads.has(premiseLead(premise))) await this.#ofPremise([premiseLead(premise)], premise);
    for (const choice of judge.deviations) if (leads.has(choiceLead(choice))) await this.#ofDeviation(choice);
    await this.#ofKinds([...this.#log.kinds].filter(([lead]) => leads.has(lead)));
    await this.#confirm(await groupClues(judge, this.#clues, this.#run));
    for (const [lead, { id, failure }] of this.#log.ofCasesAlone) {
      const example = suspect(failure);
      this.#assign([lead], { judge, example, calls: new Set([blamedCall(example)]), signs: [], caseId: id });
    }
    await this.#ofHistory();
    return { causes: this.#causes, located: this.#located };
  }

  #assign(leads: readonly string[], cause: Cause): void {
    for (const lead of leads) {
      const known = this.#causes.get(lead) ?? [];
      if (!known.includes(cause)) this.#causes.set(lead, [...known, cause]);
    }
  }

  async #ofPremise(leads: readonly string[], premise: Premise): Promise<void> {
    const check = this.#learnt.premises.find((one) => one.premise === premise);
    const viaClrtoeol =
      check?.state === 'broken' ? await throughNewline(this.#judge, check.failure, this.#run) : undefined;
    const blame = viaClrtoeol && (await locate(this.#judge, viaClrtoeol, this.#run));
    if (blame && !blame.premise) return this.#ofBlame(leads, blame, []);
    const cause = await this.#setUp.ofPremise(premise);
    if (cause.needsHistory) this.#ofNoCause(leads, cause.example);
    else this.#assign(leads, cause);
  }

  async #ofDeviation(choice: ChoiceId): Promise<void> {
    const leads = [choiceLead(choice)];
    const cause =
      this.#judge.broken.find(({ covers }) => covers === choice) ??
      (await causeOfDeviation(this.#learnt, choice, this.#run));
    if (!cause) return;
    if (!('example' in cause)) return this.#ofPremise(leads, cause);
    const [sign] = cause.signs;
    if (!sign) return this.#assign(leads, cause);
    for (const routine of this.#log.deviating.get(choice) ?? []) {
      const action = actionOf(routine as Routine);
      if (!choiceOf(choice).anyRoutine && action !== sign.action && ACTIONS[action].builtOn !== sign.action) continue;
      cause.calls.add(routine);
      if (cause.signs.every((known) => known.action !== action)) cause.signs.push({ ...sign, action });
    }
    this.#clues.push({ leads, sign, call: blamedCall(cause.example), blame: cause.example, places: [], cause });
  }

  async #ofKinds(kinds: [string, FailureKind][]): Promise<void> {
    const judge = this.#judge;
    const routinesOf = ({ smallest }: FailureKind): number => smallest.scenario.calls.filter(isRoutine).length;
    const guesses = new Map(kinds.map(([lead, kind]) => [lead, readingOf(judge, suspect(kind.smallest))]));
    const weight = ([lead, kind]: [string, FailureKind]): number =>
      Number(!lead.startsWith('case ')) * 1000 + routinesOf(kind) * 100 + (guesses.get(lead)?.conditions.length ?? 0);
    const verified: Reading[] = [];
    let located = 0;
    for (const [lead, kind] of kinds.sort((a, b) => weight(a) - weight(b))) {
      const { smallest, latest } = kind;
      const places = [...kind.places.values()];
      const guess = guesses.get(lead);
      const [premise] = judge.brokenUnder(smallest.scenario);
      const direct = routinesOf(kind) === 1 && isRoutine(smallest.scenario.calls.at(-1) as Call);
      if (!lead.startsWith('case ')) {
        if (direct && !premise && guess && verified.some((known) => isNarrower(guess, known))) {
          await this.#ofBlame([lead], suspect(smallest), places);
          continue;
        }
        if (located >= MOST_LOCATED && (await this.#presume(lead, smallest, premise))) continue;
      }
      // The latest is a second look, for a kind that hides two causes.
      for (const failure of latest === smallest || located >= MOST_LOCATED / 2 ? [smallest] : [smallest, latest]) {
        located++;
        const blame = await this.#locate(failure);
        if (!blame) {
          if (failure === smallest) this.#unrepeatable.push([lead, failure]);
          continue;
        }
        const reading = readingOf(judge, blame);
        const asGuessed = blame.blamed === failure.scenario.calls.length - 1;
        if (reading && direct && asGuessed) verified.push(reading);
        if (failure === smallest) this.#located.set(lead, blame);
        await this.#ofBlame([lead], blame, asGuessed ? places : []);
      }
    }
  }

  /** Puts a kind of failure down to a cause that it could have. False if there is none. */
  async #presume(lead: string, { scenario }: Failure, premise: Premise | undefined): Promise<boolean> {
    if (premise) await this.#ofPremise([lead], premise);
    const states = this.#judge.replay.states(scenario);
    const uses = scenario.calls.flatMap((call, index) =>
      isRoutine(call) ? [useOf(call, states[index] as State)] : [],
    );
    const met = uses.map((use) => ({ use, conditions: conditionsMet(use, scenario) }));
    const clue = premise
      ? undefined
      : this.#clues.find(({ sign }) =>
          met.some(({ use, conditions }) =>
            accountsFor({ signs: [sign] }, { ...sign, action: use.action, conditions }),
          ),
        );
    if (clue) this.#clues.push({ ...clue, leads: [lead], places: [] });
    return premise !== undefined || clue !== undefined;
  }

  /** Undefined if the failure does not happen again. */
  async #locate(failure: Failure): Promise<Blame | undefined> {
    const { outcome, scenario } = failure;
    if (isFault(outcome) && outcome.needsHistory) return undefined;
    // A time-out has been seen twice already, and each further look would cost another wait.
    if (this.#judge.pool.ended || (isFault(outcome) && outcome.kind === 'timeout')) return suspect(failure);
    const again = await attempt(this.#judge, scenario, this.#run);
    return again && locate(this.#judge, again, this.#run);
  }

  async #ofBlame(leads: readonly string[], blame: Blame, places: Place[][]): Promise<void> {
    const reading = readingOf(this.#judge, blame);
    if (blame.premise) return this.#ofPremise(leads, blame.premise);
    if (!reading) {
      const cause = await this.#setUp.ofBlame(blame);
      return cause ? this.#assign(leads, cause) : this.#ofNoCause(leads, blame);
    }
    const { use, conditions } = reading;
    for (const symptom of reading.symptoms) {
      const own = symptom !== 'missed' ? [] : places.length > 0 ? places : placesMissed(use, blame.differences);
      this.#clues.push({
        leads,
        sign: { action: use.action, symptom, conditions, inWindow: isInWindow(symptom, blame) },
        call: blamedCall(blame),
        blame,
        places: own,
      });
    }
  }

  /** An example may fail only because of what earlier scenarios left behind, so each runs in a fresh process. */
  async #confirm(groups: ReadonlyMap<Cause, readonly Clue[]>): Promise<void> {
    const confirmed: Cause[] = [];
    for (const cause of groups.keys())
      if (cause.choice || (await holdsAfresh(cause.judge, cause.example, this.#afresh))) confirmed.push(cause);
    for (const [cause, clues] of groups) {
      const leads = clues.flatMap((clue) => clue.leads);
      const sound = confirmed.includes(cause) ? cause : await this.#blameAgain(clues, confirmed);
      if (sound) this.#assign(leads, (!sound.choice && this.#setUp.underlying(sound.example)) || sound);
    }
  }

  /** Lays the blame in fresh processes. Undefined if it falls on no routine. A new cause joins `confirmed`. */
  async #blameAgain(clues: readonly Clue[], confirmed: Cause[]): Promise<Cause | undefined> {
    const judge = this.#judge;
    for (const clue of clues.slice(0, MOST_RETRIED)) {
      const again = await attempt(judge, clue.blame.scenario, this.#afresh);
      if (!again) continue;
      const blame = await locate(judge, again, this.#afresh);
      const [symptom] = readingOf(judge, blame)?.symptoms ?? [];
      if (!symptom)
        return void (await this.#ofBlame(
          clues.flatMap(({ leads }) => leads),
          blame,
          [],
        ));
      const fresh = await causeOfBlame(judge, blame, symptom, this.#afresh);
      const known = confirmed.find((cause) => accountsFor(cause, fresh.signs[0] as Sign));
      if (!known) confirmed.push(fresh);
      return known ?? fresh;
    }
    for (const clue of clues) this.#ofNoCause(clue.leads, clue.blame);
    return undefined;
  }

  #ofNoCause(leads: readonly string[], failure: Failure): void {
    for (const lead of leads) this.#unrepeatable.push([lead, failure]);
  }

  /** Failures that do not happen again have had no control. Those that no known cause can account for are one. */
  async #ofHistory(): Promise<void> {
    const left: [lead: string, failure: Failure][] = [];
    for (const [lead, failure] of this.#unrepeatable) {
      // The calls that put stdscr back between scenarios are set-up calls too, and a broken one leaves things behind.
      const [premise] = isFault(failure.outcome) ? [] : this.#judge.brokenUnder(failure.scenario);
      const known = premise ? await this.#setUp.ofPremise(premise) : this.#setUp.underlying(failure, true);
      if (known && !known.needsHistory) this.#assign([lead], known);
      else left.push([lead, failure]);
    }
    const cause = causeOfHistory(
      this.#judge,
      left.map(([, failure]) => failure),
    );
    if (cause)
      this.#assign(
        left.map(([lead]) => lead),
        cause,
      );
  }
}

/** Whether this is what has been verified already, with more conditions met. */
function isNarrower(guess: Reading, known: Reading): boolean {
  return (
    guess.use.call[0] === known.use.call[0] &&
    String(guess.symptoms) === String(known.symptoms) &&
    known.conditions.every((condition) => guess.conditions.includes(condition))
  );
}
