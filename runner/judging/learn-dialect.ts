import type { ChoiceValue } from '../../oracle/choices/choice.js';
import type { ChoiceId } from '../../oracle/choices/choices.js';
import { CHOICE_IDS } from '../../oracle/choices/choices.js';
import { choiceOf, choicesProbedBy, describeValue, MANUAL_DIALECT, valuesOf, withValue } from '../../oracle/dialect.js';
import type { Probe } from '../../oracle/probes/probe.js';
import { PROBES } from '../../oracle/probes/probes.js';
import { isRoutine } from '../../oracle/routines.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import { prefixOf } from '../../oracle/scenario/scenario.js';
import { SMALL_SCREEN } from '../../oracle/scenario/screen-for.js';
import type { SuiteName } from '../../oracle/suites.js';
import type { AdapterPool } from '../adapters/pool.js';
import type { RunOne } from './failure.js';
import { aspectOf, failureOf } from './failure.js';
import type { Knowledge } from './judge.js';
import { Judge } from './judge.js';
import { missingForCheck } from './small-screen.js';

/** What the probes of one choice have shown. */
export type Probed =
  | { readonly state: 'absent'; readonly missing: readonly string[] }
  /** No value fits all that was seen, or nothing told them apart. `tried` are the probes that ran. */
  | { readonly state: 'unknown'; readonly tried: readonly Scenario[] }
  /** With `certain` false, the value predicts what can be seen, and its sentence would claim more. */
  | {
      readonly state: 'learnt';
      readonly value: string;
      readonly certain: boolean;
      readonly tried: readonly Scenario[];
    };

const LEAST_PROBES = 2;

/** Finds the port's value for each choice, starting from what `known` knows. */
export async function probeChoices(known: Judge, run: RunOne, suite: SuiteName): Promise<Map<ChoiceId, Probed>> {
  const { pool, profile, broken } = known;
  const probed = new Map<ChoiceId, Probed>();
  let { dialect, unknown } = known;
  for (const choice of choicesProbedBy(suite)) {
    const others = unknown.filter((other) => other !== choice);
    const holding = (value: string): Judge =>
      new Judge(pool, profile, { dialect: withValue(dialect, choice, value), unknown: others, broken }, choice);
    const found = await probeChoice(choice, holding, run);
    probed.set(choice, found);
    dialect = withValue(dialect, choice, found.state === 'learnt' ? found.value : MANUAL_DIALECT[choice]);
    unknown = found.state === 'learnt' ? others : [...others, choice];
  }
  return probed;
}

/** The probes that the adapter can run, those for one process together. */
export async function runnableProbes(pool: AdapterPool, suite: SuiteName): Promise<Scenario[]> {
  const runnable: Scenario[] = [];
  for (const choice of choicesProbedBy(suite))
    for (const probe of PROBES[choice](pool.screen(SMALL_SCREEN)))
      if ((await missingFor(pool, probe)).length === 0) runnable.push(leadUpTo(probe.scenario), probe.scenario);
  const groups = runnable.map((scenario) => pool.groupOf(scenario));
  return [...new Set(groups)].flatMap((group) => runnable.filter((_, index) => groups[index] === group));
}

function leadUpTo(scenario: Scenario): Scenario {
  return prefixOf(scenario, scenario.calls.length - 1);
}

export function knowledgeOf(probed: ReadonlyMap<ChoiceId, Probed>): Omit<Knowledge, 'broken'> {
  const learnt = [...probed].flatMap(([choice, found]) =>
    found.state === 'learnt' ? [[choice, found.value] as const] : [],
  );
  return {
    dialect: { ...MANUAL_DIALECT, ...Object.fromEntries(learnt) },
    unknown: CHOICE_IDS.filter((choice) => probed.get(choice)?.state !== 'learnt'),
  };
}

async function probeChoice(choice: ChoiceId, holding: (value: string) => Judge, run: RunOne): Promise<Probed> {
  const values = valuesOf(choice);
  const judges = values.map(holding);
  const manual = judges[0] as Judge;
  const { pool } = manual;
  const [probes, { setUpCall }] = [PROBES[choice], choiceOf(choice)];
  const needs = await Promise.all(
    probes(pool.screen(SMALL_SCREEN)).map(async (probe) => ({ probe, missing: await missingFor(pool, probe) })),
  );
  const runnable = needs.filter(({ missing }) => missing.length === 0).map(({ probe }) => probe);
  if (runnable.length === 0)
    return {
      state: 'absent',
      missing: needs.toSorted((a, b) => a.missing.length - b.missing.length)[0]?.missing ?? [],
    };

  const fits = async (judge: Judge, scenario: Scenario, ignored: readonly string[] = []): Promise<boolean> => {
    const [trial, outcome] = [judge.trial(scenario), await run(scenario)];
    // Where a value leaves the outcome undecided, even a crash fits it.
    if (!outcome || trial.expected.undecided) return outcome !== undefined;
    const failure = failureOf(judge, trial, outcome);
    return !failure || ignored.includes(aspectOf(failure));
  };
  const fitsAny = async (scenario: Scenario, ignored?: readonly string[]): Promise<boolean> => {
    for (const judge of judges) if (await fits(judge, scenario, ignored)) return true;
    return false;
  };
  const tried: Scenario[] = [];
  const telling: boolean[][] = [];
  let controlled = true;
  for (const { scenario, control } of runnable) {
    // An earlier choice can make this one moot: a cursor that never wraps is never about to.
    if (manual.blockedBy || expectAlike(judges, scenario)) continue;
    // What is wrong before the last call is no part of this choice. Flags and marks may be, as a refresh goes by them.
    if (!(await fitsAny(leadUpTo(scenario), ['cleared', 'touched']))) continue;
    tried.push(scenario);
    const fitting: boolean[] = [];
    for (const judge of judges) fitting.push(await fits(judge, scenario));
    telling.push(fitting);
    if (fitting[0] || !controlled) continue;
    const start = prefixOf(scenario, setUpCall ? scenario.setUp : scenario.calls.findLastIndex(isRoutine));
    controlled = (await fitsAny(start)) && (!control || (await fits(manual, control)));
  }

  // Where the first value is wrong on some probes and right on others, no other value's sentence is true of them all.
  const index = values.findIndex((_, i) => telling.every((fitting) => fitting[i] && (i === 0 || !fitting[0])));
  const value = values[index];
  if (value === undefined || telling.length < LEAST_PROBES || !controlled) return { state: 'unknown', tried };
  const { needs: capability } = describeValue(choice, value) as ChoiceValue;
  const certain = !capability || pool.capabilities.has(capability);
  return { state: 'learnt', value, certain, tried };
}

async function missingFor(pool: AdapterPool, { scenario, control, observes }: Probe): Promise<string[]> {
  const missing = [
    ...(await missingForCheck(pool, scenario)),
    ...(control ? await missingForCheck(pool, control) : []),
  ];
  return [...new Set([...missing, ...(observes && !pool.capabilities.has(observes) ? [observes] : [])])];
}

function expectAlike([first, ...others]: readonly Judge[], scenario: Scenario): boolean {
  const expected = first?.trial(scenario).expected;
  return others.every((judge) => isEqual(judge.trial(scenario).expected, expected));
}

/** Of plain data. It is quick where most cells are the same objects, as on a large screen. */
function isEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => isEqual(item, b[i]));
  return Object.keys({ ...a, ...b }).every((key) => isEqual(Reflect.get(a, key), Reflect.get(b, key)));
}
