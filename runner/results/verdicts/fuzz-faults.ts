import type { Call } from '../../../oracle/call.js';
import { isAscii } from '../../../oracle/cell.js';
import { useOf } from '../../../oracle/clauses/use.js';
import { isRoutine, routineOf } from '../../../oracle/routines.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { prefixOf } from '../../../oracle/scenario/scenario.js';
import type { State } from '../../../oracle/state.js';
import { isFault } from '../../adapters/protocol/observation.js';
import type { Blame } from '../../diagnosis/blame.js';
import { phraseOf } from '../../diagnosis/circumstances.js';
import { sentence } from '../../diagnosis/sentence.js';
import type { ConditionId } from '../../diagnosis/symptoms/conditions.js';
import { conditionsMet } from '../../diagnosis/symptoms/conditions.js';
import type { Judge } from '../../judging/judge.js';

/** After this many faults a call is left out: each costs several restarts. */
const MOST_FAULTS = 5;

interface FaultsOfCall {
  readonly count: number;
  /** Those that the call has met every time. */
  readonly conditions: readonly ConditionId[];
}

/** By call, how it has brought the adapter down. */
export type FuzzFaults = ReadonlyMap<string, FaultsOfCall>;

function nameOf(call: Call): string {
  if (isRoutine(call)) return `${routineOf(call[0])}${call[1] === null ? '(NULL)' : ''}`;
  return isAscii(call.join()) ? call[0] : `${call[0]} with non-ASCII text`;
}

function conditionsAt(judge: Judge, scenario: Scenario, index: number): ConditionId[] {
  const call = scenario.calls[index] as Call;
  const before = judge.replay.states(scenario)[index] as State;
  if (isRoutine(call)) return conditionsMet(useOf(call, before), scenario);
  const window = before.windows.find(({ name }) => name === call[1]);
  return window ? conditionsMet(useOf(['werase', window.name], before), prefixOf(scenario, index)) : [];
}

function together(a: FaultsOfCall, b: FaultsOfCall, count: number): FaultsOfCall {
  return { count, conditions: a.conditions.filter((id) => b.conditions.includes(id)) };
}

/** With one more fault. A time-out costs so much that its call is left out at once, and wholly. */
export function withFault(faults: FuzzFaults, judge: Judge, { scenario, blamed, outcome }: Blame): FuzzFaults {
  const call = scenario.calls[blamed];
  if (!call) return faults;
  const seen =
    isFault(outcome) && outcome.kind === 'timeout'
      ? { count: MOST_FAULTS, conditions: [] }
      : { count: 1, conditions: conditionsAt(judge, scenario, blamed) };
  const known = faults.get(nameOf(call));
  return new Map(faults).set(nameOf(call), known ? together(known, seen, known.count + seen.count) : seen);
}

/** Of two stretches of fuzzing, the later of which may have started from the earlier's. */
export function joinedFaults(before: FuzzFaults, after: FuzzFaults): FuzzFaults {
  const faults = new Map(before);
  for (const [call, seen] of after) {
    const known = faults.get(call) ?? seen;
    faults.set(call, together(known, seen, Math.max(known.count, seen.count)));
  }
  return faults;
}

/** Whether a scenario makes a call as it has kept bringing the adapter down. */
export function isRetired(faults: FuzzFaults, judge: Judge, scenario: Scenario): boolean {
  if (faults.size === 0) return false;
  return scenario.calls.some((call, index) => {
    const known = faults.get(nameOf(call));
    if (!known || known.count < MOST_FAULTS) return false;
    const met = conditionsAt(judge, scenario, index);
    return known.conditions.every((id) => met.includes(id));
  });
}

export function faultWarnings(faults: FuzzFaults): string[] {
  return [...faults]
    .filter(([, { count }]) => count >= MOST_FAULTS)
    .map(([call, { conditions }]) => {
      const where = phraseOf(conditions);
      const which = where ? 'call it so' : 'call it';
      return sentence(`${where}${call} kept bringing the adapter down, so later scenarios that ${which} were left out`);
    });
}
