import { OPEN } from '../../../oracle/cell.js';
import type { Symptom } from '../../../oracle/clauses/clause.js';
import type { Use } from '../../../oracle/clauses/use.js';
import { type Position, sheetLine, sheetOf, type Window } from '../../../oracle/state.js';
import { cellMatches } from '../../judging/compare.js';
import type { CellDifference } from '../../judging/difference.js';

/** What is wrong with a cell that a routine of the suite `blanks` writes. It may be due a blank, or text. */
export function symptomOfEdited(
  { action, before, given }: Use,
  window: Window,
  at: Position,
  { expected, observed }: CellDifference,
): Symptom {
  const blank = window.background;
  if (action.startsWith('bkg') || !cellMatches(blank, ...expected))
    return expected[0] === observed[0] ? 'wrong-rendition' : 'wrong-text';
  const old = sheetLine(before, window, at[0])?.[window.left + at[1]] ?? OPEN;
  const looksBlank = [' ', '\0', blank.text, blank.text[0]].includes(observed[0]);
  if (old.part !== 'open' && cellMatches(old, ...observed)) return looksBlank ? 'blank-missed' : 'wrong-text';
  const isText =
    observed[0] === given.character.text ||
    sheetOf(before, window).some((line) => line.some(({ text }) => text === observed[0]));
  return looksBlank || action === 'resize' || !isText ? 'wrong-blank' : 'wrong-text';
}

/** One symptom for all the cells: where text has moved wrongly, blanks and renditions are out of place too. */
export function weightiest(found: ReadonlySet<Symptom>): Symptom[] {
  const order = ['wrong-text', 'spill', 'wrong-blank', 'wrong-rendition'] as const;
  return [order.find((symptom) => found.has(symptom)) ?? ([...found][0] as Symptom)];
}
