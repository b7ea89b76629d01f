import type { Size } from '../state.js';
import type { Scenario } from './scenario.js';

export const DEFAULT_SCREEN: Size = [24, 80];

/** The screen that most scenarios on stdscr or the terminal ask for. */
export const SMALL_SCREEN: Size = [5, 10];

/** The screen that a scenario runs on: its own, or `usual` if that holds its windows, or else a larger one. */
export function screenFor(scenario: Scenario, usual: Size = DEFAULT_SCREEN): Size {
  if (scenario.screen) return scenario.screen;
  let [rows, cols] = usual;
  for (const call of scenario.calls) {
    if (call[0] === 'newwin') {
      rows = Math.max(rows, call[2] + call[4]);
      cols = Math.max(cols, call[3] + call[5]);
    }
  }
  return rows === usual[0] && cols === usual[1] ? usual : [grown(rows, usual[0]), grown(cols, usual[1])];
}

/** In few steps, as each screen size costs a process. */
function grown(needed: number, usual: number): number {
  return needed === usual ? usual : Math.max(needed, needed <= 320 ? 320 : 720);
}
