import type { CaseExpectation } from '../../../cases/loader/case.js';
import type { LoadedCase } from '../../../cases/loader/load.js';
import type { Call } from '../../../oracle/call.js';
import type { ChoiceId } from '../../../oracle/choices/choices.js';
import { CLAUSES } from '../../../oracle/clauses/clauses.js';
import { isRoutine, routineOf } from '../../../oracle/routines.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import { prefixOf, routinesIn } from '../../../oracle/scenario/scenario.js';
import type { Capabilities } from '../../adapters/capabilities.js';
import type { Group } from '../../adapters/groups.js';
import { isFault } from '../../adapters/protocol/observation.js';
import type { Outcome } from '../../adapters/session.js';
import { failureOf } from '../../diagnosis/blame.js';
import { diagnose, Fingerprint } from '../../diagnosis/finding.js';
import { expectationOfCase } from '../../judging/case-expectation.js';
import type { ExpectationByDialect, Judge, Trial } from '../../judging/judge.js';
import { blankResult, skipped, unrun, verdictOf } from '../result.js';
import type { Result } from '../schema.js';

/** A case's trials for one form of its routines: the state before each routine, then the whole. */
type Attempt = readonly Trial[];

interface Planned {
  readonly result: Result;
  readonly attempts: readonly Attempt[];
  /** What the case states and the adapter cannot observe. */
  readonly unseen: readonly string[];
}

/** `relied` gains each deviation without which a passing case would not have passed. */
export async function runCases(judge: Judge, cases: readonly LoadedCase[], relied: Set<ChoiceId>): Promise<Result[]> {
  const { pool } = judge;
  const results: Result[] = [];
  const groups = new Map<string, { group: Group; members: LoadedCase[] }>();
  for (const one of cases) {
    const group = pool.groupOf(one.scenario);
    if (!groups.has(group.key)) groups.set(group.key, { group, members: [] });
    groups.get(group.key)?.members.push(one);
  }
  for (const { group, members } of groups.values()) {
    for (let from = 0; from < members.length; from += CASES_IN_BATCH) {
      const planned: Planned[] = [];
      for (const one of members.slice(from, from + CASES_IN_BATCH)) planned.push(await plan(judge, one));
      const trials = planned.flatMap(({ attempts }) => attempts.flat());
      const outcomes = await pool.run(
        group,
        trials.map(({ scenario }) => scenario),
      );
      const outcomeOf = new Map(trials.map((trial, index) => [trial, outcomes[index]]));
      for (const one of planned)
        results.push(one.attempts.length > 0 ? await verdictOfCase(judge, one, outcomeOf, relied) : one.result);
    }
  }
  return results;
}

const CASES_IN_BATCH = 100;

async function plan(judge: Judge, one: LoadedCase): Promise<Planned> {
  const { pool, profile } = judge;
  const result: Result = {
    ...blankResult(one.id),
    title: one.title,
    clauses: [...one.clauses],
    routines: routinesIn(one.scenario),
    ...(one.source && { source: one.source }),
  };
  const none = (outcome: Result): Planned => ({ result: outcome, attempts: [], unseen: [] });
  const unrequired = one.clauses.find((clause) => !CLAUSES[clause].profiles.includes(profile));
  if (unrequired) return none({ ...result, reason: `The profile ${profile} does not require ${unrequired}.` });
  if (pool.ended) return none(unrun(result));

  const forms = formsOf(one.scenario, pool.capabilities);
  const missing = await pool.missingFor(forms[0] as Scenario);
  if (missing.length > 0) return none(pool.ended ? unrun(result) : skipped(result, missing));
  const stated: ExpectationByDialect = (dialect) => expectationOfCase(one, dialect, profile);
  const attempts = forms.map((scenario) => {
    const starts = scenario.calls.flatMap((call, index) =>
      isRoutine(call) ? [judge.trial(prefixOf(scenario, index))] : [],
    );
    return [...starts.filter(({ expected }) => !expected.undecided), judge.trial(scenario, stated)];
  });
  return { result, attempts, unseen: unobservable(stated(judge.dialect), judge) };
}

/** The scenario as written and, if the header has macros for its routines, with the functions behind them. */
function formsOf(scenario: Scenario, capabilities: Capabilities): Scenario[] {
  const renamed = (name: (written: string, routine: string) => string): Call[] =>
    scenario.calls.map((call) =>
      isRoutine(call) ? ([name(call[0], routineOf(call[0])), ...call.slice(1)] as unknown as Call) : call,
    );
  const written = renamed((form, routine) => (capabilities.has(form) ? form : routine));
  const functions = renamed((_, routine) => (capabilities.has(`(${routine})`) ? `(${routine})` : routine));
  const differ = functions.some((call, index) => call[0] !== written[index]?.[0]);
  return (differ ? [written, functions] : [written]).map((calls) => ({ ...scenario, calls }));
}

function unobservable(stated: CaseExpectation, { pool, dialect }: Judge): string[] {
  const wanted = [...stated.windows.values()].flatMap((window) => Object.keys(window));
  const unseen = [...new Set([...wanted, ...(stated.returns ? ['return values'] : [])])];
  return unseen.filter(
    (name) => !pool.capabilities.has(name) || (name === 'cleared' && dialect['clear-flag'] === 'hidden'),
  );
}

async function verdictOfCase(
  judge: Judge,
  planned: Planned,
  outcomeOf: ReadonlyMap<Trial, Outcome>,
  relied: Set<ChoiceId>,
): Promise<Result> {
  const trials = planned.attempts.flat();
  const result = { ...planned.result, scenarios: trials.filter((trial) => outcomeOf.get(trial)).length };
  const failed = planned.attempts.flatMap((attempt) =>
    attempt
      .flatMap((trial) => {
        const failure = failureOf(judge, trial, outcomeOf.get(trial));
        return failure ? [{ trial, failure }] : [];
      })
      .slice(0, 1),
  );
  const [first] = failed;
  if (first) {
    const finding = await diagnose(judge, first.trial, first.failure);
    const oneFormOnly = failed.length < planned.attempts.length && finding.clause && !finding.needsHistory;
    const findings = [oneFormOnly ? { ...finding, also: ['macro-function'] } : finding];
    const fingerprint = failed.reduce((print, { failure }) => print.add(failure), new Fingerprint());
    return { ...result, verdict: verdictOf(findings), findings, fingerprint: `${fingerprint}` };
  }
  if (result.scenarios < trials.length) return unrun(result);
  for (const trial of trials) {
    const outcome = outcomeOf.get(trial);
    if (outcome && !isFault(outcome))
      for (const choice of judge.deviationsIn(trial.scenario, outcome)) relied.add(choice);
  }
  return planned.unseen.length > 0 ? skipped(result, planned.unseen) : { ...result, verdict: 'pass' };
}
