import { characters } from '../../oracle/cell.js';
import type { Run } from '../adapters/protocol/messages.js';

/** A run for each cell. */
export function splitRuns(runs: readonly Run[]): Run[] {
  const cells: Run[] = [];
  for (const run of runs) {
    let last: Run | undefined;
    for (const one of characters(run[0])) {
      if (one !== last?.[0]) last = [one, run[1], run[2]];
      cells.push(last);
    }
  }
  return cells;
}
