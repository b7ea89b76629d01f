import { cellsOfText } from '../../../oracle/cell.js';
import { LONGEST_CLUSTER, WIDE_BEYOND_BMP } from '../../../oracle/scenario/sample-text.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import type { Size } from '../../../oracle/state.js';
import type { Capabilities } from '../../adapters/capabilities.js';
import type { Premise } from './premise.js';
import { onStdscr } from './premise.js';

/** The largest values that a cell is asked to hold. */
export function limitPremises(screen: Size, { hello }: Capabilities): Premise[] {
  const holding = (text: string, pair = 0): Scenario => onStdscr(screen, { cells: [cellsOfText(text, 0, pair)] });
  const pair = Math.min(hello.pairs, 65536) - 1;
  const extended = {
    topic: 'extended-pairs',
    remedy: 'Lower the hello\'s "pairs" to 32767.',
  } as const;
  const ofPairs: Premise[] = [
    {
      ...extended,
      name: 'extended-pair',
      call: 'put',
      scenario: holding('ab', pair),
    },
    {
      ...extended,
      name: 'extended-background',
      call: 'wbkgdset',
      scenario: onStdscr(screen, {}, ['wbkgdset', 'stdscr', '.', 0, pair], ['waddstr', 'stdscr', 'X']),
    },
    {
      ...extended,
      name: 'extended-rendition',
      call: 'wattrset',
      scenario: onStdscr(screen, {}, ['wattrset', 'stdscr', 0, pair], ['waddstr', 'stdscr', 'X']),
    },
  ];
  const ofText = (name: string, sample: string): Premise => ({
    name,
    call: 'put',
    scenario: holding(`a${sample}b`),
  });
  return [
    ...(pair > 32767 ? ofPairs : []),
    ofText('longest-cluster', LONGEST_CLUSTER),
    ofText('marks-on-wide', '漢\u0301'),
    ofText('wide-beyond-bmp', WIDE_BEYOND_BMP),
  ];
}
