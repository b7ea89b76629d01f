import type { WindowPlan } from '../../cases/set-up.js';
import type { Call } from '../../oracle/call.js';
import { ATTRIBUTES, type Cell, cell, type Style } from '../../oracle/cell.js';
import type { Position } from '../../oracle/state.js';
import { letters, scenarioOf } from '../staging.js';
import { type Family, formsFor, fromEach, planOf, range, untouching } from './family.js';

const CURSORS: readonly Position[] = [
  [0, 0],
  [1, 1],
  [2, 3],
];

export const STYLES: Family = {
  id: 'sweep/styles',
  bounds:
    'Each attribute, all at once, and 12 colour pairs up to 32766: in the background, the old cells, the current rendition, ' +
    'and beside another in each; every ASCII background character, character 0 and non-ASCII ones',
  needs: [],
  *scenarios(ground) {
    const { offers, palette, rig } = ground;
    const styles = [...palette.singles, palette.style(offers.attrs, 5)];
    const other = palette.style(ATTRIBUTES.underline, 6);
    for (const window of ['win', 'stdscr'] as const) {
      const size = window === 'win' ? ([3, 4] as const) : rig.screen([3, 4]);
      const [plan, screen] = planOf(window, size, ground);
      const sweep = (dress: Partial<WindowPlan>, calls: Call[] = [], cursors = CURSORS) => {
        const plans = [{ ...plan, cells: letters(size), ...dress }];
        return fromEach(
          scenarioOf(plans, [...calls, ...untouching(plans, offers)], { screen }),
          window,
          cursors,
          formsFor(window, offers),
        );
      };
      const filled = (one: Cell) => letters(size).map((line) => line.map(() => one));
      const styled = (text: string, { attrs, pair }: Style): Cell => cell(text, attrs, pair);

      for (const style of styles) {
        yield* sweep({ cells: letters(size, () => style) });
        yield* sweep({ cells: filled(styled(' ', style)) });
        yield* sweep({ rendition: style });
        yield* sweep({ background: styled(' ', style) });
        yield* sweep({ background: styled(' ', style), cells: undefined });
        yield* sweep({ background: styled('q', style), cells: letters(size, () => other), rendition: other });
        yield* sweep({ background: styled('.', other), cells: filled(styled('.', style)), rendition: style });
        yield* sweep({ background: styled('.', other) }, [['wbkgdset', window, '', style.attrs, style.pair]]);
      }
      for (const text of [
        ...range(0x21, 0x7e).map((code) => String.fromCharCode(code)),
        'é',
        'ÿ',
        'Ā',
        '░',
        '─',
        '𝄞',
        'e\u0301',
      ]) {
        yield* sweep({ background: cell(text) }, [], [[1, 1]]);
      }
    }
  },
};
