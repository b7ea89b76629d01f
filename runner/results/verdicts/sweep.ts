import { isCreation } from '../../../oracle/call.js';
import { isAscii } from '../../../oracle/cell.js';
import type { ChoiceId } from '../../../oracle/choices/choices.js';
import { isRoutine, ROUTINES } from '../../../oracle/routines.js';
import type { Scenario } from '../../../oracle/scenario/scenario.js';
import type { Capabilities } from '../../adapters/capabilities.js';
import type { Group } from '../../adapters/groups.js';
import { isFault } from '../../adapters/protocol/observation.js';
import { type Failure, failureOf, guess } from '../../diagnosis/blame.js';
import { diagnose, Fingerprint } from '../../diagnosis/finding.js';
import type { Finding } from '../../diagnosis/finding-schema.js';
import { Coverage, type Exercised } from '../../judging/coverage.js';
import type { Judge, Trial } from '../../judging/judge.js';
import { type Batch, pipeline } from '../../judging/pipeline.js';
import { Palette } from '../../scenarios/palette.js';
import type { Family } from '../../scenarios/sweep/family.js';
import { blankResult, skipped, unrun, verdictOf } from '../result.js';
import type { Result } from '../schema.js';

interface SweepTrial extends Trial {
  readonly exercised: Exercised;
}

const BATCH = 200;
/** Each kind of failure is looked into once, and only this many kinds. All failures are counted. */
const MOST_DIAGNOSES = 24;

/** `relied`, if given, gains each deviation without which a scenario would not have passed. */
export async function runFamily(judge: Judge, family: Family, relied?: Set<ChoiceId>): Promise<Result> {
  const { pool } = judge;
  const blank = { ...blankResult(family.id), title: family.bounds };
  const coverage = new Coverage(judge);
  const fingerprint = new Fingerprint();
  const kinds = new Set<string>();
  const findings = new Map<string, Finding>();
  /** What has brought the adapter down is not tried again: each time costs two restarts. */
  const fatal = new Set<string>();
  const lacking = new Set<string>();
  let [scenarios, failing] = [0, 0];

  const note = async (trial: Trial, failure: Failure): Promise<void> => {
    failing++;
    fingerprint.add(failure);
    const { routine, clause } = guess(judge, failure);
    const fault = isFault(failure.outcome) ? failure.outcome.kind : '';
    if (fault) fatal.add(suspectOf(trial.scenario));
    const kind = `${routine} ${clause} ${fault}`;
    if (kinds.has(kind) || kinds.size >= MOST_DIAGNOSES) return;
    kinds.add(kind);
    const finding = await diagnose(judge, trial, failure);
    const key = `${finding.routine} ${finding.clause} ${finding.kind}`;
    if (!findings.has(key)) findings.set(key, finding);
  };

  await pipeline(
    pool,
    batchesOf(judge, family, coverage, fatal, lacking),
    async (trials, outcomes) => {
      for (let i = 0; i < trials.length; i++) {
        const [trial, outcome] = [trials[i] as SweepTrial, outcomes[i]];
        if (!outcome || involves(trial.scenario, fatal)) continue;
        scenarios++;
        coverage.count(trial.exercised);
        const failure = failureOf(judge, trial, outcome);
        if (failure) await note(trial, failure);
        else if (relied && !isFault(outcome))
          for (const choice of judge.deviationsIn(trial.scenario, outcome)) relied.add(choice);
      }
    },
    (faulty, later) => involves(later, new Set([suspectOf(faulty)])),
  );

  const totals = coverage.totals();
  const result: Result = {
    ...blank,
    scenarios,
    routines: ROUTINES.filter((routine) => totals.some((total) => total.routine === routine)),
    clauses: [...new Set(totals.map(({ clause }) => clause))].sort(),
    ...(lacking.size > 0 && { needs: [...lacking].sort() }),
  };
  const found = [...findings.values()];
  if (found.length > 0)
    return { ...result, verdict: verdictOf(found), findings: found, failing, fingerprint: `${fingerprint}` };
  if (pool.ended) return unrun(result);
  if (totals.length > 0) return { ...result, verdict: 'pass' };
  const needs = [...family.needs.filter((need) => !pool.capabilities.has(need)), ...lacking];
  return skipped(
    blank,
    needs.length > 0 ? [...new Set(needs)] : ROUTINES.filter((routine) => !pool.capabilities.has(routine)),
  );
}

/** The last routine called or, where there is none, the kind of set-up. */
function suspectOf(scenario: Scenario): string {
  return scenario.calls.findLast(isRoutine)?.[0] ?? kindOfSetUp(scenario);
}

function kindOfSetUp({ calls, setUp }: Scenario): string {
  const creations = calls.filter(isCreation);
  return `${creations.map(([name]) => name)} ${isAscii(calls.slice(0, setUp).join())}`;
}

function involves(scenario: Scenario, suspects: ReadonlySet<string>): boolean {
  return suspects.size > 0 && (suspects.has(suspectOf(scenario)) || suspects.has(kindOfSetUp(scenario)));
}

/** The family's scenarios that the adapter can run and the oracle can judge. `lacking` gains the screens that it refused. */
async function* batchesOf(
  judge: Judge,
  family: Family,
  coverage: Coverage,
  fatal: ReadonlySet<string>,
  lacking: Set<string>,
): AsyncGenerator<Batch<SweepTrial>> {
  const { pool } = judge;
  let group: Group | undefined;
  let capabilities: Capabilities | string = pool.capabilities;
  let trials: SweepTrial[] = [];
  let weight = 0;
  for (const scenario of family.scenarios({
    pool,
    capabilities: pool.capabilities,
    palette: new Palette(pool.capabilities),
  })) {
    if (involves(scenario, fatal)) continue;
    const own = pool.groupOf(scenario);
    if (own !== group || weight >= BATCH) {
      if (group && trials.length > 0) yield { group, trials };
      [trials, weight] = [[], 0];
      if (own !== group) {
        const possible =
          (pool.anyScreen || String(own.screen) === String(pool.usualScreen)) &&
          (!own.terminal || pool.capabilities.has('terminal'));
        capabilities = possible ? await pool.capabilitiesFor(own) : '';
        if (typeof capabilities === 'string' && capabilities) lacking.add(capabilities);
      }
      group = own;
    }
    if (typeof capabilities === 'string' || capabilities.missingFor(scenario).length > 0) continue;
    const { expected } = judge.trial(scenario);
    if (expected.undecided) continue;
    trials.push({ scenario, stated: undefined, expected, exercised: coverage.of(scenario) });
    weight += 1 + (scenario.calls.length >> 5);
  }
  if (group && trials.length > 0) yield { group, trials };
}
