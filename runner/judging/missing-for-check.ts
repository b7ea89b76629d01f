import { MANUAL_DIALECT } from '../../oracle/dialect.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import { SMALL_SCREEN } from '../../oracle/scenario/screen-for.js';
import { ANY_SCREEN } from '../adapters/capabilities.js';
import type { AdapterPool } from '../adapters/pool.js';
import { Replay } from '../scenarios/replay.js';

/** What a premise or a probe needs and the adapter lacks. They are written for the small screen, and a fixed one may be smaller. */
export async function missingForCheck(pool: AdapterPool, scenario: Scenario): Promise<string[]> {
  const missing = await pool.missingFor(scenario);
  const [rows, cols] = pool.screen(SMALL_SCREEN);
  if (missing.length > 0 || (rows >= SMALL_SCREEN[0] && cols >= SMALL_SCREEN[1])) return missing;
  try {
    new Replay(MANUAL_DIALECT, pool.usualScreen).states(scenario);
    return [];
  } catch (error) {
    if (error instanceof RangeError) return [ANY_SCREEN];
    throw error;
  }
}
