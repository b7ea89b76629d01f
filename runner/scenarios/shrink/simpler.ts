import type { Call } from '../../../oracle/call.js';
import { isText, textAndStyleOf } from '../../../oracle/call.js';
import { ATTRIBUTES, cellsOfText, characters, hasMarks, isDoubleWidth, textOf } from '../../../oracle/cell.js';
import {
  actionOf,
  givenTo,
  isRoutine,
  onWindow,
  routineCall,
  routineOf,
  takesWindow,
  targetOf,
} from '../../../oracle/routines.js';
import { letters } from '../../../oracle/scenario/sample-text.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { withCalls } from '../../../oracle/scenario/scenario.js';
import type { State } from '../../../oracle/state.js';
import { plainerEdits } from './plainer-edits.js';
import { plainerRefreshes } from './plainer-refreshes.js';
import { plainerStyles } from './plainer-styles.js';
import { plainerWindows } from './plainer-windows.js';
import type { Room } from './smaller-windows.js';
import { smallerWindows } from './smaller-windows.js';

/** Shorter text stays whole, as it shows what a routine has left alone. */
const LONGEST_TEXT = 4;

/** Scenarios that are a step simpler, the largest steps first. Some are not valid. */
export function* simplerScenarios(scenario: Scenario, state: State, room: Room): Generator<Scenario> {
  if (scenario.terminal)
    yield { ...withCalls(scenario, (call) => (call[0] === 'stray' ? [] : [call])), terminal: false, term: undefined };
  if (scenario.term) yield { ...scenario, term: undefined };
  for (const { name } of state.windows.toReversed()) yield withoutWindow(scenario, name);
  yield* onRealWindow(scenario, room);
  yield* plainerEdits(scenario);
  yield* plainerRefreshes(scenario);
  yield* plainerWindows(scenario, state);
  yield* smallerWindows(scenario, state, room);
  yield* nearerTheOrigin(scenario, state);
  yield* fewerCalls(scenario);
  // Two calls may need only the same style as each other.
  yield withCalls(scenario, (call) => [unstyled(call)]);
  // Not every library can show bold wherever it can show another attribute.
  for (const [index, call] of scenario.calls.entries())
    for (const plainer of plainerCalls(call))
      if (!scenario.terminal || isBold(call) || !isBold(plainer))
        yield { ...scenario, calls: scenario.calls.with(index, plainer) };
  yield* withEarlierErasing(scenario);
}

/** A clear that only sets the scene for a later routine may do as well without its repaint. */
function* withEarlierErasing(scenario: Scenario): Generator<Scenario> {
  const { calls } = scenario;
  for (const [index, call] of calls.slice(0, Math.max(0, calls.findLastIndex(isRoutine))).entries())
    if (isRoutine(call) && actionOf(call[0]) === 'clear')
      yield {
        ...scenario,
        calls: calls.with(index, routineCall(takesWindow(call[0]) ? 'werase' : 'erase', targetOf(call))),
      };
}

/** A call that is given a null window or curscr gets an ordinary one. */
function* onRealWindow(scenario: Scenario, room: Room): Generator<Scenario> {
  for (const [index, [name, window, ...rest]] of scenario.calls.entries()) {
    if (window !== null && window !== 'curscr') continue;
    const on = (real: string, ...making: Call[]): Scenario =>
      withCalls(scenario, (call, at) =>
        at === index ? [...making, [name, real, ...rest] as unknown as Call] : [call],
      );
    yield on('real', ['newwin', 'real', 2, 2, 0, 0]);
    yield { ...on('stdscr'), screen: scenario.screen ?? room.screen([2, 2]) };
  }
}

function unstyled(call: Call): Call {
  return textAndStyleOf(call) && !isText(call) ? ([...call.slice(0, -2), 0, 0] as unknown as Call) : call;
}

function isBold(call: Call): boolean {
  return ((textAndStyleOf(call)?.[1].attrs ?? 0) & ATTRIBUTES.bold) !== 0;
}

function withoutWindow(scenario: Scenario, name: string): Scenario {
  const rest = withCalls(scenario, (call) => ((isRoutine(call) ? targetOf(call) : call[1]) === name ? [] : [call]));
  return name === 'stdscr' && !scenario.terminal ? { ...rest, screen: undefined } : rest;
}

/** A window moves to 0,0, and takes its subwindows and the stray marks along. */
function* nearerTheOrigin(scenario: Scenario, { windows }: State): Generator<Scenario> {
  for (const {
    madeBy,
    sheet,
    begin: [dy, dx],
  } of windows) {
    if (madeBy !== 'newwin' || dy + dx === 0) continue;
    const moves = (name: string): boolean => windows.some((other) => other.name === name && other.sheet === sheet);
    for (const withStrays of [true, false]) {
      yield withCalls(scenario, (call) => {
        if (call[0] === 'stray' && withStrays) return [['stray', Math.max(0, call[1] - dy), Math.max(0, call[2] - dx)]];
        if (call[0] === 'newwin' && moves(call[1])) return [['newwin', call[1], call[2], call[3], 0, 0]];
        return [
          call[0] === 'subwin' && moves(call[1])
            ? ['subwin', call[1], call[2], call[3], call[4], call[5] - dy, call[6] - dx]
            : call,
        ];
      });
    }
  }
}

