import type { Scenario } from '../cases/case.js';
import { isClear, routineOf } from '../oracle/call.js';
import { CHOICE_IDS, type ChoiceId } from '../oracle/choices.js';
import {
  allows,
  clauseOf,
  corrected,
  type Dialect,
  describeValue,
  MANUAL_DIALECT,
  valuesOf,
  withValue,
} from '../oracle/dialect.js';
import type { Profile } from '../oracle/profiles.js';
import { diagnose, Fingerprint, findingOf, verdictOf } from './blame/finding.js';
import { failureOf, guess } from './blame/locate.js';
import { compare } from './compare.js';
import { type Expectation, Replay } from './expectation.js';
import { Judge, prefixOf } from './judge.js';
import { isFault, type Observation } from './observation.js';
import { type Probe, probesFor } from './probes.js';
import { blankResult, skipped, unrun } from './results/result.js';
import type { Difference, Result } from './results/schema.js';
import { type Rig, SMALL_SCREEN } from './rig.js';
import type { Outcome } from './session.js';

type Probed =
  | { readonly missing: string[] }
  | { readonly probe: Probe; readonly outcome: Outcome; readonly value: string | undefined };

export interface Learnt {
  readonly judge: Judge;
  /** The values that were observed. */
  readonly observed: Partial<Record<ChoiceId, string>>;
  /** The result `dialect/CHOICE`: whether the profile allows the port's value. */
  result(choice: ChoiceId): Promise<Result>;
}

/** Finds the port's value for each choice, from one probe each. */
export async function learnDialect(rig: Rig, profile: Profile): Promise<Learnt> {
  const probes = probesFor(rig.screen(SMALL_SCREEN));
  const probed = new Map<ChoiceId, Probed>();
  const observed: Learnt['observed'] = {};
  let dialect = MANUAL_DIALECT;
  for (const choice of CHOICE_IDS) {
    const found = await tryProbes(rig, dialect, choice, probes[choice]);
    probed.set(choice, found);
    if ('value' in found && found.value !== undefined) {
      dialect = withValue(dialect, choice, found.value);
      observed[choice] = found.value;
    }
  }
  const judge = new Judge(
    rig,
    profile,
    dialect,
    CHOICE_IDS.filter((choice) => !(choice in observed)),
  );
  return { judge, observed, result: (choice) => resultOf(judge, choice, probed.get(choice) as Probed) };
}

async function tryProbes(rig: Rig, dialect: Dialect, choice: ChoiceId, probes: readonly Probe[]): Promise<Probed> {
  let fewest: string[] | undefined;
  for (const probe of probes) {
    const missing = [
      ...(await rig.missingFor(probe.scenario)),
      ...(probe.control ? await rig.missingFor(probe.control) : []),
    ];
    if (probe.observes && !rig.offers.has(probe.observes)) missing.push(probe.observes);
    if (missing.length === 0) return { probe, ...(await runProbe(rig, dialect, choice, probe)) };
    if (!fewest || missing.length < fewest.length) fewest = missing;
  }
  return { missing: [...new Set(fewest)] };
}

async function runProbe(
  rig: Rig,
  dialect: Dialect,
  choice: ChoiceId,
  probe: Probe,
): Promise<{ outcome: Outcome; value: string | undefined }> {
  const { scenario } = probe;
  const start = prefixOf(scenario, scenario.setUp);
  const [outcome, started, control] = await rig.run(rig.groupOf(scenario), [
    scenario,
    start,
    ...(probe.control ? [probe.control] : []),
  ]);
  const expected = (of: Scenario, value: string): Expectation =>
    new Replay(withValue(dialect, choice, value), rig.usualScreen).expect(of);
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

async function resultOf(judge: Judge, choice: ChoiceId, probed: Probed): Promise<Result> {
  const { rig, profile, dialect } = judge;
  const clause = clauseOf(dialect, choice);
  const result = { ...blankResult(`dialect/${choice}`), clauses: [clause] };
  if ('missing' in probed) return skipped(result, probed.missing);
  const { probe, value } = probed;
  const { scenario } = probe;
  if (!probed.outcome) return unrun(result);
  const routines = [...new Set(scenario.calls.filter(isClear).map((call) => routineOf(call[0])))];
  const compared = { ...result, routines, scenarios: 1 };

  if (value === undefined) {
    // No value fits, so the probe is judged like any scenario; its set-up first.
    for (const one of [prefixOf(scenario, scenario.setUp), scenario]) {
      const trial = judge.trial(one);
      const [outcome] = await rig.run(rig.groupOf(one), [one], 'side');
      const failure = failureOf(
        judge,
        trial,
        outcome ?? (one === scenario && isFault(probed.outcome) ? probed.outcome : undefined),
      );
      if (!failure) continue;
      const findings = [await diagnose(judge, trial, failure)];
      return {
        ...compared,
        title: 'This choice could not be learnt, because its probe ran into another fault:',
        verdict: verdictOf(findings),
        findings,
        fingerprint: `${new Fingerprint().add(failure)}`,
      };
    }
    if (!isFault(probed.outcome)) return { ...result, reason: 'The probe did not tell the values apart.' };
    const failure = { scenario, outcome: probed.outcome, expected: judge.trial(scenario).expected, differences: [] };
    return {
      ...compared,
      verdict: 'error',
      findings: [findingOf(judge, guess(judge, failure), scenario, true)],
      fingerprint: `${new Fingerprint().add(failure)}`,
    };
  }

  const says = describeValue(choice, value)?.says as string;
  const { outcome } = probed;
  if (allows(profile, choice, value)) {
    // A crash that the profile puts up with is still no pass.
    if (isFault(outcome))
      return { ...result, title: says, reason: `The profile ${profile} does not require ${clause}.` };
    return { ...compared, verdict: 'pass', title: says };
  }
  const expected = new Replay(corrected(dialect, [choice]), rig.usualScreen).expect(scenario);
  const failure = { scenario, outcome, expected, differences: isFault(outcome) ? [] : compare(expected, outcome) };
  const finding = { ...findingOf(judge, { ...guess(judge, failure), choice, clause }, scenario), choice };
  return {
    ...compared,
    verdict: verdictOf([finding]),
    title: says,
    findings: [finding],
    fingerprint: `${new Fingerprint().add(failure)}`,
  };
}
