import type { Call } from '../../oracle/call.js';
import { halvesArePaired } from '../../oracle/refresh.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import { putsOfLine } from '../../oracle/scenario/set-up.js';
import type { State } from '../../oracle/state.js';
import { cellsOf, windowOf } from '../../oracle/state.js';
import { isFault } from '../adapters/protocol/observation.js';
import { compare } from '../judging/compare.js';
import { placeOf } from '../judging/difference.js';
import type { RunOne } from '../judging/failure.js';
import { failureOf } from '../judging/failure.js';
import type { Judge } from '../judging/judge.js';
import { standingAlone } from '../scenarios/shrink/plainer-windows.js';
import { withCalls } from '../scenarios/shrink/simpler.js';
import type { Blame } from './blame.js';
import { RESHAPING_CALLS } from './circumstances.js';
import { isDecided } from './shrink.js';

const MARKING_CALLS: readonly string[] = ['touchwin', 'untouchwin', 'clearok'];

/** Moves the blame from the set-up call that shows a fault to an earlier one, if all is right without that. */
export async function withEarlierBlamed(judge: Judge, blame: Blame, run: RunOne): Promise<Blame> {
  const { scenario, expected, differences, blamed } = blame;
  if (isFault(blame.outcome) && blame.outcome.kind !== 'crash') return blame;
  const wrong = new Set(differences.map(placeOf));
  const earlier = [...scenario.calls.entries()].slice(0, Math.max(0, blamed)).reverse();
  const suspects = [
    ...earlier.filter(([, [name]]) => RESHAPING_CALLS.includes(name)),
    ...earlier.filter(([, [name]]) => !isFault(blame.outcome) && MARKING_CALLS.includes(name)),
  ];
  for (const [index, [name]] of suspects) {
    const control = without(scenario, index, judge.replay.states(scenario)[index + 1] as State);
    if (!control || !isDecided(judge, control) || (await judge.pool.missingFor(control)).length > 0) continue;
    const outcome = await run(control);
    if (!outcome || isFault(outcome)) continue;
    // The oracle does not say what put marks, so a stand-in for touchwin must show what the scenario itself should.
    const isRight =
      name === 'touchwin'
        ? !compare(expected, outcome).some((one) => wrong.has(placeOf(one)))
        : !failureOf(judge, judge.trial(control), outcome);
    if (isRight) return { ...blame, blamed: index };
  }
  return blame;
}

/** The scenario without one call, and where it can be, with the same state reached in another way. */
function without(scenario: Scenario, index: number, after: State): Scenario | undefined {
  const [name, target] = scenario.calls[index] as Call;
  if (target === 'curscr') return undefined;
  const window = windowOf(after, target as string);
  const instead = (calls: Call[]): Scenario => withCalls(scenario, (call, i) => (i === index ? calls : [call]));
  if (name === 'dupwin') return standingAlone(scenario, after, window);
  // What is asked of a window that is not refreshed afterwards is no reason for another refresh to go wrong.
  const isShown = scenario.calls.slice(index).some((call) => call[0].endsWith('refresh') && call[1] === target);
  if (RESHAPING_CALLS.includes(name) || !isShown) return instead([]);
  if (name !== 'touchwin') return undefined;
  const lines = cellsOf(after, window.name);
  if (!lines.every((line) => halvesArePaired(line) && line.every(({ part }) => part !== 'open'))) return undefined;
  const rewritten = lines.flatMap((line, y): Call[] => [
    ['put', window.name, y, 0, '?'.repeat(window.cols), 0, 0],
    ...putsOfLine(window.name, y, 0, line),
  ]);
  return instead([...rewritten, ['wmove', window.name, window.y, window.x]]);
}
