import { PLAIN } from '../../../oracle/cell.js';
import { routineCall } from '../../../oracle/routines.js';
import { wideText } from '../../../oracle/scenario/sample-text.js';
import type { WindowPlan } from '../../../oracle/scenario/set-up.js';
import { cellsOf, isPad, sheetOf, type Window } from '../../../oracle/state.js';
import type { Capabilities } from '../../adapters/capabilities.js';
import type { Move } from './moves.js';
import { below, pick, type WindowRecipe } from './recipe.js';

/**
 * The window, filled with wide text, and two subwindows of it that meet inside a character. Chance alone seldom makes
 * these. Undefined if the adapter or the window's size does not allow them.
 */
export function panesOver(
  plan: WindowPlan | undefined,
  [, rows, cols, y, x, content]: WindowRecipe,
  capabilities: Capabilities,
): WindowPlan[] | undefined {
  if (!plan) return undefined;
  const madeBy = plan.madeBy === 'newpad' ? 'subpad' : capabilities.has('derwin') ? 'derwin' : 'subwin';
  if (!capabilities.has('wide characters', madeBy)) return undefined;
  const cells = wideText(plan.size, PLAIN, content % 9);
  const edges = cells[0]?.flatMap(({ part }, column) => (part === 'right' ? [column] : [])) ?? [];
  if (edges.length === 0) return undefined;
  const edge = pick(content, edges);
  const pane = (name: string, left: number, end: number, height: number): WindowPlan => ({
    name,
    madeBy,
    parent: plan.name,
    at: [0, left],
    size: [1 + (height % plan.size[0]), end - left],
  });
  const end = edge + 1 + (cols % (plan.size[1] - edge));
  return [{ ...plan, cells }, pane('left', below(x, edge), edge, y), pane('right', edge, end, rows)];
}

/** Clears the left half of a character through another window, and puts the cursor on the right half. */
const leaveLoneHalf: Move = ({ state, window, ingredients }, a) => {
  const lines = sheetOf(state, window);
  for (const other of ingredients.windowForms.length > 0 ? state.windows : []) {
    const edge = other.left + other.cols;
    if (other.sheet !== window.sheet || edge < window.left || edge >= window.left + window.cols) continue;
    const y = lines.findIndex((line, y) => line[edge]?.part === 'right' && hasLine(other, y) && hasLine(window, y));
    if (y < 0) continue;
    return [
      ['wmove', other.name, y - other.top, 0],
      routineCall(pick(a, ingredients.windowForms), other.name),
      ['wmove', window.name, y - window.top, edge - window.left],
    ];
  }
  return [];
};

function hasLine({ top, rows }: Window, line: number): boolean {
  return line >= top && line < top + rows;
}

/** mvderwin puts the subwindow's left edge inside a character. */
const moveIntoCharacter: Move = ({ state, window }, a) => {
  if (window.parent === undefined || isPad(window)) return [];
  const lines = cellsOf(state, window.parent);
  const places = lines
    .slice(0, lines.length - window.rows + 1)
    .flatMap((line, y) =>
      line.flatMap(({ part }, x) => (part === 'right' && x + window.cols <= line.length ? [[y, x] as const] : [])),
    );
  if (places.length === 0) return [];
  return [
    ['mvderwin', window.name, ...pick(a, places)],
    ['touchwin', window.name],
  ];
};

/** Where the windows and their text allow it, mostly makes the next clear start on a right half. */
export const cutCharacter: Move = (context, a, b) =>
  [leaveLoneHalf, moveIntoCharacter, leaveLoneHalf][a % 4]?.(context, a, b) ?? [];
