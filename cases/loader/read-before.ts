import type { WindowPlan } from '../../oracle/scenario/set-up.js';
import type { Size } from '../../oracle/state.js';
import { type Drawing, sizeOf } from './drawing.js';
import type { Complain, Path } from './json-file.js';
import { LIMITS } from './limits.js';
import { nearest, quoted } from './nearest.js';
import type { CaseText, WindowBeforeText } from './schema.js';

/** The windows of a case's `before`, parents first. */
export function readBefore(text: CaseText, drawing: Drawing, complain: Complain): WindowPlan[] {
  const entries = Object.entries(text.before);
  if (entries.length > LIMITS.windowsInCase) {
    complain(['before'], `a case has at most ${LIMITS.windowsInCase} windows. Split it.`);
    return [];
  }
  const plans: WindowPlan[] = [];
  // The count also ends a circle of parents, whose first window then finds its parent missing.
  const depthOf = ({ parent, original }: WindowBeforeText, count = 0): number => {
    const above = count < entries.length && entries.find(([name]) => name === (parent ?? original));
    return above ? depthOf(above[1], count + 1) : count;
  };
  for (const [name, window] of entries.toSorted((a, b) => depthOf(a[1]) - depthOf(b[1]))) {
    const path = ['before', name];
    const cells = drawing.grid(window, path, false);
    const size = cells ? sizeOf(cells) : window.size;
    if (!size && !window.rows) complain(path, `${name} needs "rows", or a "size" if it is blank or a subwindow.`);
    if (cells && window.size && String(window.size) !== String(size)) {
      complain([...path, 'size'], `"size" differs from "rows", which are ${sizeOf(cells).join(' by ')}. Leave it out.`);
    }
    if (size) drawing.inside(window.cursor, size, [...path, 'cursor']);
    const [top, bottom] = window.scrollRegion ?? [];
    if (size && top !== undefined && bottom !== undefined && (top >= bottom || bottom >= size[0])) {
      complain(
        [...path, 'scrollRegion'],
        `a scroll region is [top, bottom]: two or more of the lines 0 to ${size[0] - 1}.`,
      );
    }
    const plan: WindowPlan = {
      ...window,
      name,
      madeBy: madeBy(name, window, plans),
      size: size ?? [LIMITS.windowSide, LIMITS.windowSide],
      cells,
      background: window.background && drawing.background(window.background, [...path, 'background']),
      rendition: drawing.style(window.rendition, [...path, 'rendition']),
    };
    checkPlace(plan, window, plans, path, size ? complain : () => undefined);
    plans.push(plan);
  }
  return plans;
}

function isPadPlan(plan: WindowPlan | undefined): boolean {
  return plan?.madeBy === 'newpad' || plan?.madeBy === 'subpad';
}

function madeBy(
  name: string,
  { kind, parent, original }: WindowBeforeText,
  earlier: readonly WindowPlan[],
): WindowPlan['madeBy'] {
  if (name === 'stdscr') return 'initscr';
  if (kind) return kind;
  if (parent === undefined) return original === undefined ? 'newwin' : 'dupwin';
  return isPadPlan(earlier.find((plan) => plan.name === parent)) ? 'subpad' : 'derwin';
}

function checkPlace(
  plan: WindowPlan,
  text: WindowBeforeText,
  earlier: readonly WindowPlan[],
  path: Path,
  complain: Complain,
): void {
  const { name, madeBy, at = [0, 0], size } = plan;
  if (name === 'curscr')
    complain(path, 'curscr cannot be set up. Name the window otherwise; calls may use curscr as it is.');
  if (madeBy === 'initscr') {
    for (const key of ['kind', 'parent', 'original', 'at'] as const)
      if (text[key]) complain([...path, key], `stdscr has no "${key}". Leave it out.`);
    return;
  }
  if (madeBy === 'dupwin' || text.original) {
    const original = earlier.find((other) => other.name === text.original);
    if (madeBy !== 'dupwin' || text.parent || text.at)
      complain(path, 'a window with an "original" is made by dupwin, and has no "parent" or "at". Leave them out.');
    else if (!original || isPadPlan(original))
      complain([...path, 'original'], '"original" must name another window of "before" that is not a pad.');
    else if (String(original.size) !== String(size))
      complain(path, `${name} must have the size of ${original.name}, which is ${original.size.join(' by ')}.`);
    return;
  }
  if (madeBy === 'newwin' || madeBy === 'newpad') {
    if (text.parent) complain([...path, 'parent'], `${madeBy} takes no parent. Use the kind subwin, derwin or subpad.`);
    if (madeBy === 'newpad' && text.at)
      complain([...path, 'at'], 'a pad has no place on the screen. Give one to prefresh.');
    return;
  }
  const parent = earlier.find((other) => other.name === text.parent);
  if (text.rows)
    complain(
      [...path, 'rows'],
      'a subwindow has its parent\'s cells. Draw them in the parent, and give a "size" here.',
    );
  if (!parent) {
    const names = earlier.map((other) => other.name);
    complain(
      [...path, 'parent'],
      `"parent" must name another window of "before", not ${quoted(text.parent)}.${nearest(text.parent, names)}`,
    );
  } else if (isPadPlan(parent) !== (madeBy === 'subpad')) {
    complain([...path, 'kind'], 'a pad takes a subpad, and a window takes a subwin or derwin. Change "kind".');
  } else if (!fits(at, size, parent.size)) {
    complain(
      path,
      `${name} does not fit inside ${parent.name}, which is ${parent.size.join(' by ')}. Change "at" or "size".`,
    );
  }
}

export function fits(at: readonly [number, number], size: Size, within: Size): boolean {
  return at[0] + size[0] <= within[0] && at[1] + size[1] <= within[1];
}
