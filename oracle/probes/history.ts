import type { HISTORY_CHOICES } from '../choices/history.js';
import { letters } from '../scenario/sample-text.js';
import { scenarioOf } from '../scenario/scenario.js';
import type { WindowPlan } from '../scenario/set-up.js';
import type { Position } from '../state.js';
import type { Probe, Probes } from './probe.js';

function remapped(from: Position, to: Position): Probe {
  const plans: WindowPlan[] = [
    { name: 'win', madeBy: 'newwin', size: [4, 5], cells: letters([4, 5]) },
    { name: 'sub', madeBy: 'derwin', parent: 'win', at: from, size: [2, 2] },
  ];
  return { scenario: scenarioOf(plans, [['mvderwin', 'sub', ...to]]) };
}

export const HISTORY_PROBES: Probes<typeof HISTORY_CHOICES> = {
  'mvderwin-cells': () => [remapped([0, 0], [1, 2]), remapped([2, 3], [0, 1])],
};
