import type { ChoiceValue } from '../../../oracle/choices/choice.js';
import type { ChoiceId } from '../../../oracle/choices/choices.js';
import { CHOICE_IDS } from '../../../oracle/choices/choices.js';
import { allows, choiceOf, clauseOf, describeValue } from '../../../oracle/dialect.js';
import { routinesIn } from '../../../oracle/scenario/scenario.js';
import type { SuiteName } from '../../../oracle/suites.js';
import { covers } from '../../../oracle/suites.js';
import type { Fault, Observation } from '../../adapters/protocol/observation.js';
import { isFault } from '../../adapters/protocol/observation.js';
import type { FailureLog, Sighting } from '../../diagnosis/failure-log.js';
import { blockedSighting, kindOfChoice, kindOfPremise } from '../../diagnosis/failure-log.js';
import type { Probed } from '../../judging/learn-dialect.js';
import type { Learnt } from '../../judging/learn-port.js';
import type { Premise } from '../../judging/premises/premise.js';
import { blankResult, skipped, unrun } from '../result.js';
import type { Result } from '../schema.js';
import type { Draft } from '../settle.js';

export function dialectIds(suite: SuiteName): string[] {
  return CHOICE_IDS.filter((choice) => covers(suite, choiceOf(choice).suite)).map((choice) => `dialect/${choice}`);
}

export const DIALECT_IDS = dialectIds('all');

export function premiseId({ name }: Premise): string {
  return `dialect/set-up/${name}`;
}

/**
 * The results `dialect/CHOICE` that are wanted, and one for each deviation or broken premise on which `others` rest:
 * what passes only because something was allowed for must not make a run pass that leaves it out.
 */
export async function dialectDrafts(
  learnt: Learnt,
  isWanted: (id: string) => boolean,
  others: ReadonlySet<string>,
  log: FailureLog,
): Promise<Draft[]> {
  const drafts: Draft[] = [];
  for (const choice of CHOICE_IDS)
    if (learnt.probed.has(choice) && (isWanted(`dialect/${choice}`) || others.has(kindOfChoice(choice))))
      drafts.push(await draftOfChoice(learnt, choice, log));
  for (const { premise, state } of learnt.premises) {
    if (state !== 'broken') continue;
    if (!isWanted(premiseId(premise)) && !others.has(kindOfPremise(premise))) continue;
    const result = {
      ...blankResult(premiseId(premise)),
      title: `${premise.call}, tried with no routine under test`,
      scenarios: 1,
    };
    drafts.push({ result, sightings: new Map([[0, blockedSighting([kindOfPremise(premise)])]]) });
  }
  return drafts;
}

/** Whether the profile allows the port's value. */
async function draftOfChoice({ judge, probed, run }: Learnt, choice: ChoiceId, log: FailureLog): Promise<Draft> {
  const { pool, profile, dialect } = judge;
  const found = probed.get(choice) as Probed;
  const blank = { ...blankResult(`dialect/${choice}`), clauses: [clauseOf(dialect, choice)] };
  const only = (result: Result): Draft => ({ result, sightings: new Map() });
  if (found.state === 'absent') return only(pool.ended ? unrun(blank) : skipped(blank, found.missing));
  const result = { ...blank, routines: [...new Set(found.tried.flatMap(routinesIn))], scenarios: found.tried.length };
  const outcomes = await Promise.all(found.tried.map(run));
  if (outcomes.includes(undefined)) return only(unrun(blank));
  const isOpen = choiceOf(choice).undefinedIn?.includes(profile) === true;
  const leftOpen = `The profile ${profile} leaves ${choice} undefined.`;

  if (found.state === 'unknown') {
    if (isOpen) return only({ ...blank, reason: leftOpen });
    // No value fits, so the probes are judged like any scenario.
    const sightings = new Map<number, Sighting>();
    for (const [index, scenario] of found.tried.entries()) {
      const trial = judge.trial(scenario);
      const sighting = trial.expected.undecided ? undefined : log.note(trial, outcomes[index] as Observation | Fault);
      if (sighting?.failing.length) sightings.set(index, { ...sighting, tolerated: [] });
    }
    if (sightings.size === 0)
      return only({
        ...blank,
        reason:
          "The port's choice (dialect/...) could not be found out: the allowed ways look alike on it, or another problem got in the way.",
      });
    return { result: { ...result, title: 'No value of this choice fits what the port did.' }, sightings };
  }

  const { says, needs = '' } = describeValue(choice, found.value) as ChoiceValue;
  const titled = { ...result, ...(found.certain && { title: says }) };
  if (!allows(profile, choice, found.value))
    return { result: titled, sightings: new Map([[0, blockedSighting([kindOfChoice(choice)])]]) };
  if (!found.certain) return only(skipped(blank, [needs]));
  // A crash that the profile puts up with is still no pass.
  return only(
    outcomes.some((outcome) => outcome && isFault(outcome))
      ? { ...blank, title: says, reason: leftOpen }
      : { ...titled, verdict: 'pass' },
  );
}
