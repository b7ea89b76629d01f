import type { Call } from '../../../oracle/call.js';
import { ATTRIBUTES, type Cell, cell, type Style } from '../../../oracle/cell.js';
import { letters } from '../../../oracle/scenario/sample-text.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { scenarioOf } from '../../../oracle/scenario/scenario.js';
import { SMALL_SCREEN } from '../../../oracle/scenario/screen-for.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { Position, Size } from '../../../oracle/state.js';
import { type Family, formsFor, fromEach, planOf, range, type SweepContext, untouching } from './family.js';
import { kindsOn } from './kinds.js';

const CURSORS: readonly Position[] = [
  [0, 0],
  [1, 1],
  [2, 3],
];

const ASCII = range(0x21, 0x7e).map((code) => String.fromCharCode(code));
const NON_ASCII = ['é', 'ÿ', 'Ā', '░', '─', '𝄞', 'e\u0301'];

/** Every attribute at once, and pairs of each width, on each kind of window: a kind may have its own code for blanks. */
function* onEachKind({ capabilities, palette, pool }: SweepContext): Generator<Scenario> {
  const screen = pool.screen(SMALL_SCREEN);
  for (const { plans, target } of kindsOn({ name: 'stdscr', madeBy: 'initscr', size: screen }).slice(2)) {
    for (const { attrs, pair } of [
      palette.style(capabilities.attrs, 5),
      palette.style(0, 200),
      palette.style(0, 300),
    ]) {
      const styled = plans.map((plan) =>
        plan.name === target ? { ...plan, cells: letters(plan.size, () => ({ attrs, pair })) } : plan,
      );
      const starts = [
        scenarioOf(styled, [], { screen }),
        scenarioOf(plans, [['wattrset', target, attrs, pair]], { screen }),
        scenarioOf(plans, [['wbkgdset', target, pair > 255 ? '░' : '.', attrs, pair]], { screen }),
      ];
      for (const start of starts) yield* fromEach(start, target, [[1, 1]], formsFor(target, capabilities));
    }
  }
}

/** A port may take some character for a blank, a border or the end of a line. */
function* overEachCharacter(context: SweepContext): Generator<Scenario> {
  const beyond = [...range(0xa0, 0xac), ...range(0xae, 0xff), ...range(0x2500, 0x259f)];
  for (const texts of [ASCII, NON_ASCII, beyond.map((code) => String.fromCharCode(code))]) {
    const size: Size = [2, texts.length];
    const line = texts.map((text) => cell(text));
    const start = scenarioOf([{ name: 'win', madeBy: 'newwin', size, cells: [line, line] }], []);
    yield* fromEach(start, 'win', [[0, 0]], formsFor('win', context.capabilities));
  }
}

export const STYLES: Family = {
  id: 'sweep/styles',
  bounds:
    'Each attribute, all at once, and 12 colour pairs up to 32766: in the background, the old cells, the current rendition, ' +
    'and beside another in each; every ASCII background character, character 0 and non-ASCII ones; all attributes and 3 pairs on ' +
    'each kind of window; ASCII, Latin-1, line and block characters in the old cells',
  needs: [],
  *scenarios(context) {
    const { capabilities, palette, pool } = context;
    const styles = [...palette.singles, palette.style(capabilities.attrs, 5)];
    const other = palette.style(ATTRIBUTES.underline, 6);
    for (const window of ['win', 'stdscr'] as const) {
      const size = window === 'win' ? ([3, 4] as const) : pool.screen([3, 4]);
      const [plan, screen] = planOf(window, size, context);
      const sweep = (contents: Partial<WindowPlan>, calls: Call[] = [], cursors = CURSORS) => {
        const plans = [{ ...plan, cells: letters(size), ...contents }];
        return fromEach(
          scenarioOf(plans, [...calls, ...untouching(plans, capabilities)], { screen }),
          window,
          cursors,
          formsFor(window, capabilities),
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
      for (const text of [...ASCII, ...NON_ASCII]) {
        yield* sweep({ background: cell(text) }, [], [[1, 1]]);
      }
    }
    yield* onEachKind(context);
    yield* overEachCharacter(context);
  },
};
