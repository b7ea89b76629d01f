import type { Call } from '../../../oracle/call.js';
import type { Style } from '../../../oracle/cell.js';
import { ATTRIBUTE_NAMES, ATTRIBUTES, PLAIN } from '../../../oracle/cell.js';
import { letters, wideText } from '../../../oracle/scenario/sample-text.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { Size } from '../../../oracle/state.js';
import type { Capabilities } from '../../adapters/capabilities.js';
import type { Premise } from './premise.js';
import { ofKind, onStdscr } from './premise.js';

/** Storing cells and reading a window back. All else rests on these. */
export function cellPremises(screen: Size, capabilities: Capabilities): Premise[] {
  const on = (plan: Partial<WindowPlan>, ...calls: Call[]): Scenario => onStdscr(screen, plan, ...calls);
  const styled = (style: Style): Scenario => on({ cells: letters([2, 4], (y, x) => ((x + y) % 3 ? style : PLAIN)) });
  const highest = Math.min(capabilities.hello.pairs, 32767) - 1;
  const atRest = (name: 'background' | 'rendition' | 'cleared', remedy: string): Premise => ({
    name: `${name}-at-rest`,
    call: name,
    topic: name,
    scenario: on({}),
    spoils: ofKind(name),
    remedy,
  });
  return [
    atRest(
      'background',

      '"background" gives [character, attrs, pair].',
    ),
    atRest('rendition', '"rendition" gives [attrs, pair].'),
    atRest(
      'cleared',

      '"cleared" gives the window\'s clearok flag, as true or false.',
    ),
    {
      name: 'cells',
      call: 'cells',
      basic: true,
      scenario: on({}),
      remedy:
        '"cells" gives a list of rows, each a list of [text, attrs, pair], with a space for each blank column. The hello\'s "screen" must be the size of stdscr.',
    },
    {
      name: 'put',
      call: 'put',
      basic: true,
      scenario: on({ cells: letters(screen) }),
      remedy:
        '"put" stores text from y, x on, up to the lower right cell, and never scrolls. Positions are y, x, from 0.',
    },
    {
      name: 'wmove',
      call: 'wmove',
      basic: true,
      scenario: on({ cursor: [1, 2] }),
      remedy: '"wmove" takes y, x and "cursor" gives [y, x]. Positions are y, x, from 0.',
    },
    ...ATTRIBUTE_NAMES.map(
      (name): Premise => ({
        name: `attribute-${name}`,
        call: 'put',
        topic: 'attributes',
        scenario: styled({ attrs: ATTRIBUTES[name], pair: 0 }),
        remedy: `Map bit ${ATTRIBUTES[name]} to this attribute in both "put" and "cells", or take it out of the hello's "attrs".`,
      }),
    ),
    {
      name: 'colour',
      call: 'put',
      scenario: styled({ attrs: 0, pair: 7 }),
      remedy:
        'Store the pair in "put" and report it in "cells", with 0 for the default; or lower the hello\'s "pairs".',
    },
    ...(highest > 7
      ? [
          {
            name: 'highest-pair',
            call: 'put',
            scenario: styled({ attrs: 0, pair: highest }),
            remedy: 'Lower the hello\'s "pairs" to what a cell can hold.',
          } as const,
        ]
      : []),
    {
      name: 'wide-characters',
      call: 'put',
      scenario: on({ cells: wideText([2, Math.min(10, screen[1])], PLAIN) }),
      remedy:
        'Report a two-column character in both its columns, and combining marks after their character; or set "wide" to false.',
    },
  ];
}
