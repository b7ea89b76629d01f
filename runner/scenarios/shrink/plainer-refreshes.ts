import { isRoutine } from '../../../oracle/routines.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { followedBy, withCalls } from '../../../oracle/scenario/scenario.js';

/** The scenario with a plain wrefresh at its end, in place of a last call that draws in another way. */
export function* plainerRefreshes(scenario: Scenario): Generator<Scenario> {
  const { calls, terminal } = scenario;
  const last = calls.at(-1);
  if (!terminal || !last || isRoutine(last)) return;
  const isDoupdate = last[0] === 'doupdate';
  const index = calls.findLastIndex((call) =>
    isDoupdate ? call[0] === 'wnoutrefresh' : call[0] === 'immedok' && call[1] === last[1],
  );
  const window = calls[index]?.[1];
  if (typeof window !== 'string' || last[0] === 'wrefresh') return;
  const rest = withCalls(scenario, (call, i) => (i === index || (isDoupdate && i === calls.length - 1) ? [] : [call]));
  yield followedBy(rest, ['wrefresh', window]);
}
