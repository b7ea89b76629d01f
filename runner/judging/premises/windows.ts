import type { Call } from '../../../oracle/call.js';
import { isCreation } from '../../../oracle/call.js';
import { letters } from '../../../oracle/scenario/sample-text.js';
import type { Scenario, Size } from '../../../oracle/scenario/scenario.js';
import { scenarioOf } from '../../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { State } from '../../../oracle/state.js';
import { windowOf } from '../../../oracle/state.js';
import type { Capabilities } from '../../adapters/capabilities.js';
import type { Difference } from '../difference.js';
import type { Premise } from './premise.js';
import { calling, ofKind, onStdscr, SMALL_PAD, SMALL_WINDOW, turningOn } from './premise.js';
import { readyMadePremises } from './ready-made.js';

/** Whether nothing has moved this window's cursor since it was made. */
function isUnmoved(difference: Difference, { calls }: Scenario): boolean {
  return (
    difference.what === 'cursor' &&
    difference.window !== 'stdscr' &&
    !calls.some((call) => call[0] === 'wmove' && call[1] === difference.window)
  );
}

/** Whether a scenario has such a subwindow, in a parent that is not at 0,0. */
function offsetWhere(
  madeBy: string,
  holds: (window: string, scenario: Scenario) => boolean,
): NonNullable<Premise['underlies']> {
  return (scenario, states) => {
    const state = states.at(-1) as State;
    return state.windows.some(
      (one) =>
        one.madeBy === madeBy && windowOf(state, one.parent as string).begin.some(Boolean) && holds(one.name, scenario),
    );
  };
}

function isWrittenTo(window: string, { calls }: Scenario): boolean {
  return calls.some(
    (call) => ((call[0] === 'put' || call[0] === 'waddstr') && call[1] === window) || call[2] === window,
  );
}

/** Making windows, and the marks on their lines. */
export function windowPremises(screen: Size, { readyMade }: Capabilities): Premise[] {
  const inside = (parent: WindowPlan, madeBy: 'subwin' | 'derwin' | 'subpad', remedy: string): Premise[] => {
    const sub: WindowPlan = { name: 'sub', madeBy, parent: 'win', at: [2, 0], size: [1, 2] };
    const common = {
      call: madeBy,
      cause: 'subwindows',
      underlies: calling(madeBy),
      remedy,
      fails: ['cell', "A subwindow's cells are not its parent's at the place asked for"],
    } as const;
    const both = (name: string, holder: WindowPlan, offset = false): Premise[] => [
      {
        ...common,
        ...(offset && { underlies: offsetWhere(madeBy, () => true) }),
        name,
        scenario: scenarioOf([holder, sub], []),
      },
      {
        ...common,
        ...(offset && { underlies: offsetWhere(madeBy, isWrittenTo) }),
        name: `${name}-writes`,
        blames: 'put',
        fails: ['cell', "Text that put stores in a subwindow does not reach its parent's cells at that place"],
        scenario: scenarioOf(
          [
            { ...holder, cells: undefined },
            { ...sub, cells: letters([1, 2]) },
          ],
          [],
        ),
      },
    ];
    return [
      ...both(madeBy, { ...parent, at: undefined }),
      ...(parent.at ? both(`${madeBy}-offset`, parent, true) : []),
    ];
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
      fails: ['cursor', 'newwin leaves the cursor of the new window away from 0,0'],
      narrow: true,
      spoils: isUnmoved,
      underlies: ({ calls }) =>
        calls.some(
          ([name, window]) =>
            name === 'newwin' &&
            calls.find((call) => call[1] === window && !/^(newwin|put)$/.test(call[0]))?.[0] !== 'wmove',
        ),
      hidden: true,
    },
    {
      name: 'newwin',
      call: 'newwin',
      scenario: scenarioOf([SMALL_WINDOW], []),
      fails: ['cell', 'A window from newwin does not hold what put has stored in it'],
      underlies: calling('newwin'),
      remedy: 'The arguments are the name, rows, columns, y and x.',
    },
    {
      name: 'newwin-blank',
      call: 'newwin',
      scenario: scenarioOf([{ ...blank, cursor: [0, 1] }], []),
      fails: ['cell', 'A window from newwin does not start blank'],
      underlies: calling('newwin'),
      remedy: "Delete a request's windows after it: names are used again.",
    },
    ...readyMadePremises(readyMade, screen),
    {
      name: 'newpad',
      call: 'newpad',
      scenario: scenarioOf([SMALL_PAD], []),
      fails: ['cell', 'A pad from newpad does not hold what put has stored in it'],
      underlies: calling('newpad'),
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
      fails: ['touched', 'Lines are still marked as changed after untouchwin'],
      remedy: '"touched" lists the numbers of the changed lines; untouchwin empties it.',
    },
    {
      ...marks,
      name: 'text-marks',
      call: 'waddstr',
      scenario: onStdscr(screen, {}, ['untouchwin', 'stdscr'], ...write),
      fails: ['touched', 'A line that waddstr has written does not read back as changed'],
      narrow: true,
      underlies: ({ terminal }) => terminal,
      remedy: '"touched" lists the numbers of the changed lines, from 0.',
    },
    {
      name: 'touchwin',
      call: 'touchwin',
      observes: 'touched',
      scenario: onStdscr(screen, {}, ['untouchwin', 'stdscr'], ['touchwin', 'stdscr']),
      fails: ['touched', 'touchwin does not mark every line as changed'],
      underlies: calling('touchwin'),
    },
    ...(['derwin', 'subwin'] as const).map(
      (madeBy): Premise => ({
        name: `syncok-${madeBy}`,
        call: 'syncok',
        cause: 'syncok',
        observes: 'touched',
        scenario: scenarioOf(
          [SMALL_WINDOW, { name: 'sub', madeBy, parent: 'win', at: [1, 1], size: [2, 2], flags: ['syncok'] }],
          [
            ['untouchwin', 'win'],
            ['waddstr', 'sub', 'X'],
          ],
        ),
        fails: [
          'touched',
          "Under syncok, text that is written to a subwindow does not mark its parent's line as changed",
        ],
        narrow: true,
        spoils: (difference, scenario) =>
          difference.what === 'touched' &&
          turningOn('syncok')(scenario) &&
          scenario.calls.some((call) => isCreation(call) && call[2] === difference.window),
        underlies: turningOn('syncok'),
        hidden: true,
      }),
    ),
  ];
}
