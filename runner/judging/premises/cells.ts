import type { Call } from '../../../oracle/call.js';
import type { Style } from '../../../oracle/cell.js';
import { ATTRIBUTE_NAMES, ATTRIBUTES, cellsOfText, isAscii, isCompound, PLAIN } from '../../../oracle/cell.js';
import { letters, wideText } from '../../../oracle/scenario/sample-text.js';
import type { Scenario, Size } from '../../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import type { Capabilities } from '../../adapters/capabilities.js';
import type { Premise } from './premise.js';
import { everything, ofKind, onStdscr, using } from './premise.js';

/** Storing cells and reading a window back. All else rests on these. */
export function cellPremises(screen: Size, capabilities: Capabilities): Premise[] {
  const on = (plan: Partial<WindowPlan>, ...calls: Call[]): Scenario => onStdscr(screen, plan, ...calls);
  const styled = (style: Style): Scenario => on({ cells: letters([2, 4], (y, x) => ((x + y) % 3 ? style : PLAIN)) });
  const highest = Math.min(capabilities.hello.pairs, 32767) - 1;
  const atRest = (name: 'background' | 'rendition' | 'cleared', says: string, remedy: string): Premise => ({
    name: `${name}-at-rest`,
    call: name,
    cause: name,
    scenario: on({}),
    fails: [name, says],
    narrow: true,
    spoils: ofKind(name),
    remedy,
  });
  return [
    atRest(
      'background',
      'A plain background does not read back as one',
      '"background" gives [character, attrs, pair].',
    ),
    atRest('rendition', 'A plain rendition does not read back as one', '"rendition" gives [attrs, pair].'),
    atRest(
      'cleared',
      'is_cleared is true of a window whose clearok is off',
      '"cleared" gives the window\'s clearok flag, as true or false.',
    ),
    {
      name: 'cells',
      call: 'cells',
      scenario: on({}),
      fails: ['cell', 'stdscr does not read back as blank after put has filled it with spaces'],
      least: true,
      underlies: everything,
      hidden: true,
      remedy:
        '"cells" gives a list of rows, each a list of [text, attrs, pair], with a space for each blank column. The hello\'s "screen" must be the size of stdscr.',
    },
    {
      name: 'put',
      call: 'put',
      scenario: on({ cells: letters(screen) }),
      fails: ['cell', 'Text that put has stored does not read back as it was given'],
      underlies: everything,
      hidden: true,
      remedy:
        '"put" stores text from y, x on, up to the lower right cell, and never scrolls. Positions are y, x, from 0.',
    },
    {
      name: 'wmove',
      call: 'wmove',
      scenario: on({ cursor: [1, 2] }),
      fails: ['cursor', 'The cursor does not read back where wmove has put it'],
      underlies: everything,
      hidden: true,
      remedy: '"wmove" takes y, x and "cursor" gives [y, x]. Positions are y, x, from 0.',
    },
    ...ATTRIBUTE_NAMES.map(
      (name): Premise => ({
        name: `attribute-${name}`,
        call: 'put',
        cause: 'attributes',
        scenario: styled({ attrs: ATTRIBUTES[name], pair: 0 }),
        fails: ['cell', `Cells that put has stored with the attribute ${name} do not read back so`],
        underlies: using((_, { attrs }) => (attrs & ATTRIBUTES[name]) !== 0),
        hidden: true,
        remedy: `Map bit ${ATTRIBUTES[name]} to this attribute in both "put" and "cells", or take it out of the hello's "attrs".`,
      }),
    ),
    {
      name: 'colour',
      call: 'put',
      scenario: styled({ attrs: 0, pair: 7 }),
      fails: ['cell', 'Cells that put has stored in a colour pair do not read back so'],
      underlies: using((_, { pair }) => pair > 0),
      hidden: true,
      remedy:
        'Store the pair in "put" and report it in "cells", with 0 for the default; or lower the hello\'s "pairs".',
    },
    ...(highest > 7
      ? [
          {
            name: 'highest-pair',
            call: 'put',
            scenario: styled({ attrs: 0, pair: highest }),
            fails: ['cell', `Cells that put has stored in colour pair ${highest} do not read back so`],
            underlies: using((_, { pair }) => pair > 7),
            remedy: 'Lower the hello\'s "pairs" to what a cell can hold.',
          } as const,
        ]
      : []),
    {
      name: 'wide-characters',
      call: 'put',
      scenario: on({ cells: wideText([2, Math.min(10, screen[1])], PLAIN) }),
      fails: ['cell', 'Two-column characters and combining marks that put has stored do not all read back'],
      underlies: using((text) => !isAscii(text) && cellsOfText(text).some(isCompound)),
      remedy:
        'Report a two-column character in both its columns, and combining marks after their character; or set "wide" to false.',
    },
  ];
}
