import { blankResult, unrun } from '../results/result.js';
import type { Draft } from '../results/settle.js';
import type { Family } from '../scenarios/sweep/family.js';
import type { Assignment, Crew } from './crew.js';
import type { Task } from './task.js';

export type Setting = Pick<Assignment<Task>, 'learnt' | 'detours' | 'prepared' | 'log' | 'watch' | 'after'>;

/** A draft for each family, each of which is a task. */
export async function sweepFamilies(crew: Crew, families: readonly Family[], setting: Setting): Promise<Draft[]> {
  const drafts: Draft[] = [];
  setting.watch.update({ familiesLeft: families.length });
  await crew.do<{ family: string }>({
    ...setting,
    taskAt: (index) => families[index] && { family: families[index].id },
    take: (draft) => setting.watch.update({ familiesLeft: families.length - drafts.push(draft) }),
  });
  return families.map(
    ({ id, bounds }, index) =>
      drafts[index] ?? { result: unrun({ ...blankResult(id), title: bounds }), sightings: new Map() },
  );
}
