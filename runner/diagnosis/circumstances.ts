import { textAndStyleOf } from '../../oracle/call.js';
import { attributeNames, hasMarks, isAscii, isPlain } from '../../oracle/cell.js';
import { useOf } from '../../oracle/clauses/use.js';
import { BYSTANDING_OPTIONS } from '../../oracle/options.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import type { State } from '../../oracle/state.js';
import { using } from '../judging/premises/premise.js';
import type { Cause } from './cause.js';
import type { ConditionId } from './symptoms/conditions.js';
import { conditionNamed, conditionsMet } from './symptoms/conditions.js';

const OF_WINDOW: readonly string[] = [
  ...['pad', 'subwindow', 'offset', 'large', 'region', 'scrollok', 'immedok', 'syncok'],
  ...BYSTANDING_OPTIONS,
  ...['moved', 'remapped', 'copied'],
];

/** The calls that give a window a history, and the condition that each leaves it in. */
const LEFT_BY: Readonly<Record<string, ConditionId>> = { dupwin: 'copied', mvwin: 'moved', mvderwin: 'remapped' };
export const RESHAPING_CALLS: readonly string[] = Object.keys(LEFT_BY);
/** A smallest example has these only where they matter. */
const TELLING_CALLS: readonly string[] = [
  'use_default_colors',
  'init_pair',
  'wbkgdset',
  'wattrset',
  'wnoutrefresh',
  ...RESHAPING_CALLS,
];

/** What a scenario's text has, that a set-up call's fault may need. */
export function traitsOf(scenario: Scenario): string[] {
  return [
    ...(using((text) => !isAscii(text))(scenario) ? ['wide'] : []),
    ...(using((_, style) => !isPlain(style))(scenario) ? ['styled'] : []),
  ];
}

/** What is unusual in the smallest example of a set-up call's fault, as the start of a sentence. */
export function circumstancesOf({ judge, example: { scenario, blamed } }: Cause): string {
  const state = judge.replay.states(scenario).at(-1) as State;
  const window = state.windows.find(({ name }) => name === scenario.calls[blamed]?.[1]);
  const met = window ? conditionsMet(useOf(['werase', window.name], state), scenario) : [];
  const call = scenario.calls[blamed]?.[0];
  const ofWindow = met.filter((id) => id !== call && id !== LEFT_BY[call ?? ''] && OF_WINDOW.includes(id));
  const given = scenario.calls.map(textAndStyleOf).filter((some) => some !== undefined);
  const text = given.map(([some]) => some).join('');
  const things = new Set([
    ...(state.windows.some(({ parent }) => parent) && !met.includes('subwindow') ? ['a subwindow'] : []),
    ...(hasMarks(text) ? ['a combining mark'] : isAscii(text) ? [] : ['text that is not ASCII']),
    ...given.flatMap(([, { attrs, pair }]) => [
      ...attributeNames(attrs),
      ...(pair > 1 ? [`colour pair ${pair}`] : pair ? ['a colour'] : []),
    ]),
  ]);
  const earlier = scenario.calls
    .slice(0, Math.max(0, blamed))
    .filter(([name, on]) => TELLING_CALLS.includes(name) && !(on === window?.name && RESHAPING_CALLS.includes(name)));
  const after = earlier.length > 0 ? `after ${[...new Set(earlier.map(([name]) => name))].join(' and ')}, ` : '';
  const terminal = scenario.term ? `on the terminal ${scenario.term}, ` : '';
  return `${terminal}${phraseOf(ofWindow)}${after}${things.size > 0 ? `with ${[...things].join(' and ')}, ` : ''}`;
}

/** Conditions as the start of a sentence. */
export function phraseOf(conditions: readonly ConditionId[]): string {
  const phrases = conditions
    .filter((id) => id !== 'stdscr' || !conditions.includes('stdscr-form'))
    .filter((id) => id !== 'line-end' || !(conditions.includes('newline') || conditions.includes('bottom')))
    .filter((id) => id !== 'wide-background' || !conditions.includes('combining'))
    .map((id) => conditionNamed(id).says);
  return phrases
    .map((phrase) => phrase && `${phrase}, `)
    .join('')
    .replaceAll(', whose', ' whose')
    .replace(', in a colour pair', ' in a colour pair')
    .replace('last column, in the lower right cell', 'lower right cell')
    .replace('in a pad, in a subwindow', 'in a subpad')
    .replace('subwindow, away from the origin', 'subwindow whose parent is not at 0,0');
}
