import type { Call } from '../../../oracle/call.js';
import { isCreation, textAndStyleOf } from '../../../oracle/call.js';
import { isPlain, PLAIN } from '../../../oracle/cell.js';
import { isRoutine, targetOf } from '../../../oracle/routines.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';

/** Whether a scenario keeps the promises that the protocol makes to adapters. The oracle checks the rest. */
export function isWellFormed({ calls, screen }: Scenario): boolean {
  return calls.every((call, index) => {
    if (
      !screen &&
      (isRoutine(call) ? targetOf(call) === 'stdscr' : call.slice(1, isCreation(call) ? 3 : 2).includes('stdscr'))
    )
      return false;
    if (call[0] === 'newwin') return !screen || (call[2] + call[4] <= screen[0] && call[3] + call[5] <= screen[1]);
    if (call[0] !== 'put') return true;
    const next = calls[index + 1];
    const moved = !next || (next[1] === call[1] && (next[0] === 'put' || next[0] === 'wmove'));
    return moved && isBare(calls.slice(0, index).filter((earlier) => earlier[1] === call[1]));
  });
}

/** Whether these calls leave a window with no background, rendition or option that would bear on a put. */
function isBare(calls: readonly Call[]): boolean {
  const [text = ' ', style = PLAIN] =
    textAndStyleOf(calls.findLast(([name]) => /bkg/.test(name)) ?? ['doupdate']) ?? [];
  if (text !== ' ' || !isPlain(style)) return false;
  return ['wattrset', 'scrollok', 'immedok', 'syncok'].every((name) =>
    (calls.findLast((call) => call[0] === name) ?? []).slice(2).every((argument) => argument === 0),
  );
}
