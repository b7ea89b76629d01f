import type { ChoiceId } from '../../../oracle/choices/choices.js';
import { allows, clauseOf, corrected, describeValue } from '../../../oracle/dialect.js';
import { prefixOf, routinesIn } from '../../../oracle/scenario/scenario.js';
import { isFault } from '../../adapters/protocol/observation.js';
import { failureOf, guess } from '../../diagnosis/blame.js';
import { diagnose, Fingerprint, findingOf } from '../../diagnosis/finding.js';
import { compare } from '../../judging/compare.js';
import { expectationOf } from '../../judging/expectation.js';
import type { Learnt, Probed } from '../../judging/learn-dialect.js';
import { Replay } from '../../scenarios/replay.js';
import { blankResult, skipped, unrun, verdictOf } from '../result.js';
import type { Result } from '../schema.js';

/** The result `dialect/CHOICE`: whether the profile allows the port's value. */
export async function dialectResult({ judge, probed: all }: Learnt, choice: ChoiceId): Promise<Result> {
  const probed = all.get(choice) as Probed;
  const { pool, profile, dialect } = judge;
  const clause = clauseOf(dialect, choice);
  const result = { ...blankResult(`dialect/${choice}`), clauses: [clause] };
  if ('missing' in probed) return skipped(result, probed.missing);
  const { probe, value } = probed;
  const { scenario } = probe;
  if (!probed.outcome) return unrun(result);
  const routines = routinesIn(scenario);
  const compared = { ...result, routines, scenarios: 1 };

  if (value === undefined) {
    // No value fits, so the probe is judged like any scenario; its set-up first.
    for (const one of [prefixOf(scenario, scenario.setUp), scenario]) {
      const trial = judge.trial(one);
      const [outcome] = await pool.run(pool.groupOf(one), [one], 'side');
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
  const expected = expectationOf(new Replay(corrected(dialect, [choice]), pool.usualScreen), scenario);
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