function* fewerCalls(scenario: Scenario): Generator<Scenario> {
  const { calls } = scenario;
  for (let length = calls.length >> 1; length >= 1; length >>= 1) {
    for (let from = 0; from + length <= calls.length; from += length > 2 ? length : 1)
      yield withCalls(scenario, (call, index) => (index >= from && index < from + length ? [] : [call]));
  }
  // The wmove that must follow a put can do the work of a later one.
  for (const [index, call] of calls.entries()) {
    const earlier =
      call[0] === 'wmove' ? calls.findIndex((other) => other[0] === 'wmove' && other[1] === call[1]) : index;
    if (earlier < index) yield withCalls(scenario, (other, i) => (i === earlier ? [call] : i === index ? [] : [other]));
  }
}

/** Still not ASCII, so that a fault which needs combining marks or two columns is told from one that does not. */
function plainerTexts(text: string): string[] {
  const changed = (change: (character: string) => string): string => characters(text).map(change).join('');
  return [
    changed((one) => (!hasMarks(one) ? one : isDoubleWidth(one) ? '漢' : '░')),
    text.replace(/(\p{M})\p{M}+/gu, '$1'),
    changed((one) => (isDoubleWidth(one) ? `${one.replace(/^./u, hasMarks(one) ? 'e' : '░')}x` : one)),
  ].filter((other) => other !== text);
}

function* plainerCalls(call: Call): Generator<Call> {
  if (isRoutine(call)) {
    const routine = routineOf(call[0]);
    if (!takesWindow(routine)) yield onWindow(call, 'stdscr');
    if (routine !== call[0]) yield routineCall(routine, targetOf(call), givenTo(call));
  } else if (call[0] === 'put') {
    const [, window, y, x, text, attrs, pair] = call;
    for (const style of plainerStyles({ attrs, pair })) yield ['put', window, y, x, text, ...style];
    const all = characters(text);
    if (all.length > LONGEST_TEXT)
      yield ['put', window, y, x, all.slice(0, Math.ceil(all.length / 2)).join(''), attrs, pair];
    const half = all.length >> 1;
    if (all.length > LONGEST_TEXT)
      yield [
        'put',
        window,
        y,
        x + cellsOfText(all.slice(0, half).join('')).length,
        all.slice(half).join(''),
        attrs,
        pair,
      ];
    const lettered = textOf(letters([1, cellsOfText(text).length])[0] ?? []);
    if (!/^[a-z]+$/.test(text)) yield ['put', window, y, x, lettered, attrs, pair];
    for (const plainer of plainerTexts(text)) yield ['put', window, y, x, plainer, attrs, pair];
  } else if (call[0] === 'wbkgdset') {
    const [, window, text, attrs, pair] = call;
    for (const style of plainerStyles({ attrs, pair })) yield ['wbkgdset', window, text, ...style];
    for (const plainer of text === ' '
      ? []
      : text === '.'
        ? [' ']
        : [' ', '.', ...plainerTexts(text).filter((one) => characters(one).length === 1)])
      yield ['wbkgdset', window, plainer, attrs, pair];
  } else if (call[0] === 'wattrset') {
    for (const style of plainerStyles({ attrs: call[2], pair: call[3] })) yield ['wattrset', call[1], ...style];
  } else if (isText(call)) {
    const all = characters(call[2]);
    if (call[0] !== 'waddstr') yield ['waddstr', call[1], call[2]];
    if (all.length > 1)
      for (const kept of [all.slice(0, all.length >> 1), all.slice(0, -1), all.slice(1)])
        yield [call[0], call[1], kept.join('')];
    if (call[2].includes('\n')) yield [call[0], call[1], call[2].replaceAll('\n', 'X')];
    if (/[^\n -~]/.test(call[2])) yield [call[0], call[1], call[2].replace(/[^\n]/gu, 'X')];
    for (const plainer of plainerTexts(call[2]))
      if (call[0] !== 'wadd_wch' || characters(plainer).length === 1) yield [call[0], call[1], plainer];
  } else if (call[0] === 'wmove' || call[0] === 'mvwin' || call[0] === 'mvderwin') {
    if (call[2] !== 0) yield [call[0], call[1], 0, call[3]];
    if (call[3] !== 0) yield [call[0], call[1], call[2], 0];
    if (call[2] > 1) yield [call[0], call[1], 1, call[3]];
    if (call[3] > 1) yield [call[0], call[1], call[2], 1];
  }
}
