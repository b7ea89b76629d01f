import { leavesRegion } from '../../oracle/blanks/add.js';
import type { Call } from '../../oracle/call.js';
import { isPlain } from '../../oracle/cell.js';
import { isOutside, useOf } from '../../oracle/clauses/use.js';
import { actionOf, isRoutine, routineCall, targetOf } from '../../oracle/routines.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import { followedBy, prefixOf } from '../../oracle/scenario/scenario.js';
import type { State } from '../../oracle/state.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { Difference } from '../judging/difference.js';
import type { Failure, RunOne } from '../judging/failure.js';
import { attempt } from '../judging/failure.js';
import type { Judge } from '../judging/judge.js';

/**
 * For a scenario that ends in addch: the same with each call that libraries make addch of, or make of it. Where one of
 * those is wrong in the same places, there is one fault, and it goes by that call's name.
 */
export function inPlaceOfAddch(judge: Judge, scenario: Scenario): Scenario[] {
  const last = scenario.calls.at(-1);
  if (!last || !isRoutine(last) || actionOf(last[0]) !== 'addch') return [];
  const use = useOf(last, judge.replay.states(scenario).at(-2) as State);
  const { window, given } = use;
  if (!window || isOutside(use)) return [];
  const { name } = window;
  const { text } = given.character;
  const move: Call[] = given.at ? [['wmove', name, ...given.at]] : [];
  const instead = (call: Call): Scenario => followedBy(prefixOf(scenario, scenario.calls.length - 1), ...move, call);
  const written = text !== '\t' && isPlain(given.character) ? [instead(['waddstr', name, text])] : [];
  return [
    ...written.filter((one) => judge.brokenUnder(one).length > judge.brokenUnder(scenario).length),
    ...(text === '\n' || text === '\t' ? [instead(['wclrtoeol', name])] : []),
    ...(window.scrollok && leavesRegion(window, given) ? [instead(routineCall('wscrl', name))] : []),
  ].filter((one) => judge.pool.capabilities.missingFor(one).length === 0 && !judge.trial(one).expected.undecided);
}

/** Libraries make a newline with clrtoeol. Where that routine alone leaves the same wrong cells or crashes too, the fault is its. */
export async function throughNewline(
  judge: Judge,
  { scenario, outcome, differences }: Failure,
  run: RunOne,
): Promise<Failure | undefined> {
  const last = scenario.calls.at(-1);
  if (
    last?.[0] !== 'waddstr' ||
    !last[2].includes('\n') ||
    differences.some(({ what }) => what !== 'cell' && what !== 'touched')
  )
    return undefined;
  const routine = routineCall(judge.pool.capabilities.has('wclrtoeol') ? 'wclrtoeol' : 'clrtoeol', last[1]);
  if (!judge.pool.capabilities.canMake(routine) || targetOf(routine) !== last[1]) return undefined;
  const text = last[2].slice(0, last[2].indexOf('\n'));
  const found = await attempt(
    judge,
    followedBy(prefixOf(scenario, scenario.calls.length - 1), ['waddstr', last[1], text], routine),
    run,
  );
  if (isFault(outcome)) return found && isFault(found.outcome) ? found : undefined;
  const cellsIn = (all: readonly Difference[]): string => JSON.stringify(all.filter(({ what }) => what === 'cell'));
  return found && cellsIn(found.differences) === cellsIn(differences) && cellsIn(differences) !== '[]'
    ? found
    : undefined;
}
