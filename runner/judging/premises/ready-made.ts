import { letters } from '../../../oracle/scenario/sample-text.js';
import { scenarioOf } from '../../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { Size } from '../../../oracle/state.js';
import type { ReadyMade } from '../../adapters/protocol/messages.js';
import type { Premise } from './premise.js';

/** A port's ready-made windows hold text of their own: all get different letters at once. */
export function readyMadePremises(windows: readonly ReadyMade[], screen: Size): Premise[] {
  if (windows.length === 0) return [];
  const plans = windows.map(
    ({ size, at }, nth): WindowPlan => ({
      name: `win${nth + 1}`,
      madeBy: 'newwin',
      size,
      at,
      cells: letters(size, undefined, nth + 1),
    }),
  );
  return [
    {
      name: 'ready-made-windows',
      call: 'put',
      scenario: scenarioOf([{ name: 'stdscr', madeBy: 'initscr', size: screen }, ...plans], [], { screen }),
      remedy: 'Each of the hello\'s "windows" must have the size given, and cells of its own.',
    },
  ];
}
