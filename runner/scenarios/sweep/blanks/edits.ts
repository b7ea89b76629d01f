import type { Call } from '../../../../oracle/call.js';
import { ATTRIBUTES, cell } from '../../../../oracle/cell.js';
import type { Given } from '../../../../oracle/given.js';
import type { Action, Form } from '../../../../oracle/routine.js';
import { actionOf, isMvForm, routineCall, takesWindow } from '../../../../oracle/routines.js';
import type { Scenario } from '../../../../oracle/scenario/scenario.js';
import { followedBy, scenarioOf } from '../../../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../../../oracle/scenario/set-up.js';
import type { Position, Size } from '../../../../oracle/state.js';
import { planOf, positionsIn, type SweepContext, untouching } from '../family.js';
import { edgesOf } from '../positions.js';

/** What a routine does and what it is given, in any of its forms. */
export type Edit = readonly [action: Action, given?: Partial<Given>];

export function character(text: string, attrs = 0, pair = 0): Partial<Given> {
  return { character: cell(text, attrs, pair) };
}

export const IN_A_LINE: readonly Edit[] = [
  ['delch'],
  ['insch', character('X')],
  ['insch', character(' ')],
  ...['X', ' ', '\n', '\t'].map((text): Edit => ['addch', character(text)]),
];

export function ofLines(counts: readonly number[]): Edit[] {
  return [
    ['deleteln'],
    ['insertln'],
    ['scroll'],
    ...counts.flatMap((count): Edit[] => [
      ['insdelln', { count }],
      ['scrl', { count }],
    ]),
  ];
}

/** Each way of making blanks once, but for wresize. */
export function everyEdit({ palette }: SweepContext): Edit[] {
  const { attrs } = palette.style(ATTRIBUTES.underline, 0);
  return [...IN_A_LINE, ...ofLines([2, -2]), ['bkgd', character(':', attrs)], ['bkgrnd', character(';')]];
}

/** The forms on offer that can do this to that window. */
export function formsFor([action]: Edit, window: string, { capabilities, profile }: SweepContext): Form[] {
  return capabilities
    .formsOf('blanks', profile)
    .filter((form) => actionOf(form) === action && (takesWindow(form) || window === 'stdscr'));
}

/** One call for each edit that is on offer. sweep/blanks/forms tries the other forms. */
export function callsOf(edits: readonly Edit[], window: string, context: SweepContext): Call[] {
  return edits.flatMap((edit) => {
    const forms = formsFor(edit, window, context).filter((form) => !isMvForm(form));
    const form = forms.find(takesWindow) ?? forms[0];
    return form ? [routineCall(form, window, edit[1])] : [];
  });
}

/** A window of this size. A port without newwin has stdscr instead, at the size that it can have. */
export function subjectOf(size: Size, context: SweepContext): [plan: WindowPlan, screen: Size | undefined] {
  return context.capabilities.has('newwin')
    ? planOf('win', size, context)
    : planOf('stdscr', context.pool.screen(size), context);
}

/** Without repeats, where a fixed screen makes them all one. */
export function subjectsOf(sizes: readonly Size[], context: SweepContext): ReturnType<typeof subjectOf>[] {
  return [...new Map(sizes.map((size) => subjectOf(size, context)).map((one) => [`${one[0].size}`, one])).values()];
}

export function scrolling({ capabilities }: SweepContext): WindowPlan['flags'] {
  return capabilities.has('scrollok') ? ['scrollok'] : [];
}

export function startOf(plans: readonly WindowPlan[], screen: Size | undefined, context: SweepContext): Scenario {
  return scenarioOf(plans, untouching(plans, context.capabilities), { screen });
}

/** Every position of a small window; the edges of a large one. */
export function positionsOf(size: Size): Position[] {
  return size[0] * size[1] <= 60 ? positionsIn(size) : edgesOf(size);
}

/** Each call from each position. */
export function* eachFrom(
  start: Scenario,
  window: string,
  positions: readonly Position[],
  calls: readonly Call[],
): Generator<Scenario> {
  for (const [y, x] of positions) {
    const move: Call = ['wmove', window, y, x];
    for (const call of calls) yield followedBy(start, move, call);
  }
}
