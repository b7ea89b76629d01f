import type { Call, Option } from '../call.js';
import { BLANK, type Cell, type Grid, isPlain, type Style, sameCell } from '../cell.js';
import type { Position, Size, Window } from '../state.js';

/** A window as it is before the calls under test: a state, not a history. */
export interface WindowPlan {
  readonly name: string;
  readonly madeBy: Window['madeBy'];
  readonly parent?: string | undefined;
  /** Of a window from dupwin: the one that it copies, while that is still blank. */
  readonly original?: string | undefined;
  /** In the parent, or else on the screen. */
  readonly at?: Position | undefined;
  readonly size: Size;
  readonly cells?: Grid | undefined;
  readonly cursor?: Position | undefined;
  readonly background?: Cell | undefined;
  readonly rendition?: Style | undefined;
  readonly scrollRegion?: Position | undefined;
  readonly flags?: readonly Option[] | undefined;
}

/**
 * The calls that build these windows, parents first. Cells go in before any background, rendition or
 * option could colour, scroll or draw them. With `touch`, the first refresh of each shows all of it.
 */
export function setUpCalls(plans: readonly WindowPlan[], touch: boolean): Call[] {
  const calls: Call[] = [];
  for (const plan of plans) if (plan.madeBy !== 'initscr') calls.push(creation(plan, plans));
  for (const { name, cells, cursor } of plans) {
    const puts = cells ? putCalls(name, cells) : [];
    for (const call of puts) calls.push(call);
    if (puts.length > 0 || cursor?.[0] || cursor?.[1]) calls.push(['wmove', name, cursor?.[0] ?? 0, cursor?.[1] ?? 0]);
  }
  for (const { name, background, rendition, scrollRegion, flags } of plans) {
    if (background && !sameCell(background, BLANK))
      calls.push(['wbkgdset', name, background.text, background.attrs, background.pair]);
    if (rendition && !isPlain(rendition)) calls.push(['wattrset', name, rendition.attrs, rendition.pair]);
    if (scrollRegion) calls.push(['wsetscrreg', name, ...scrollRegion]);
    if (touch) calls.push(['touchwin', name]);
    for (const flag of flags ?? []) calls.push([flag, name, 1]);
  }
  return calls;
}

function creation(plan: WindowPlan, plans: readonly WindowPlan[]): Call {
  const { name, madeBy, parent, size } = plan;
  if (madeBy === 'dupwin') return ['dupwin', name, plan.original as string];
  if (madeBy === 'newpad') return ['newpad', name, size[0], size[1]];
  const [y, x] = madeBy === 'subwin' ? onScreen(plan, plans) : (plan.at ?? [0, 0]);
  if (madeBy === 'newwin' || madeBy === 'initscr') return ['newwin', name, size[0], size[1], y, x];
  return [madeBy, name, parent as string, size[0], size[1], y, x];
}

function onScreen({ at = [0, 0], parent, original }: WindowPlan, plans: readonly WindowPlan[]): Position {
  const above = plans.find(({ name }) => name === (parent ?? original));
  const [y, x] = above ? onScreen(above, plans) : [0, 0];
  return [y + at[0], x + at[1]];
}

/** Plain spaces are there already. */
function putCalls(name: string, cells: Grid): Call[] {
  const calls: Call[] = [];
  for (let y = 0; y < cells.length; y++)
    for (const call of putsOfLine(name, y, 0, cells[y] as readonly Cell[]))
      if (call[5] !== 0 || call[6] !== 0 || /[^ ]/.test(call[4])) calls.push(call);
  return calls;
}

export type Put = Extract<Call, { 0: 'put' }>;

/** A `put` for each run of one style. */
export function putsOfLine(name: string, y: number, left: number, cells: readonly Cell[]): Put[] {
  const calls: Put[] = [];
  for (let x = 0, end = 0; x < cells.length; x = end) {
    const { attrs, pair } = cells[x] as Cell;
    const texts: string[] = [];
    for (; end < cells.length; end++) {
      const next = cells[end] as Cell;
      if (next.attrs !== attrs || next.pair !== pair) break;
      if (next.part !== 'right') texts.push(next.text);
    }
    calls.push(['put', name, y, left + x, texts.join(''), attrs, pair]);
  }
  return calls;
}
