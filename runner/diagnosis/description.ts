import { textAndStyleOf } from '../../oracle/call.js';
import { isAscii, isPlain, PLAIN } from '../../oracle/cell.js';
import type { ChoiceValue } from '../../oracle/choices/choice.js';
import type { ChoiceId } from '../../oracle/choices/choices.js';
import { CHOICE_IDS, CHOICES } from '../../oracle/choices/choices.js';
import type { Symptom } from '../../oracle/clauses/clause.js';
import type { ClauseId } from '../../oracle/clauses/clauses.js';
import { clauseBrokenBy, inProfile } from '../../oracle/clauses/clauses.js';
import { choiceOf, describeValue } from '../../oracle/dialect.js';
import { ACTIONS } from '../../oracle/routines.js';
import { callThatCrashed, isFault } from '../adapters/protocol/observation.js';
import { aspectOf } from '../judging/failure.js';
import type { Judge } from '../judging/judge.js';
import type { Learnt } from '../judging/learn-port.js';
import type { Premise } from '../judging/premises/premise.js';
import { calling } from '../judging/premises/premise.js';
import { CONDITIONS, conditionsMet } from './conditions.js';
import { kindOfChoice, kindOfPremise } from './failure-log.js';
import { momentOf, nameOf } from './moment.js';
import type { Problem } from './problem.js';
import { symptomsOf, textOfSign } from './sign.js';
import { titleOf } from './title.js';

/** What a report says of a problem. */
export interface Description {
  readonly id: string;
  readonly kind: 'routine' | 'set-up' | 'crash';
  readonly title: string;
  readonly calls: string[];
  readonly clause: ClauseId | undefined;
  /** The deviation that it is. */
  readonly choice: ChoiceId | undefined;
  /** The premise that was written for its call, and that it breaks. */
  readonly premise: Premise | undefined;
  /** By these a later run knows it again: words, the last of which lists conditions. */
  readonly shows: string[];
  /** Its signs as release 0.2 wrote them, for the baselines and result files that have those. */
  readonly formerly: string[];
}

/** `kinds` are those of the failures that it explains. A premise or a deviation among them lends it its name,
 * unless it is among those that have `leaked` from an earlier scenario. */
export function descriptionOf(
  { judge, premises }: Learnt,
  problem: Problem,
  kinds: readonly string[],
  leaked: readonly string[] = [],
): Description {
  const { example, blamed, earlier, signs } = problem;
  const [sign] = signs;
  const [call = 'run'] = problem.calls;
  const { use } = momentOf(judge, example.scenario, blamed);
  const fault = isFault(example.outcome) && example.outcome.kind !== 'refusal' ? example.outcome.kind : undefined;
  const kind = fault ? 'crash' : use ? 'routine' : 'set-up';
  const broken = premises.map(({ premise }) => premise).filter((premise) => kinds.includes(kindOfPremise(premise)));
  const leanedOn = premises.filter(
    ({ state, premise }) =>
      state === 'broken' && example.scenario.calls.slice(0, blamed).some(([name]) => name === premise.call),
  );
  const formerly = [
    ...formerSigns(judge, problem),
    ...(kind === 'set-up' ? leanedOn : []).map(({ premise }) => kindOfPremise(premise)),
  ];
  const deviations = judge.deviations.filter((choice) => kinds.includes(kindOfChoice(choice)));
  const premise =
    use || isFault(example.outcome)
      ? undefined
      : broken.find(
          (one) =>
            (problem.calls.includes(one.call) || (call === 'newwin' && !judge.pool.capabilities.has(call))) &&
            !leaked.includes(kindOfPremise(one)) &&
            sharesCells(one.scenario) === sharesCells(example.scenario),
        );
  // clearok stands in for wclear, so a deviation in its repaint can turn out to be the refresh's.
  const isOfRepaint = sign?.symptom === 'not-repainted' || sign?.symptom === 'repainted';
  const choice = premise
    ? undefined
    : deviations.find(
        (one) =>
          (choiceOf(one).setUpCall === (use ? undefined : call) || (isOfRepaint && !choiceOf(one).setUpCall)) &&
          judge.trial(example.scenario).consulted.includes(one),
      );
  const symptom = sign?.symptom ?? symptomsOf(momentOf(judge, example.scenario), example)[0];
  const broke =
    use && example.expected.undecided && symptom === 'crash'
      ? 'always-returns'
      : use && clauseBrokenBy(symptom as Symptom, use, judge.profile);
  const shows = [
    ...deviations.map(kindOfChoice),
    ...new Set(broken.map(({ name, topic = name }) => `premise ${topic}`)),
    ...(earlier ? ['history'] : signs.map(textOfSign)),
  ];
  const rest = {
    kind,
    title: titleOf(judge, problem),
    calls: problem.calls,
    choice,
    premise,
    shows,
    formerly,
  } as const;
  if (!sign) return { ...rest, id: `${call}/history`, clause: broke };

  if (choice) {
    const value = describeValue(choice, judge.dialect[choice]) as ChoiceValue<ClauseId>;
    const isOwn = judge.dialect[choice] === 'other' && sign.symptom === 'refusal';
    const clause = (isOwn && broke) || inProfile(value.clause ?? CHOICES[choice].clause, judge.profile);
    const isAlone =
      CHOICE_IDS.filter((other) => CHOICES[other].clause === clause).length === 1 ||
      clause === 'after-wrap' ||
      value.clause;
    return { ...rest, clause, id: `${call}/${clause}${isAlone && !choiceOf(choice).namedInId ? '' : `/${choice}`}` };
  }
  const words = premise
    ? [premise.topic ?? premise.name].filter((name) => name !== premise.call)
    : [
        ...(broke === 'nothing-else' || (kind === 'set-up' && sign.symptom !== 'later') ? [sign.symptom] : []),
        ...(sign.extent && sign.extent !== 'all' ? [sign.extent] : []),
        ...sign.conditions.filter(
          (id) => id !== 'stdscr-form' && !CONDITIONS[id].impliedBy.includes(broke as ClauseId),
        ),
      ];
  const what = use ? (fault && broke !== 'null-window' ? 'crash' : broke) : (fault ?? 'set-up');
  return {
    ...rest,
    clause: broke,
    id: [premise?.call ?? call, what, [...new Set(words)].join('+')].filter(Boolean).join('/'),
  };
}

const sharesCells = calling('subwin', 'derwin', 'subpad');

/** They had every condition that the example met. For a set-up call they named the call that showed the fault. */
function formerSigns(judge: Judge, { example, blamed, signs }: Problem): string[] {
  const { calls } = example.scenario;
  const met = conditionsMet(momentOf(judge, example.scenario, blamed)).join('+');
  const given = calls.flatMap((call) => [textAndStyleOf(call) ?? (['', PLAIN] as const)]);
  const traits = [
    given.some(([text]) => !isAscii(text)) && 'wide',
    given.some(([, style]) => !isPlain(style)) && 'styled',
  ];
  const showers = new Set([nameOf(calls.at(-1)), callThatCrashed(example.outcome) ?? nameOf(calls.at(-1))]);
  return [
    ...signs
      .filter(({ subject }) => Object.hasOwn(ACTIONS, subject))
      .map(({ subject, symptom }) => `${subject} ${symptom} ${met}`.trim()),
    ...[...showers].map((name) => `${name} ${aspectOf(example)} ${traits.filter(Boolean).join('+')}`.trim()),
  ];
}
