import type { ChoiceId } from '../../oracle/choices/choices.js';
import { choiceOf } from '../../oracle/dialect.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { Failure, RunOne } from '../judging/failure.js';
import { attempt, failureOf } from '../judging/failure.js';
import { Judge } from '../judging/judge.js';
import type { Learnt } from '../judging/learn-port.js';
import type { PremiseCheck } from '../judging/premises/check.js';
import type { Premise } from '../judging/premises/premise.js';
import { calling } from '../judging/premises/premise.js';
import type { Blame } from './blame.js';
import { blamedCall, readingOf, suspect } from './blame.js';
import type { Cause } from './cause.js';
import { includesAll } from './cause.js';
import { controlFor } from './control.js';
import { reproduces, shortestPrefix } from './locate.js';
import { shrink } from './shrink.js';
import { slipIn } from './slips.js';

/** The cause behind a broken premise, with its example shrunk. */
export async function causeOfPremise({ judge, premises }: Learnt, premise: Premise, run: RunOne): Promise<Cause> {
  const check = premises.find((one) => one.premise === premise) as Extract<PremiseCheck, { state: 'broken' }>;
  const before = new Judge(judge.pool, judge.profile, {
    ...judge,
    broken: judge.broken.slice(0, judge.broken.indexOf(premise)),
  });
  const failure = isFault(check.failure.outcome) ? await shortestPrefix(before, check.failure, run) : check.failure;
  const kind = kindOfFailure(failure, premise);
  const last = failure.scenario.calls.at(-1)?.[0];
  const smallest = await shrink(before, failure, run, async (other) => {
    const { scenario } = other;
    const stillAbout =
      scenario.calls.at(-1)?.[0] === last &&
      (calling(premise.call)(scenario) || !calling(premise.call)(failure.scenario));
    const rests = premise.underlies?.(scenario, before.replay.states(scenario)) ?? true;
    const differences = other.differences.filter(({ what }) => !premise.narrow || what === kind);
    const alike =
      kindOfFailure(other, premise) === kind &&
      includesAll(windowsWrongIn(failure), windowsWrongIn(other)) &&
      before.brokenUnder(scenario).length <= before.brokenUnder(failure.scenario).length;
    return stillAbout && rests && alike ? { ...other, differences } : undefined;
  });
  const { calls } = smallest.scenario;
  const call = premise.blames ?? premise.call;
  const blamed = calls.findLastIndex(([name]) => name === call);
  const example = { ...smallest, blamed: blamed < 0 ? calls.length - 1 : blamed, premise };
  return {
    judge: before,
    example,
    calls: new Set([call]),
    signs: [],
    broken: { premise: { ...premise, call }, failure },
    hint: slipIn(failure),
  };
}

/** Wrong cells in another window than before are another fault. */
function windowsWrongIn({ differences }: Failure): string[] {
  return differences.flatMap((one) => (one.what === 'cell' ? [one.window] : []));
}

function kindOfFailure({ outcome, differences }: Failure, { fails: [about] }: Premise): string | undefined {
  return isFault(outcome)
    ? outcome.kind
    : differences.some(({ what }) => what === about)
      ? about
      : differences[0]?.what;
}

/** The cause behind a deviation, or the broken premise that makes the port seem to have it. */
export async function causeOfDeviation(
  learnt: Learnt,
  choice: ChoiceId,
  run: RunOne,
): Promise<Cause | Premise | undefined> {
  const judge = learnt.judge.strictOn(choice);
  const { setUpCall } = choiceOf(choice);
  const probed = learnt.probed.get(choice);
  const tried = probed?.state === 'learnt' ? probed.tried : [];
  const [probe] = tried;
  const whole = probe && (await attempt(judge, probe, learnt.run));
  if (!whole) return undefined;
  // The value "other" does not say where things go wrong.
  const failure = learnt.judge.dialect[choice] === 'other' ? await shortestPrefix(judge, whole, run) : whole;
  const blame = (one: Failure): Blame =>
    setUpCall ? { ...one, blamed: one.scenario.calls.findLastIndex(([name]) => name === setUpCall) } : suspect(one);
  const symptoms = String(readingOf(judge, blame(failure))?.symptoms);
  // A smaller example is no better if it has nothing left to draw.
  const draws = ({ differences }: Failure): boolean => differences.some(({ what }) => what === 'cell');
  const smallest = await shrink(judge, failure, run, async (other) => {
    if (draws(failure) && !draws(other)) return undefined;
    const trial = learnt.judge.trial(other.scenario);
    const shows =
      isFault(other.outcome) || trial.expected.undecided
        ? learnt.judge.undecidedBy(trial).includes(choice)
        : !failureOf(learnt.judge, trial, other.outcome);
    const same =
      blamedCall(blame(other)).replace(/^(mv)?w?/, '') === blamedCall(blame(failure)).replace(/^(mv)?w?/, '');
    return shows && same && String(readingOf(judge, blame(other))?.symptoms) === symptoms ? other : undefined;
  });
  const example = blame(smallest);
  const reading = readingOf(judge, example);
  const control = reading && controlFor(judge, smallest.scenario);
  const failed = control && (await attempt(judge, control, run));
  const alsoWithout = failed !== undefined && reproduces(failed, smallest);
  const [premise] = alsoWithout ? judge.brokenUnder(failed.scenario) : [];
  if (premise) return premise;
  const shower = smallest.scenario.calls.at(-1)?.[0];
  return {
    judge,
    example,
    choice,
    value: learnt.judge.dialect[choice],
    calls: new Set(setUpCall ? [setUpCall] : tried.map((scenario) => blamedCall(blame({ ...failure, scenario })))),
    signs:
      reading?.symptoms
        .slice(0, 1)
        .map((symptom) => ({ action: reading.use.action, symptom, conditions: reading.conditions })) ?? [],
    hint:
      alsoWithout && reading?.use.action === 'clear'
        ? `clearok on that window has the same effect, so the place to mend may be ${shower}.`
        : undefined,
  };
}
