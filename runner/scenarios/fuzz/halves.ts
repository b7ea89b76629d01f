import { PLAIN } from '../../../oracle/cell.js';
import { routineCall } from '../../../oracle/routines.js';
import { wideText } from '../../../oracle/scenario/sample-text.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import { cellsOf, isPad, sheetOf, type Window } from '../../../oracle/state.js';
import type { Capabilities } from '../../adapters/capabilities.js';
import type { Dice } from './dice.js';
import type { Move } from './moves.js';

/**
 * The windows, with wide text in the last that has cells of its own. If that has no subwindows, it gets two that meet
 * inside a character, which chance alone seldom makes.
 */
export function panesOver(plans: WindowPlan[], capabilities: Capabilities, dice: Dice): WindowPlan[] {
  const index = plans.findLastIndex(({ parent }) => parent === undefined);
  const plan = plans[index];
  const madeBy = plan?.madeBy === 'newpad' ? 'subpad' : capabilities.has('derwin') ? 'derwin' : 'subwin';
  if (!plan || !capabilities.has('wide characters', madeBy)) return plans;
  const cells = wideText(plan.size, PLAIN, dice.below(9));
  const edges = cells[0]?.flatMap(({ part }, column) => (part === 'right' ? [column] : [])) ?? [];
  const wide = plans.with(index, { ...plan, cells });
  if (edges.length === 0 || index < plans.length - 1) return wide;
  const edge = dice.pick(edges);
  const pane = (name: string, left: number, end: number): WindowPlan => ({
    name,
    madeBy,
    parent: plan.name,
    at: [0, left],
    size: [1 + dice.below(plan.size[0]), end - left],
  });
  return [
    ...wide,
    pane('left', dice.below(edge), edge),
    pane('right', edge, edge + 1 + dice.below(plan.size[1] - edge)),
  ];
}

/** Clears the left half of a character through another window, and puts the cursor on the right half. */
const leaveLoneHalf: Move = ({ state, window, ingredients, dice }) => {
  const lines = sheetOf(state, window);
  for (const other of ingredients.windowForms.length > 0 ? state.windows : []) {
    const edge = other.left + other.cols;
    if (other.sheet !== window.sheet || edge < window.left || edge >= window.left + window.cols) continue;
    const y = lines.findIndex((line, y) => line[edge]?.part === 'right' && hasLine(other, y) && hasLine(window, y));
    if (y < 0) continue;
    return [
      ['wmove', other.name, y - other.top, 0],
      routineCall(dice.pick(ingredients.windowForms), other.name),
      ['wmove', window.name, y - window.top, edge - window.left],
    ];
  }
  return [];
};

function hasLine({ top, rows }: Window, line: number): boolean {
  return line >= top && line < top + rows;
}

/** mvderwin puts the subwindow's left edge inside a character. */
const moveIntoCharacter: Move = ({ state, window, dice }) => {
  if (window.parent === undefined || isPad(window)) return [];
  const lines = cellsOf(state, window.parent);
  const places = lines
    .slice(0, lines.length - window.rows + 1)
    .flatMap((line, y) =>
      line.flatMap(({ part }, x) => (part === 'right' && x + window.cols <= line.length ? [[y, x] as const] : [])),
    );
  if (places.length === 0) return [];
  return [
    ['mvderwin', window.name, ...dice.pick(places)],
    ['touchwin', window.name],
  ];
};

/** Where the windows and their text allow it, mostly makes the next clear start on a right half. */
export const cutCharacter: Move = (context) =>
  context.dice.pick([leaveLoneHalf, leaveLoneHalf, moveIntoCharacter, () => []])(context);
