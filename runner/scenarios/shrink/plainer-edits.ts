import type { Call, RoutineCall } from '../../../oracle/call.js';
import { cell } from '../../../oracle/cell.js';
import type { Given } from '../../../oracle/given.js';
import type { Routine } from '../../../oracle/routine.js';
import {
  actionOf,
  definitionOf,
  givenTo,
  isRoutine,
  routineCall,
  takesWindow,
  targetOf,
} from '../../../oracle/routines.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { routinesIn, withCalls } from '../../../oracle/scenario/scenario.js';
import { plainerStyles } from './plainer-styles.js';

/** The scenario with one routine given something plainer, or with wmove in place of an mv form's move. */
export function* plainerEdits(scenario: Scenario): Generator<Scenario> {
  if (routinesIn(scenario).every((routine) => definitionOf(routine).suite === 'clear')) return;
  // Settings go before the text does. Once that has gone, a background may be all that shows the fault.
  for (const setting of ['wbkgdset', 'wattrset', 'wsetscrreg', 'syncok', 'immedok', 'scrollok'])
    yield withCalls(scenario, (call) => (call[0] === setting ? [] : [call]));
  for (const [index, call] of scenario.calls.entries()) {
    if (!isRoutine(call) || definitionOf(call[0]).suite === 'clear') continue;
    const instead = (...calls: Call[]): Scenario => withCalls(scenario, (other, i) => (i === index ? calls : [other]));
    const [window, given] = [targetOf(call), givenTo(call)];
    if (given.at) {
      const unmoved = routineCall(`${takesWindow(call[0]) ? 'w' : ''}${actionOf(call[0])}` as Routine, window, given);
      yield window === null ? instead(unmoved) : instead(['wmove', window, ...given.at], unmoved);
    }
    for (const plainer of plainerArguments(call, given))
      yield instead(routineCall(call[0], window, { ...given, ...plainer }));
  }
}

function* plainerArguments(
  [form]: RoutineCall,
  { at, count, size: [rows, cols], character }: Given,
): Generator<Partial<Given>> {
  if (at?.[0]) yield { at: [0, at[1]] };
  if (at?.[1]) yield { at: [at[0], 0] };
  if (count !== 1) yield { count: 1 };
  if (count < 0) yield { count: -count };
  if (Math.abs(count) > 1) for (const less of shorter(Math.abs(count))) yield { count: Math.sign(count) * less };
  // Zero and less are both refused, but not always in one place.
  if (Math.min(rows, cols) < 1)
    yield { size: [rows, cols].map((side) => (side < 0 ? 0 : side || -1)) as [number, number] };
  if (rows !== 1 && cols !== 1) yield { size: [1, 1] };
  if (rows !== 1) for (const less of shorter(rows)) yield { size: [less, cols] };
  if (cols !== 1) for (const less of shorter(cols)) yield { size: [rows, less] };

  const { takes } = definitionOf(form);
  if (takes !== 'chtype' && takes !== 'cchar') return;
  const { text, attrs, pair } = character;
  for (const style of plainerStyles(character)) yield { character: cell(text, ...style) };
  const plainest = actionOf(form).startsWith('bkg') ? [' ', ':'] : ['X', ' '];
  for (const plainer of plainest.includes(text) ? plainest.slice(0, plainest.indexOf(text)) : plainest)
    yield { character: cell(plainer, attrs, pair) };
}

/** A huge number only goes down to a power of two, or just past one: each step of one would cost a try. */
function shorter(number: number): number[] {
  const power = 2 ** Math.ceil(Math.log2(number) - 1);
  const steps = number > 1000 ? [power, power + 1] : [number >> 1, number - 1];
  return [1, ...steps.filter((less) => less > 1 && less < number)];
}
