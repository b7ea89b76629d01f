import { cellsOfText, characters, isAscii, isDoubleWidth } from '../../../oracle/cell.js';
import { LONGEST_CLUSTER, WIDE_BEYOND_BMP } from '../../../oracle/scenario/sample-text.js';
import type { Scenario, Size } from '../../../oracle/scenario/scenario.js';
import type { Capabilities } from '../../adapters/capabilities.js';
import type { Premise } from './premise.js';
import { onStdscr, using } from './premise.js';

/** The largest values that a cell is asked to hold. */
export function limitPremises(screen: Size, { hello }: Capabilities): Premise[] {
  const holding = (text: string, pair = 0): Scenario => onStdscr(screen, { cells: [cellsOfText(text, 0, pair)] });
  const pair = Math.min(hello.pairs, 65536) - 1;
  const extended = {
    cause: 'extended-pairs',
    underlies: using((_, style) => style.pair > 32767),
    hidden: true,
    remedy: 'Lower the hello\'s "pairs" to 32767.',
  } as const;
  const ofPairs: Premise[] = [
    {
      ...extended,
      name: 'extended-pair',
      call: 'put',
      scenario: holding('ab', pair),
      fails: ['cell', `Cells that put has stored in colour pair ${pair} do not read back so`],
    },
    {
      ...extended,
      name: 'extended-background',
      call: 'wbkgdset',
      scenario: onStdscr(screen, {}, ['wbkgdset', 'stdscr', '.', 0, pair], ['waddstr', 'stdscr', 'X']),
      fails: ['background', `A background in colour pair ${pair} does not read back so`],
    },
    {
      ...extended,
      name: 'extended-rendition',
      call: 'wattrset',
      scenario: onStdscr(screen, {}, ['wattrset', 'stdscr', 0, pair], ['waddstr', 'stdscr', 'X']),
      fails: ['rendition', `A current rendition in colour pair ${pair} does not read back so`],
    },
  ];
  const ofText = (name: string, sample: string, what: string, isOne: (character: string) => boolean): Premise => ({
    name,
    call: 'put',
    scenario: holding(`a${sample}b`),
    fails: ['cell', `${what} that put has stored does not read back as it was given`],
    underlies: using((text) => !isAscii(text) && characters(text).some(isOne)),
    hidden: true,
  });
  return [
    ...(pair > 32767 ? ofPairs : []),
    ofText('longest-cluster', LONGEST_CLUSTER, 'A character with four combining marks', (one) => [...one].length > 3),
    ofText(
      'marks-on-wide',
      '漢\u0301',
      'A two-column character with a combining mark',
      (one) => isDoubleWidth(one) && [...one].length > 1,
    ),
    ofText(
      'wide-beyond-bmp',
      WIDE_BEYOND_BMP,
      'A two-column character beyond U+FFFF',
      (one) => isDoubleWidth(one) && (one.codePointAt(0) as number) > 0xffff,
    ),
  ];
}
