import type { Call } from '../../../oracle/call.js';
import { BLANK } from '../../../oracle/cell.js';
import { letters } from '../../../oracle/scenario/sample-text.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { Size } from '../../../oracle/state.js';

/** A window of one kind, with its ancestors. It fills the screen, or is 3x4 and shows at 1,2. */
export interface Kind {
  readonly plans: readonly WindowPlan[];
  readonly target: string;
  /** The call that shows it, at once or at the next doupdate. */
  refresh(atOnce: boolean): Call;
}

const SIZE: Size = [3, 4];

/** stdscr full of letters. The last column stays blank: not every terminal can draw the lower right cell. */
export function letteredStdscr(size: Size): WindowPlan {
  return { name: 'stdscr', madeBy: 'initscr', size, cells: letters(size).map((line) => line.with(-1, BLANK)) };
}

function kind(...plans: WindowPlan[]): Kind {
  const { name, madeBy } = plans.at(-1) as WindowPlan;
  const pad = madeBy === 'newpad' || madeBy === 'subpad';
  return {
    plans,
    target: name,
    refresh: (atOnce) =>
      pad
        ? [atOnce ? 'prefresh' : 'pnoutrefresh', name, 0, 0, 1, 2, 3, 5]
        : [atOnce ? 'wrefresh' : 'wnoutrefresh', name],
  };
}

/** Every kind of window, each after `stdscr`, which is a kind too. */
export function kindsOn(stdscr: WindowPlan): Kind[] {
  const top = (name: string, madeBy: 'newwin' | 'newpad', size: Size, at?: Size): WindowPlan => ({
    name,
    madeBy,
    size,
    at,
    cells: letters(size, undefined, 13),
  });
  const sub = (name: string, madeBy: WindowPlan['madeBy'], parent: string, at: Size, size = SIZE): WindowPlan => ({
    name,
    madeBy,
    parent,
    at,
    size,
  });
  // The last column stays blank: not every terminal can draw the lower right cell.
  const cover = letters(stdscr.size, undefined, 13).map((line) => line.with(-1, BLANK));
  return [
    kind(stdscr),
    kind(stdscr, top('win', 'newwin', SIZE, [1, 2])),
    kind(stdscr, sub('sub', 'subwin', 'stdscr', [1, 2])),
    kind(stdscr, top('win', 'newwin', [3, 6], [1, 1]), sub('sub', 'derwin', 'win', [0, 1])),
    kind(
      stdscr,
      top('win', 'newwin', [4, 7], [1, 0]),
      sub('mid', 'subwin', 'win', [0, 1], [3, 6]),
      sub('sub', 'derwin', 'mid', [0, 1]),
    ),
    kind(stdscr, top('pad', 'newpad', SIZE)),
    kind(stdscr, top('pad', 'newpad', [6, 12]), sub('sub', 'subpad', 'pad', [2, 7])),
    kind(stdscr, { name: 'win', madeBy: 'newwin', size: stdscr.size, cells: cover }),
  ];
}
