import type { Call } from '../../../oracle/call.js';
import { ATTRIBUTES } from '../../../oracle/cell.js';
import { routineCall, takesWindow } from '../../../oracle/routines.js';
import { letters } from '../../../oracle/scenario/sample-text.js';
import { followedBy, scenarioOf } from '../../../oracle/scenario/scenario.js';
import { SMALL_SCREEN } from '../../../oracle/scenario/screen-for.js';
import { type Family, untouching } from './family.js';
import { kindsOn } from './kinds.js';
import { acrossWindows, inThinWindows } from './pairs.js';

export const SEQUENCES: Family = {
  id: 'sweep/sequences',
  bounds:
    'Each routine on 8 kinds of window beside stdscr, in 12 conditions (scroll region, options, wrap, background), ' +
    'alone and followed by a write, a scroll, a new background or each routine again; with each option set on the other windows; ' +
    'each two routines on two windows, and on a window of one line or column after a wrap',
  needs: [],
  *scenarios(context) {
    const { capabilities, palette, pool } = context;
    const screen = pool.screen(SMALL_SCREEN);
    const { attrs, pair } = palette.style(ATTRIBUTES.underline, 4);
    const stdscr = {
      name: 'stdscr',
      madeBy: 'initscr',
      size: screen,
      cells: letters(screen),
      cursor: [2, 3],
      background: palette.background(':'),
    } as const;
    for (const { plans, target } of kindsOn(stdscr)) {
      const [rows, cols] = plans.at(-1)?.size ?? screen;
      const forms = capabilities.forms.filter((form) => target === 'stdscr' || takesWindow(form));
      const move = (y: number, x: number): Call => ['wmove', target, y, x];
      const write = (text: string): Call => ['waddstr', target, text];
      const scrolls: Call = ['scrollok', target, 1];
      const conditions: Call[][] = [
        [move(1, 1)],
        [scrolls, move(rows - 1, 1)],
        [scrolls, ['wsetscrreg', target, 0, 1], move(0, 2)],
        [scrolls, ['wsetscrreg', target, 1, 2], move(0, 2)],
        [['wsetscrreg', target, 0, 1], move(2, 1)],
        [['wbkgdset', target, '.', attrs, pair], ['wattrset', target, ATTRIBUTES.bold, 0], move(1, 2)],
        [['immedok', target, 1], move(1, 1)],
        [['syncok', target, 1], move(1, 1)],
        [['clearok', target, 1], move(1, 1)],
        [move(rows - 1, cols - 1), write('X')],
        [move(0, cols - 1), write('XY')],
        [scrolls, move(rows - 1, cols - 1), write('XY')],
      ];
      const sequels: Call[][] = [
        [],
        [write('Z')],
        [move(1, cols - 1), write('VW')],
        [move(rows - 1, cols - 1), write('V')],
        [['wbkgdset', target, '-', 0, 0]],
      ];
      const again = forms.filter((form) => !form.startsWith('(')).map((form) => routineCall(form, target));
      const settle = untouching(plans, capabilities);
      const start = scenarioOf(plans, [], { screen });
      for (const condition of conditions) {
        const ready = followedBy(start, ...condition, ...settle);
        yield ready;
        for (const form of forms) {
          const cleared = followedBy(ready, routineCall(form, target));
          for (const sequel of sequels) yield followedBy(cleared, ...sequel);
          if (form.startsWith('(')) continue;
          for (const second of again) yield followedBy(cleared, ...settle, second);
          yield followedBy(cleared, ['wbkgdset', target, '-', 0, 0], routineCall(form, target));
        }
      }
      const others = plans.filter(({ name }) => name !== target);
      for (const option of others.length > 0 ? (['clearok', 'immedok', 'syncok', 'scrollok'] as const) : []) {
        const ready = followedBy(start, ...others.map(({ name }): Call => [option, name, 1]), move(1, 1), ...settle);
        for (const form of forms) yield followedBy(ready, routineCall(form, target));
      }
    }
    yield* acrossWindows(stdscr, context);
    yield* inThinWindows(context);
  },
};
