import type { Call } from '../../../oracle/call.js';
import { PLAIN } from '../../../oracle/cell.js';
import { letters } from '../../../oracle/scenario/sample-text.js';
import { scenarioOf } from '../../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { Size } from '../../../oracle/state.js';
import type { Premise } from './premise.js';
import { SMALL_WINDOW } from './premise.js';
import { drawn } from './terminal.js';

/** Moving and copying windows. */
export function historyPremises(screen: Size): Premise[] {
  const sub: WindowPlan = { name: 'sub', madeBy: 'derwin', parent: 'win', size: [2, 2] };
  const copy: WindowPlan = { name: 'copy', madeBy: 'dupwin', original: 'win', size: SMALL_WINDOW.size };
  const move: Call = ['mvwin', 'win', 0, 5];
  const ofMvwin = {
    call: 'mvwin',
    topic: 'mvwin',
    remedy: 'mvwin takes y, x on the screen.',
  };
  return [
    {
      ...ofMvwin,
      name: 'mvwin',
      scenario: scenarioOf([SMALL_WINDOW], [move]),
    },
    {
      ...ofMvwin,
      name: 'mvwin-shown',
      scenario: drawn(screen, PLAIN, [SMALL_WINDOW], move, ['touchwin', 'win'], ['wrefresh', 'win']),
    },
    {
      name: 'mvderwin',
      call: 'mvderwin',
      scenario: scenarioOf([SMALL_WINDOW, sub], [['mvderwin', 'sub', 1, 2]]),
      remedy: 'mvderwin takes y, x in the parent.',
    },
    {
      name: 'dupwin',
      call: 'dupwin',
      scenario: scenarioOf([SMALL_WINDOW, { ...copy, cells: letters(copy.size, undefined, 13) }], []),
      remedy: 'The arguments are the name of the copy, then that of the original.',
    },
  ];
}
