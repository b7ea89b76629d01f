import { MANUAL_DIALECT } from '../../oracle/dialect.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import { SMALL_SCREEN } from '../../oracle/scenario/screen-for.js';
import { ANY_SCREEN } from '../adapters/capabilities.js';
import type { AdapterPool } from '../adapters/pool.js';
import { Replay } from '../scenarios/replay.js';

/** Generated scenarios count on the small screen at least, and a port's fixed one may be smaller. */
export function outgrowsScreen(pool: AdapterPool, scenario: Scenario): boolean {
  const [rows, cols] = pool.screen(SMALL_SCREEN);
  if (rows >= SMALL_SCREEN[0] && cols >= SMALL_SCREEN[1]) return false;
  try {
    new Replay(MANUAL_DIALECT, pool.usualScreen).states(scenario);
    return false;
  } catch (error) {
    if (error instanceof RangeError) return true;
    throw error;
  }
}

/** What a premise or a probe needs and the adapter lacks. */
export async function missingForCheck(pool: AdapterPool, scenario: Scenario): Promise<string[]> {
  const missing = await pool.missingFor(scenario);
  return missing.length === 0 && outgrowsScreen(pool, scenario) ? [ANY_SCREEN] : missing;
}
