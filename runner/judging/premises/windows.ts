import type { Call } from '../../../oracle/call.js';
import { isCreation } from '../../../oracle/call.js';
import { letters } from '../../../oracle/scenario/sample-text.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { scenarioOf } from '../../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { Size } from '../../../oracle/state.js';
import type { Capabilities } from '../../adapters/capabilities.js';
import type { Difference } from '../difference.js';
import type { Premise } from './premise.js';
import { ofKind, onStdscr, SMALL_PAD, SMALL_WINDOW, turningOn } from './premise.js';
import { readyMadePremises } from './ready-made.js';

/** Whether nothing has moved this window's cursor since it was made. */
function isUnmoved(difference: Difference, { calls }: Scenario): boolean {
  return (
    difference.what === 'cursor' &&
    difference.window !== 'stdscr' &&
    !calls.some((call) => call[0] === 'wmove' && call[1] === difference.window)
  );
}

/** Making windows, and the marks on their lines. */
export function windowPremises(screen: Size, { readyMade }: Capabilities): Premise[] {
  const inside = (parent: WindowPlan, madeBy: 'subwin' | 'derwin' | 'subpad', remedy: string): Premise[] => {
    const sub: WindowPlan = { name: 'sub', madeBy, parent: 'win', at: [2, 0], size: [1, 2] };
    const common = {
      call: madeBy,
      topic: 'subwindows',
      remedy,
    } as const;
    const both = (name: string, holder: WindowPlan): Premise[] => [
      {
        ...common,

        name,
        scenario: scenarioOf([holder, sub], []),
      },
      {
        ...common,

        name: `${name}-writes`,
        scenario: scenarioOf(
          [
            { ...holder, cells: undefined },
            { ...sub, cells: letters([1, 2]) },
          ],
          [],
        ),
      },
    ];
    return [...both(madeBy, { ...parent, at: undefined }), ...(parent.at ? both(`${madeBy}-offset`, parent) : [])];
  };
  const blank: WindowPlan = { name: 'win', madeBy: 'newwin', size: [2, 5] };
  const write: Call[] = [
    ['wmove', 'stdscr', 1, 0],
    ['waddstr', 'stdscr', 'X'],
  ];
  const marks = { observes: 'touched', spoils: ofKind('touched') };
  return [
    {
      name: 'newwin-cursor',
      call: 'newwin',
      scenario: scenarioOf([blank], []),
      spoils: isUnmoved,
    },
    {
      name: 'newwin',
      call: 'newwin',
      scenario: scenarioOf([SMALL_WINDOW], []),
      remedy: 'The arguments are the name, rows, columns, y and x.',
    },
    {
      name: 'newwin-blank',
      call: 'newwin',
      scenario: scenarioOf([{ ...blank, cursor: [0, 1] }], []),
      remedy: "Delete a request's windows after it: names are used again.",
    },
    ...readyMadePremises(readyMade, screen),
    {
      name: 'newpad',
      call: 'newpad',
      scenario: scenarioOf([SMALL_PAD], []),
      remedy: 'The arguments are the name, rows and columns.',
    },
    ...inside(SMALL_WINDOW, 'subwin', "subwin takes a place on the screen, and shares its parent's cells."),
    ...inside(SMALL_WINDOW, 'derwin', "derwin takes a place in the parent, and shares its parent's cells."),
    ...inside(SMALL_PAD, 'subpad', "subpad takes a place in the pad, and shares the pad's cells."),
    {
      ...marks,
      name: 'untouchwin',
      call: 'untouchwin',
      scenario: onStdscr(screen, { cells: letters([2, 2]) }, ['untouchwin', 'stdscr']),
      remedy: '"touched" lists the numbers of the changed lines; untouchwin empties it.',
    },
    {
      ...marks,
      name: 'text-marks',
      call: 'waddstr',
      scenario: onStdscr(screen, {}, ['untouchwin', 'stdscr'], ...write),
      remedy: '"touched" lists the numbers of the changed lines, from 0.',
    },
    {
      name: 'touchwin',
      call: 'touchwin',
      observes: 'touched',
      scenario: onStdscr(screen, {}, ['untouchwin', 'stdscr'], ['touchwin', 'stdscr']),
    },
    ...(['derwin', 'subwin'] as const).map(
      (madeBy): Premise => ({
        name: `syncok-${madeBy}`,
        call: 'syncok',
        topic: 'syncok',
        observes: 'touched',
        scenario: scenarioOf(
          [SMALL_WINDOW, { name: 'sub', madeBy, parent: 'win', at: [1, 1], size: [2, 2], flags: ['syncok'] }],
          [
            ['untouchwin', 'win'],
            ['waddstr', 'sub', 'X'],
          ],
        ),
        spoils: (difference, scenario) =>
          difference.what === 'touched' &&
          turningOn('syncok')(scenario) &&
          scenario.calls.some((call) => isCreation(call) && call[2] === difference.window),
      }),
    ),
  ];
}
