import type { ChoiceId } from '../../oracle/choices/choices.js';
import { CHOICE_IDS, CHOICES } from '../../oracle/choices/choices.js';
import type { Probe } from '../../oracle/choices/probe.js';
import { type Dialect, MANUAL_DIALECT, valuesOf, withValue } from '../../oracle/dialect.js';
import type { Profile } from '../../oracle/profiles.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import { prefixOf } from '../../oracle/scenario/scenario.js';
import { SMALL_SCREEN } from '../../oracle/scenario/screen-for.js';
import type { AdapterPool } from '../adapters/pool.js';
import { isFault, type Observation } from '../adapters/protocol/observation.js';
import type { Outcome } from '../adapters/session.js';
import { Replay } from '../scenarios/replay.js';
import { compare } from './compare.js';
import type { Difference } from './difference.js';
import type { Expectation } from './expectation.js';
import { expectationOf } from './expectation.js';
import { Judge } from './judge.js';

export type Probed =
  | { readonly missing: string[] }
  | { readonly probe: Probe; readonly outcome: Outcome; readonly value: string | undefined };

export interface Learnt {
  readonly judge: Judge;
  /** The values that were observed. */
  readonly observed: Partial<Record<ChoiceId, string>>;
  readonly probed: ReadonlyMap<ChoiceId, Probed>;
}

/** Finds the port's value for each choice, from one probe each. */
export async function learnDialect(pool: AdapterPool, profile: Profile): Promise<Learnt> {
  const screen = pool.screen(SMALL_SCREEN);
  const probed = new Map<ChoiceId, Probed>();
  const observed: Learnt['observed'] = {};
  let dialect = MANUAL_DIALECT;
  for (const choice of CHOICE_IDS) {
    const found = await tryProbes(pool, dialect, choice, CHOICES[choice].probes(screen));
    probed.set(choice, found);
    if ('value' in found && found.value !== undefined) {
      dialect = withValue(dialect, choice, found.value);
      observed[choice] = found.value;
    }
  }
  const judge = new Judge(
    pool,
    profile,
    dialect,
    CHOICE_IDS.filter((choice) => !(choice in observed)),
  );
  return { judge, observed, probed };
}

async function tryProbes(
  pool: AdapterPool,
  dialect: Dialect,
  choice: ChoiceId,
  probes: readonly Probe[],
): Promise<Probed> {
  let fewest: string[] | undefined;
  for (const probe of probes) {
    const missing = [
      ...(await pool.missingFor(probe.scenario)),
      ...(probe.control ? await pool.missingFor(probe.control) : []),
    ];
    if (probe.observes && !pool.capabilities.has(probe.observes)) missing.push(probe.observes);
    if (missing.length === 0) return { probe, ...(await runProbe(pool, dialect, choice, probe)) };
    if (!fewest || missing.length < fewest.length) fewest = missing;
  }
  return { missing: [...new Set(fewest)] };
}

async function runProbe(
  pool: AdapterPool,
  dialect: Dialect,
  choice: ChoiceId,
  probe: Probe,
): Promise<{ outcome: Outcome; value: string | undefined }> {
  const { scenario } = probe;
  const start = prefixOf(scenario, scenario.setUp);
  const [outcome, started, control] = await pool.run(pool.groupOf(scenario), [
    scenario,
    start,
    ...(probe.control ? [probe.control] : []),
  ]);
  const expected = (of: Scenario, value: string): Expectation =>
    expectationOf(new Replay(withValue(dialect, choice, value), pool.usualScreen), of);
  const differences = (of: Scenario, seen: Observation, value: string): Difference[] =>
    compare(expected(of, value), seen);
  const passes = (of: Scenario, seen: Outcome, values = valuesOf(choice)): boolean =>
    !!seen && !isFault(seen) && values.some((value) => differences(of, seen, value).length === 0);

  if (!outcome || !passes(start, started)) return { outcome: outcome && started, value: undefined };
  if (isFault(outcome)) return { outcome, value: choice === 'null-window' ? 'other' : undefined };
  // An earlier choice can make this one moot: a cursor that never wraps is never about to.
  if (new Set(valuesOf(choice).map((value) => JSON.stringify(expected(scenario, value)))).size === 1)
    return { outcome, value: undefined };
  // The value to take is one that leaves only the differences that every value leaves: those are some other fault's.
  const places = valuesOf(choice).map((value) => ({
    value,
    at: new Set(differences(scenario, outcome, value).map(placeOf)),
  }));
  const best = places.filter(({ at }) => places.every((other) => [...at].every((place) => other.at.has(place))));
  const value = best.length < places.length || best[0]?.at.size === 0 ? best[0]?.value : undefined;
  const otherFault =
    value !== MANUAL_DIALECT[choice] && probe.control && !passes(probe.control, control, [dialect[choice]]);
  return { outcome, value: otherFault ? undefined : value };
}

function placeOf(difference: Difference): string {
  return JSON.stringify({ ...difference, expected: undefined, observed: undefined });
}
