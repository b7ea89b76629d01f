import type { Call } from '../../../oracle/call.js';
import { ATTRIBUTES, BLANK } from '../../../oracle/cell.js';
import { routineCall, takesWindow } from '../../../oracle/routines.js';
import { letters } from '../../../oracle/scenario/sample-text.js';
import { followedBy, scenarioOf } from '../../../oracle/scenario/scenario.js';
import { SMALL_SCREEN } from '../../../oracle/scenario/screen-for.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import { distinct } from '../palette.js';
import type { Family } from './family.js';
import { type Kind, kindsOn } from './kinds.js';

/** The calls around one routine that show what it does to the terminal. */
function stories({ target, refresh, plans }: Kind, routine: Call): Call[][] {
  const show = refresh(true);
  const move: Call = ['wmove', target, 1, 1];
  const mark: Call = ['stray', 0, 8];
  const inside: Call = ['stray', 2, 3];
  const home: Call = ['wmove', target, 0, 0];
  const { size, cells, parent = 'stdscr' } = plans.at(-1) as WindowPlan;
  // In a full-screen window the marked line is written back after the routine, so that only a repaint can reach the mark.
  const firstLine = size === plans[0]?.size && cells?.[0]?.slice(0, -1).map(({ text }) => text);
  const restore: Call[] = firstLine ? [home, ['waddstr', target, firstLine.join('')], move] : [];
  const cover: Call[] = [
    ['touchwin', 'stdscr'],
    ['wrefresh', 'stdscr'],
  ];
  const root = plans[1]?.name ?? 'stdscr';
  return [
    [move, routine],
    [move, routine, show],
    [move, mark, inside, routine, ...restore, show],
    [move, routine, ...restore, show, mark, show],
    [move, mark, routine, ...restore, refresh(false)],
    [move, mark, routine, ...restore, refresh(false), ['doupdate']],
    [move, mark, routine, ['wmove', 'stdscr', 1, 0], ['wrefresh', 'stdscr']],
    [move, ['clearok', target, 1], mark, routine, show],
    [move, ['clearok', 'curscr', 1], mark, routine, show],
    [move, ['clearok', target, 1], refresh(false), mark, routine, ['doupdate']],
    [move, routine, show, ...cover, move, routine, show],
    [move, ['immedok', target, 1], mark, routine],
    [move, ['immedok', target, 1], routine, mark, show],
    [move, ['immedok', target, 1], routine, ['wmove', target, 0, 0], ['waddstr', target, 'Z']],
    [move, ['syncok', target, 1], routine, ...(root === 'pad' ? [] : [['wrefresh', root] as const])],
    [home, mark, routine, ...restore, show],
    [['wmove', target, size[0] - 1, size[1] - 2], mark, routine, ...restore, show],
    [move, ['immedok', target, 1], ['syncok', target, 1], routine],
    [move, ['immedok', parent, 1], routine],
    [['wmove', 'stdscr', 0, 0], ['waddstr', 'stdscr', 'Z'], ['wnoutrefresh', 'stdscr'], move, routine],
    [move, routine, ['doupdate']],
    [home, ['waddstr', target, 'Y'], ['wmove', target, 1, 0], ['waddstr', target, 'Z'], routine, show],
  ];
}

export const TERMINAL: Family = {
  id: 'sweep/terminal',
  bounds:
    'Each routine on 8 kinds of window in 22 stories of refreshes, queued updates, stray marks, overlap, clearok, immedok and syncok; ' +
    '5 backgrounds on xterm-256color, screen and vt100',
  needs: ['terminal'],
  *scenarios({ capabilities, palette, pool }) {
    const screen = pool.screen(SMALL_SCREEN);
    // The last column stays blank: not every terminal can draw the lower right cell.
    const cells = letters(screen).map((line) => line.with(-1, BLANK));
    const stdscr: WindowPlan = { name: 'stdscr', madeBy: 'initscr', size: screen, cells };
    const showing = (kind: Kind): Call[] => [
      ...kind.plans
        .filter(({ name }) => name !== 'pad' && name !== kind.target)
        .map(({ name }): Call => ['wrefresh', name]),
      kind.refresh(true),
    ];
    const routinesOn = ({ target }: Kind): Call[] =>
      capabilities.forms
        .filter((form) => target === 'stdscr' || takesWindow(form))
        .map((form) => routineCall(form, target));

    for (const kind of kindsOn(stdscr)) {
      const start = scenarioOf(kind.plans, showing(kind), { screen, terminal: true });
      yield start;
      for (const routine of routinesOn(kind))
        for (const story of stories(kind, routine)) yield followedBy(start, ...story);
    }

    const { bold, underline, reverse, altcharset } = ATTRIBUTES;
    const backgrounds = distinct([
      palette.background(' ', reverse),
      palette.background(' ', underline),
      palette.background(' ', 0, 4),
      palette.background('.', bold, 2),
      palette.background('q', altcharset),
    ]);
    const fullWidth: Kind = {
      plans: [
        stdscr,
        {
          name: 'win',
          madeBy: 'newwin',
          size: [3, screen[1]],
          at: [1, 0],
          cells: letters([3, screen[1]], undefined, 13),
        },
      ],
      target: 'win',
      refresh: () => ['wrefresh', 'win'],
    };
    for (const term of new Set([pool.term, 'xterm-256color', 'screen', 'vt100'])) {
      for (const kind of [...kindsOn(stdscr).slice(1, 2), fullWidth]) {
        for (const background of backgrounds) {
          const plans = kind.plans.map((plan) =>
            plan.name === kind.target ? { ...plan, background, cursor: [1, 1] as const } : plan,
          );
          const start = scenarioOf(plans, showing(kind), { screen, term, terminal: true });
          for (const routine of routinesOn(kind)) yield followedBy(start, routine, kind.refresh(true));
        }
      }
    }
  },
};
