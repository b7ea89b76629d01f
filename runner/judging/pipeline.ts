import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Group } from '../adapters/groups.js';
import type { AdapterPool } from '../adapters/pool.js';
import type { Abandons, Outcome } from '../adapters/session.js';
import type { Trial } from './judge.js';

export interface Batch<Item extends Trial> {
  readonly group: Group;
  readonly trials: readonly Item[];
}

const IN_FLIGHT = 3;

/** Keeps the adapter busy with later batches while earlier ones are compared, and hands outcomes over in order. */
export async function pipeline<Item extends Trial>(
  pool: AdapterPool,
  batches: AsyncIterable<Batch<Item>>,
  take: (trials: readonly Item[], outcomes: readonly Outcome[]) => Promise<void>,
  abandons?: Abandons,
): Promise<void> {
  const flying: [readonly Item[], Promise<Outcome[]>][] = [];
  const land = async (): Promise<void> => {
    const [trials, outcomes] = flying.shift() as (typeof flying)[number];
    await take(trials, await outcomes);
  };
  for await (const { group, trials } of batches) {
    if (pool.ended) break;
    flying.push([
      trials,
      pool.run(
        group,
        trials.map(({ scenario }) => scenario),
        'main',
        abandons,
      ),
    ]);
    await nextTurn();
    if (flying.length >= IN_FLIGHT) await land();
  }
  while (flying.length > 0) await land();
}
