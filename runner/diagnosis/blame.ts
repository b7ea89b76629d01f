import type { Call, RoutineCall } from '../../oracle/call.js';
import type { ChoiceId } from '../../oracle/choices/choices.js';
import type { ClauseId } from '../../oracle/clauses/clauses.js';
import { clauseBrokenBy } from '../../oracle/clauses/clauses.js';
import { useOf } from '../../oracle/clauses/use.js';
import { clauseOf } from '../../oracle/dialect.js';
import { ACTIONS, actionOf, isRoutine, routineOf, targetOf } from '../../oracle/routines.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import { prefixOf } from '../../oracle/scenario/scenario.js';
import { type State, windowOf } from '../../oracle/state.js';
import { type Fault, isFault, type Observation } from '../adapters/protocol/observation.js';
import type { Outcome } from '../adapters/session.js';
import type { Judge, Judgement, Trial } from '../judging/judge.js';
import { laterSymptomOf, symptomOf } from './symptom.js';

export type RunOne = (scenario: Scenario) => Promise<Outcome>;

/** A scenario that went wrong, and how. */
export interface Failure extends Judgement {
  readonly scenario: Scenario;
  readonly outcome: Observation | Fault;
}

/** A failure cut back to the call at which it starts. */
export interface Located extends Failure {
  /** The index of the call to blame; -1 if the blank screen is already wrong. */
  readonly blamed: number;
  readonly routine: string;
  /** Undefined where a set-up call is to blame. */
  readonly clause: ClauseId | undefined;
  readonly choice?: ChoiceId | undefined;
}

/** Undefined if the trial passed or was not run. */
export function failureOf(judge: Judge, trial: Trial, outcome: Outcome): Failure | undefined {
  if (!outcome) return undefined;
  const { scenario, expected } = trial;
  if (isFault(outcome)) return { scenario, outcome, expected, differences: [] };
  const judgement = judge.judge(trial, outcome);
  return judgement.differences.length > 0 ? { scenario, outcome, ...judgement } : undefined;
}

/** Finds the call to blame by running prefixes, since looking in the middle of a scenario would disturb it. */
export async function locate(judge: Judge, failure: Failure, run: RunOne): Promise<Located> {
  const { scenario } = failure;
  let [good, bad, first] = [-1, scenario.calls.length, failure];
  const likely = [bad - 1, scenario.setUp];
  while (bad - good > 1) {
    const length = likely.find((guess) => guess > good && guess < bad) ?? (good + bad) >> 1;
    const found = await attempt(judge, prefixOf(scenario, length), run);
    if (found) [bad, first] = [length, found];
    else good = length;
  }
  const last = first.scenario.calls.at(-1);
  if (!last || onlyTheCaseDisagrees(judge, first)) return guess(judge, first);
  if (isRoutine(last)) return blame(judge, first, (await eraseThatKeptWrap(judge, first.scenario, run)) ?? bad - 1);
  return blame(
    judge,
    first,
    first.scenario.calls.some(isRoutine) ? await culpritAmongClears(judge, first.scenario, run) : bad - 1,
  );
}

/** Blames the last routine called, without running anything. */
export function guess(judge: Judge, failure: Failure): Located {
  return blame(judge, failure, lastClear(failure.scenario));
}

function lastClear({ calls }: Scenario): number {
  const index = calls.findLastIndex(isRoutine);
  return index < 0 ? calls.length - 1 : index;
}

function onlyTheCaseDisagrees(judge: Judge, { scenario, outcome }: Failure): boolean {
  return !isFault(outcome) && !failureOf(judge, judge.trial(scenario), outcome);
}

export async function attempt(judge: Judge, scenario: Scenario, run: RunOne): Promise<Failure | undefined> {
  return failureOf(judge, judge.trial(scenario), await run(scenario));
}

/** The last call shows the failure, but is no routine. It is to blame only if it fails without any routine too. */
async function culpritAmongClears(judge: Judge, scenario: Scenario, run: RunOne): Promise<number> {
  const states = [...judge.replay.states(scenario)];
  const failsKeeping = async (kept: number): Promise<boolean> => {
    const calls = scenario.calls.flatMap((call, i) =>
      i === kept || !isRoutine(call) ? [call] : cursorMoveOf(call, states[i + 1] as State),
    );
    return (await attempt(judge, { ...scenario, calls }, run)) !== undefined;
  };
  if (await failsKeeping(-1)) return scenario.calls.length - 1;
  const clears = scenario.calls.flatMap((call, i) => (isRoutine(call) ? [i] : [])).reverse();
  if (clears.length > 1) for (const index of clears) if (await failsKeeping(index)) return index;
  return clears[0] as number;
}

/** An erase that leaves a wrap pending shows only in a later routine, and a wmove to where the cursor is hides it. */
async function eraseThatKeptWrap(judge: Judge, scenario: Scenario, run: RunOne): Promise<number | undefined> {
  const states = [...judge.replay.states(scenario)];
  for (const [index, call] of scenario.calls.slice(0, -1).entries()) {
    const [move] = isRoutine(call) ? cursorMoveOf(call, states[index + 1] as State) : [];
    if (!move || windowOf(states[index] as State, move[1] as string).wrap === 'none') continue;
    if (!(await attempt(judge, { ...scenario, calls: scenario.calls.toSpliced(index + 1, 0, move) }, run)))
      return index;
  }
  return undefined;
}

/** What stands in for a routine, so that later calls start from the same place. */
function cursorMoveOf(call: RoutineCall, after: State): Call[] {
  const name = targetOf(call);
  if (name === null || name === 'curscr' || !ACTIONS[actionOf(call[0])].homes) return [];
  const { y, x, cols } = windowOf(after, name);
  return x < cols ? [['wmove', name, y, x]] : [];
}

function blame(judge: Judge, failure: Failure, blamed: number): Located {
  const { scenario, outcome, differences } = failure;
  const call = scenario.calls[blamed];
  const [choice] = isFault(outcome) ? [] : judge.deviationsIn(scenario, outcome);
  const routine = call && isRoutine(call) ? routineOf(call[0]) : (call?.[0] ?? 'put');
  if (choice) return { ...failure, blamed, routine, choice, clause: clauseOf(judge.dialect, choice) };
  if (!call || !isRoutine(call)) return { ...failure, blamed, routine, clause: undefined };

  const before = judge.replay.states(scenario)[blamed] as State;
  const use = useOf(call, before);
  const last = scenario.calls.at(-1) as Call;
  const ranges = `${use.action}-blanks` as const;
  if (isFault(outcome))
    return {
      ...failure,
      blamed,
      routine,
      clause: call[1] === null && judge.profile === 'ncurses' ? 'null-window' : ranges,
    };
  const symptom =
    blamed === scenario.calls.length - 1
      ? symptomOf(use, differences)
      : laterSymptomOf(call, before, last[0], differences);
  return { ...failure, blamed, routine, clause: clauseBrokenBy(symptom, use, judge.profile) };
}
