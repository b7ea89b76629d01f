import type { Call } from '../../../../oracle/call.js';
import { isMvForm, routineCall, takesWindow } from '../../../../oracle/routines.js';
import { letters } from '../../../../oracle/scenario/sample-text.js';
import { followedBy } from '../../../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../../../oracle/scenario/set-up.js';
import type { Position } from '../../../../oracle/state.js';
import { formsFor as clearFormsFor, type Family } from '../family.js';
import {
  callsOf,
  type Edit,
  eachFrom,
  everyEdit,
  formsFor,
  positionsOf,
  scrolling,
  startOf,
  subjectOf,
} from './edits.js';

const suite = 'blanks';

export const FORMS: Family = {
  id: 'sweep/blanks/forms',
  suite,
  bounds:
    'Every form of each routine (stdscr, w, mv, and the function behind a macro) from every position of 3x4, beside another window; positions just outside, and null windows',
  needs: [],
  *scenarios(context) {
    const { pool, palette, capabilities } = context;
    const screen = pool.screen([3, 4]);
    const common = { background: palette.background('.'), flags: scrolling(context), cursor: [1, 1] as const };
    const plans: WindowPlan[] = [
      { ...common, name: 'stdscr', madeBy: 'initscr', size: screen, cells: letters(screen) },
    ];
    if (capabilities.has('newwin'))
      plans.push({
        ...common,
        name: 'win',
        madeBy: 'newwin',
        size: [2, 3],
        at: [1, 1],
        cells: letters([2, 3], undefined, 13),
      });
    const start = startOf(plans, screen, context);
    for (const { name, size } of plans) {
      const outside: Position[] = [
        [size[0], 0],
        [0, size[1]],
        [-1, 0],
        [0, -1],
      ];
      for (const edit of everyEdit(context)) {
        for (const form of formsFor(edit, name, context)) {
          const call = (window: string | null, at?: Position): Call => routineCall(form, window, { ...edit[1], at });
          if (!isMvForm(form)) yield* eachFrom(start, name, positionsOf(size), [call(name)]);
          else for (const at of [...positionsOf(size), ...outside]) yield followedBy(start, call(name, at));
          if (takesWindow(form) && name === 'stdscr') yield followedBy(start, call(null));
        }
      }
    }
  },
};

export const SEQUENCES: Family = {
  id: 'sweep/blanks/sequences',
  suite,
  bounds:
    'Each routine followed by each other one, clear routines too, from 3 positions, with a scroll region and without',
  needs: [],
  *scenarios(context) {
    const { palette, capabilities } = context;
    const [plan, screen] = subjectOf([4, 4], context);
    const { name, size } = plan;
    const resizes: Edit[] = name === 'stdscr' ? [] : [['resize', { size: [5, 6] }]];
    const edits = callsOf([...everyEdit(context), ...resizes], name, context);
    const clears = clearFormsFor(name, capabilities)
      .filter((form) => !form.startsWith('('))
      .map((form) => routineCall(form, name));
    const positions: Position[] = [
      [1, 1],
      [2, size[1] - 1],
      [size[0] - 1, 0],
    ];
    for (const scrollRegion of capabilities.has('wsetscrreg') ? [undefined, [1, 2] as const] : [undefined]) {
      const window = {
        ...plan,
        cells: letters(size),
        background: palette.background('.'),
        flags: scrolling(context),
        scrollRegion,
      };
      const start = startOf([window], screen, context);
      for (const first of eachFrom(start, name, positions, edits))
        for (const second of [...edits, ...clears]) yield followedBy(first, second);
    }
  },
};
