import type { Call } from '../../../oracle/call.js';
import { ATTRIBUTES, attributeNames, PLAIN } from '../../../oracle/cell.js';
import { DEFAULT_COLOUR } from '../../../oracle/colours.js';
import { letters } from '../../../oracle/scenario/sample-text.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { Size } from '../../../oracle/state.js';
import type { Capabilities } from '../../adapters/capabilities.js';
import type { Premise } from './premise.js';
import { calling, SMALL_WINDOW, using } from './premise.js';
import { drawn } from './terminal.js';

/** The finer points of drawing: more attributes, more colours, and redrawwin. */
export function drawingPremises(screen: Size, { exact }: Capabilities): Premise[] {
  const inLookOnly =
    (rests: (scenario: Scenario) => boolean): NonNullable<Premise['spoils']> =>
    (difference, scenario) =>
      difference.what === 'shown' && difference.expected[0] === difference.observed[0] && rests(scenario);
  const coloured = (...calls: Call[]): Scenario => {
    const scenario = drawn(screen, { attrs: 0, pair: 8 }, []);
    return { ...scenario, calls: scenario.calls.toSpliced(scenario.setUp, 0, ...calls) };
  };
  const redrawn = (name: string, windows: readonly WindowPlan[], ...calls: Call[]): Premise => ({
    name: `redrawwin-${name}`,
    call: 'redrawwin',
    topic: 'redrawwin',
    scenario: drawn(screen, PLAIN, windows, ...calls, ['redrawwin', name], ['wrefresh', name]),
  });
  return [
    ...attributeNames(exact).map(
      (name): Premise => ({
        name: `refresh-${name}`,
        call: 'wrefresh',
        topic: 'refresh-attributes',
        scenario: drawn(screen, { attrs: ATTRIBUTES[name], pair: 0 }, []),
        spoils: inLookOnly(using((_, { attrs }) => (attrs & ATTRIBUTES[name]) !== 0)),
        remedy: `Leave ${name} out of the hello's "exact".`,
      }),
    ),
    {
      name: 'init_pair',
      call: 'init_pair',
      scenario: coloured(['init_pair', 8, 208, 24]),
      spoils: inLookOnly(calling('init_pair')),
      remedy: 'init_pair takes the pair, the foreground and the background. Or lower the hello\'s "colours".',
    },
    {
      name: 'use_default_colors',
      call: 'use_default_colors',
      scenario: coloured(['use_default_colors'], ['init_pair', 8, 1, DEFAULT_COLOUR]),
      spoils: inLookOnly(calling('use_default_colors')),
    },
    redrawn('stdscr', [], ['stray', 0, 1], ['stray', 1, 6]),
    redrawn(
      'win',
      [{ ...SMALL_WINDOW, cells: letters([1, 4]) }],
      ['wrefresh', 'win'],
      ['stray', 1, 3],
      ['stray', 3, 5],
    ),
  ];
}
