import type { Call } from '../../../oracle/call.js';
import type { LastingOption } from '../../../oracle/options.js';
import { BYSTANDING_OPTIONS, LASTING_OPTIONS, readerOf } from '../../../oracle/options.js';
import { letters } from '../../../oracle/scenario/sample-text.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import type { Size } from '../../../oracle/state.js';
import type { Premise } from './premise.js';
import { onStdscr } from './premise.js';

/** Each option is set, and reads back so. An option with no reader must at least disturb nothing. */
export function optionPremises(screen: Size): Premise[] {
  const setting = (option: LastingOption, ...values: (0 | 1)[]): Scenario => ({
    ...onStdscr(
      screen,
      { cells: letters([2, 4]), cursor: [1, 2] },
      ...values.map((on): Call => [option, 'stdscr', on]),
    ),
    readsOptions: true,
  });
  const readBack = (option: LastingOption, last: 'on' | 'off'): Premise => ({
    name: `${readerOf(option)}-${last}`,
    call: option,
    topic: readerOf(option),
    observes: readerOf(option),
    scenario: last === 'on' ? setting(option, 0, 1) : setting(option, 1, 0),
    spoils: (difference) => difference.what === 'option' && difference.option === option,
    remedy: `"${readerOf(option)}" gives true or false. Do not offer it if the library ignores ${option}.`,
  });
  return [
    ...LASTING_OPTIONS.flatMap((option) => [readBack(option, 'on'), readBack(option, 'off')]),
    ...BYSTANDING_OPTIONS.map(
      (option): Premise => ({
        name: option,
        call: option,
        scenario: setting(option, 0, 1),
      }),
    ),
  ];
}
