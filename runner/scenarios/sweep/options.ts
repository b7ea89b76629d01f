import type { Call } from '../../../oracle/call.js';
import { ATTRIBUTES } from '../../../oracle/cell.js';
import type { LastingOption } from '../../../oracle/options.js';
import { LASTING_OPTIONS } from '../../../oracle/options.js';
import { routineCall } from '../../../oracle/routines.js';
import { followedBy, scenarioOf } from '../../../oracle/scenario/scenario.js';
import { SMALL_SCREEN } from '../../../oracle/scenario/screen-for.js';
import type { Family } from './family.js';
import { formsFor, untouching } from './family.js';
import { kindsOn, letteredStdscr } from './kinds.js';

export const OPTIONS: Family = {
  id: 'sweep/options',
  bounds:
    'Each routine on 8 kinds of window with all options off, each on alone, and all on: scrollok, immedok, syncok, leaveok, keypad, ' +
    'nodelay, notimeout, idlok and idcok. Those of every window are read back, where the library can tell',
  needs: [],
  *scenarios({ capabilities, palette, pool }) {
    const screen = pool.screen(SMALL_SCREEN);
    const offered = LASTING_OPTIONS.filter((option) => capabilities.has(option));
    if (offered.length === 0) return;
    const set = (window: string, on: readonly LastingOption[]): Call[] =>
      offered.map((option) => [option, window, on.includes(option) ? 1 : 0]);
    // immedok hides marks, and means nothing in a pad.
    const quiet = offered.filter((option) => option !== 'immedok');

    for (const { plans, target } of kindsOn({ ...letteredStdscr(screen), cursor: [2, 3] })) {
      const { attrs, pair, text } = palette.background('.', ATTRIBUTES.bold, 2);
      const background: Call[] = capabilities.setsBackground ? [['wbkgdset', target, text, attrs, pair]] : [];
      const start = scenarioOf(plans, [...background, ['wmove', target, 1, 2]], { screen, readsOptions: true });
      const routines = formsFor(target, capabilities).map((form) => routineCall(form, target));
      const others = plans.filter(({ name }) => name !== target);
      for (const on of [[], ...offered.map((option) => [option]), quiet, offered]) {
        const beside = others.flatMap(({ name }) => (on.length === 1 ? [] : set(name, on.length === 0 ? quiet : [])));
        const ready = followedBy(start, ...beside, ...set(target, on), ...untouching(plans, capabilities));
        for (const routine of routines) yield followedBy(ready, routine);
      }
    }
  },
};
