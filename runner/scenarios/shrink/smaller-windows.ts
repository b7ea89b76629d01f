import type { Call } from '../../../oracle/call.js';
import { cell, cellsOfText, textOf } from '../../../oracle/cell.js';
import { halvesArePaired } from '../../../oracle/refresh.js';
import { givenTo, isRoutine, routineCall, targetOf } from '../../../oracle/routines.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { withCalls } from '../../../oracle/scenario/scenario.js';
import { SMALL_SCREEN } from '../../../oracle/scenario/screen-for.js';
import type { Position, Size, State, Window } from '../../../oracle/state.js';
import { windowOf } from '../../../oracle/state.js';
import { range } from '../sweep/family.js';

/** What the adapter can do, as far as making a scenario simpler goes. */
export interface Room {
  readonly anyScreen: boolean;
  screen(wanted: Size): Size;
}

/** Lines (axis 0) or columns (axis 1) to take out of a sheet, and so out of every window on it. */
interface Cut {
  readonly sheet: number;
  readonly axis: 0 | 1;
  readonly from: number;
  readonly to: number;
}

const MOST_PLACES = 8;

/** The scenario with some lines or columns cut out of a window and its subwindows. */
export function* smallerWindows(scenario: Scenario, state: State, { anyScreen }: Room): Generator<Scenario> {
  for (const root of state.windows) {
    if (
      root.parent !== undefined ||
      root.original !== undefined ||
      (root.name === 'stdscr' && (!scenario.screen || !anyScreen))
    )
      continue;
    for (const axis of [0, 1] as const) {
      const side = axis === 0 ? root.rows : root.cols;
      // Some libraries cannot draw on a tiny screen.
      const least = root.name === 'stdscr' && scenario.terminal ? SMALL_SCREEN[axis] : 1;
      for (let length = side - least; length >= 1; length >>= 1) {
        const starts =
          side - length < MOST_PLACES
            ? range(0, side - length)
            : [0, 1, (side - length) >> 1, side - length - 1, side - length];
        for (const from of starts.toReversed())
          yield cutDown(scenario, state, { sheet: root.sheet, axis, from, to: from + length });
      }
    }
  }
}

function cutDown(scenario: Scenario, state: State, cut: Cut): Scenario {
  const smaller = withCalls(scenario, (call) => {
    const named = state.windows.find(({ name }) => name === (isRoutine(call) ? targetOf(call) : call[1]));
    // A copy has the size of its original, so it loses the same lines and columns.
    const window = named?.original === undefined ? named : windowOf(state, named.original);
    return window?.sheet === cut.sheet ? cutCall(call, window, state, cut) : [call];
  });
  const { screen } = scenario;
  return cut.sheet === 0 && screen
    ? { ...smaller, screen: pairWith(screen, cut.axis, screen[cut.axis] - cut.to + cut.from) }
    : smaller;
}

function pairWith([y, x]: Position, axis: 0 | 1, value: number): Position {
  return axis === 0 ? [value, x] : [y, value];
}

function cutCall(call: Call, window: Window, state: State, { axis, from, to }: Cut): Call[] {
  const onSheet = (at: number): number => at - Math.max(0, Math.min(at, to) - from);
  const startOf = (one: Window): number => (axis === 0 ? one.top : one.left);
  const start = startOf(window);
  const local = (at: number): number => onSheet(start + at) - onSheet(start);
  const side = local(axis === 0 ? window.rows : window.cols);
  const size = pairWith([window.rows, window.cols], axis, side);
  const inside = (at: Position): Position => pairWith(at, axis, Math.min(local(at[axis]), side - 1));
  if (isRoutine(call)) {
    const given = givenTo(call);
    const cutTo = (pair: Position): Position => pairWith(pair, axis, local(pair[axis]));
    return [
      routineCall(call[0], targetOf(call), { ...given, at: given.at && cutTo(given.at), size: cutTo(given.size) }),
    ];
  }
  switch (call[0]) {
    case 'newwin':
      return [['newwin', call[1], ...size, call[4], call[5]]];
    case 'newpad':
      return [['newpad', call[1], ...size]];
    case 'subwin':
    case 'derwin':
    case 'subpad': {
      const at: Position = [call[5], call[6]];
      if (window.remapped) {
        const parent = windowOf(state, call[2]);
        const room =
          onSheet(startOf(parent) + (axis === 0 ? parent.rows : parent.cols)) - onSheet(startOf(parent)) - side;
        return [[call[0], call[1], call[2], ...size, ...pairWith(at, axis, Math.min(at[axis], room))]];
      }
      const above = call[0] === 'subwin' ? 0 : startOf(windowOf(state, call[2]));
      return [
        [
          call[0],
          call[1],
          call[2],
          ...size,
          ...pairWith(at, axis, at[axis] - (start - onSheet(start)) + (above - onSheet(above))),
        ],
      ];
    }
    case 'mvderwin': {
      const above = startOf(windowOf(state, window.parent as string));
      const at: Position = [call[2], call[3]];
      return [['mvderwin', call[1], ...pairWith(at, axis, onSheet(above + at[axis]) - onSheet(above))]];
    }
    case 'wmove':
      return [['wmove', call[1], ...inside([call[2], call[3]])]];
    case 'wsetscrreg':
      return [axis === 0 ? ['wsetscrreg', call[1], local(call[2]), local(call[3] + 1) - 1] : call];
    case 'prefresh':
    case 'pnoutrefresh': {
      const [name, pad, padY, padX, top, left, bottom, right] = call;
      const [rows, cols] = [Math.min(bottom - top + 1, size[0]), Math.min(right - left + 1, size[1])];
      return [
        [
          name,
          pad,
          Math.min(padY, size[0] - rows),
          Math.min(padX, size[1] - cols),
          top,
          left,
          top + rows - 1,
          left + cols - 1,
        ],
      ];
    }
    case 'put': {
      const [, name, y, x, text, attrs, pair] = call;
      const kept = cellsOfText(text).filter((_, i) => {
        const at = start + (axis === 0 ? y : x + i);
        return at < from || at >= to;
      });
      // A half that has lost its other half gives way to a letter.
      const whole = kept.map((one, i) =>
        halvesArePaired(kept.slice(one.part === 'right' ? Math.max(0, i - 1) : i, one.part === 'left' ? i + 2 : i + 1))
          ? one
          : cell('z'),
      );
      return whole.length > 0
        ? [['put', name, ...pairWith([y, x], axis, local(axis === 0 ? y : x)), textOf(whole), attrs, pair]]
        : [];
    }
    default:
      return [call];
  }
}
