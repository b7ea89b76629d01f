import type { Scenario } from '../../cases/case.js';
import { isClear, ROUTINES } from '../../oracle/call.js';
import { isAscii } from '../../oracle/cell.js';
import type { ChoiceId } from '../../oracle/choices.js';
import { diagnose, Fingerprint, verdictOf } from '../blame/finding.js';
import { type Failure, failureOf, guess } from '../blame/locate.js';
import { Coverage, type Exercised } from '../coverage.js';
import type { Judge, Trial } from '../judge.js';
import { isFault } from '../observation.js';
import type { Offers } from '../offers.js';
import { type Batch, pipeline } from '../pipeline.js';
import { CREATIONS } from '../protocol.js';
import { blankResult, skipped, unrun } from '../results/result.js';
import type { Finding, Result } from '../results/schema.js';
import type { Group } from '../rig.js';
import type { Family } from './family.js';
import { LARGE } from './large.js';
import { Palette } from './palette.js';
import { STDSCR, WINDOWS } from './positions.js';
import { SEQUENCES } from './sequences.js';
import { STYLES } from './styles.js';
import { SUBWINDOWS, WIDE } from './subwindows.js';
import { TERMINAL } from './terminal.js';

export const FAMILIES: readonly Family[] = [WINDOWS, STDSCR, STYLES, SUBWINDOWS, WIDE, LARGE, SEQUENCES, TERMINAL];

interface SweepTrial extends Trial {
  readonly exercised: Exercised;
}

const BATCH = 200;
/** Each kind of failure is looked into once, and only this many kinds. All failures are counted. */
const MOST_DIAGNOSES = 24;

/** `relied`, if given, gains each deviation without which a scenario would not have passed. */
export async function runFamily(judge: Judge, family: Family, relied?: Set<ChoiceId>): Promise<Result> {
  const { rig } = judge;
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
    rig,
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
  if (rig.ended) return unrun(result);
  if (totals.length > 0) return { ...result, verdict: 'pass' };
  const needs = [...family.needs.filter((need) => !rig.offers.has(need)), ...lacking];
  return skipped(
    blank,
    needs.length > 0 ? [...new Set(needs)] : ROUTINES.filter((routine) => !rig.offers.has(routine)),
  );
}

/** The last routine called or, where there is none, the kind of set-up. */
function suspectOf(scenario: Scenario): string {
  return scenario.calls.findLast(isClear)?.[0] ?? kindOfSetUp(scenario);
}

function kindOfSetUp({ calls, setUp }: Scenario): string {
  const creations = calls.filter(([name]) => CREATIONS.some((creation) => creation === name));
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
  const { rig } = judge;
  let group: Group | undefined;
  let offers: Offers | string = rig.offers;
  let trials: SweepTrial[] = [];
  let weight = 0;
  for (const scenario of family.scenarios({ rig, offers: rig.offers, palette: new Palette(rig.offers) })) {
    if (involves(scenario, fatal)) continue;
    const own = rig.groupOf(scenario);
    if (own !== group || weight >= BATCH) {
      if (group && trials.length > 0) yield { group, trials };
      [trials, weight] = [[], 0];
      if (own !== group) {
        const possible =
          (rig.anyScreen || String(own.screen) === String(rig.usualScreen)) &&
          (!own.terminal || rig.offers.has('terminal'));
        offers = possible ? await rig.offersFor(own) : '';
        if (typeof offers === 'string' && offers) lacking.add(offers);
      }
      group = own;
    }
    if (typeof offers === 'string' || offers.missingFor(scenario).length > 0) continue;
    const { expected } = judge.trial(scenario);
    if (expected.undecided) continue;
    trials.push({ scenario, stated: undefined, expected, exercised: coverage.of(scenario) });
    weight += 1 + (scenario.calls.length >> 5);
  }
  if (group && trials.length > 0) yield { group, trials };
}
