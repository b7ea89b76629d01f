import type { ChoiceId } from '../oracle/choices/choices.js';
import { CHOICES } from '../oracle/choices/choices.js';
import type { Symptom } from '../oracle/clauses/clause.js';
import type { ClauseId } from '../oracle/clauses/clauses.js';
import { CLAUSES } from '../oracle/clauses/clauses.js';
import type { ConditionId } from '../runner/diagnosis/conditions.js';
import { CONDITIONS } from '../runner/diagnosis/conditions.js';
import type { Place } from '../runner/diagnosis/symptoms/of-cells.js';
import { PLACES } from '../runner/diagnosis/symptoms/of-cells.js';
import type { SetUpSymptom } from '../runner/diagnosis/symptoms/of-set-up.js';
import { SET_UP_SYMPTOMS } from '../runner/diagnosis/symptoms/of-set-up.js';
import { SYMPTOMS } from '../runner/diagnosis/symptoms/table.js';
import { ASPECTS } from '../runner/judging/failure.js';
import type { Premise } from '../runner/judging/premises/premise.js';
import { isProblemId } from '../runner/results/problems.js';
import type { Problem, ResultFile } from '../runner/results/schema.js';
import { premiseId } from '../runner/results/verdicts/dialect.js';
import { explainChoice } from './catalogue.js';
import { describeCall } from './describe-finding.js';
import { problemInFull } from './describe-problem.js';
import { libraryOf } from './describe-run.js';
import { visible } from './plain-text.js';
import { resultsOf, standingOf } from './standing.js';

const FAULTS: Readonly<Record<string, string>> = {
  'set-up': 'goes wrong with no routine under test involved. What rests on it is blocked, and blames no routine.',
  crash: 'brings the adapter down.',
  timeout: 'leaves the adapter giving no answer.',
  protocol: 'draws an answer that breaks the protocol.',
  history: 'goes wrong only after other scenarios have run in the same process.',
};

/** What a problem's id says by itself. Undefined if no problem can have this id. */
export function explainProblemId(id: string, premises: readonly Premise[]): string[] | undefined {
  if (!isProblemId(id)) return undefined;
  const [call = '', what = '', detail] = id.split('/');
  if (call === 'case')
    return [`Problem ${id}`, `  Only what the case ${id.slice('case/'.length)} states is wrong.`].map(visible);
  const subject = { header: 'The header', run: 'Some call' }[call] ?? call;
  const own = (name: string): Premise[] => premises.filter((one) => (one.topic ?? one.name) === name);
  const words = (detail?.split('+') ?? []).map((word) =>
    FAULTS[what] && own(word).length > 0 ? [] : explainWord(word),
  );
  if (words.includes(undefined)) return undefined;
  const clause = Object.hasOwn(CLAUSES, what) ? CLAUSES[what as ClauseId] : undefined;
  const [premise, ...kin] = clause ? [] : own(detail ?? call);
  return [
    `Problem ${id}`,
    ...(clause
      ? [`  ${subject} breaks the clause ${what}: ${clause.statement}`, `  Source: ${clause.source}.`]
      : [`  ${subject} ${FAULTS[what]}`]),
    ...words.flatMap((lines) => lines ?? []),
    ...(premise ? ['', ...explainPremise(premise)] : []),
    ...(kin.length > 0 ? ['', `Other checks of this: ${kin.map(premiseId).join(', ')}`] : []),
  ];
}

/** The end of an id is words of several kinds, joined by +. A number tells two alike apart. */
function explainWord(numbered: string): string[] | undefined {
  const word = numbered.replace(/\d+$/, '');
  if (Object.hasOwn(CHOICES, word)) return ['', ...explainChoice(word as ChoiceId)];
  const meanings = [
    ...(Object.hasOwn(CONDITIONS, word)
      ? [`it shows ${CONDITIONS[word as ConditionId].says || 'in the form without w'}`]
      : []),
    ...(Object.hasOwn(PLACES, word) ? [`the cells that it misses are in ${PLACES[word as Place]}`] : []),
    ...(Object.hasOwn(SYMPTOMS, word)
      ? [`it ${SYMPTOMS[word as Symptom].says}`]
      : Object.hasOwn(SET_UP_SYMPTOMS, word)
        ? [`it ${SET_UP_SYMPTOMS[word as SetUpSymptom]}`]
        : []),
  ];
  if (meanings.length > 0) return [`  ${numbered}: ${meanings.join(', or ')}.`];
  return ASPECTS.some((aspect) => aspect === word) || word === 'other' || word === '' ? [] : undefined;
}

export function explainPremise({ name, call, scenario, remedy }: Premise): string[] {
  return [
    `Set-up check dialect/set-up/${name}`,
    `  Scenarios rely on ${call}, so it is first tried with no routine under test. It is a result only if it fails.`,

    ...(remedy ? [`  If the fault is the adapter's: ${remedy}`] : []),
    '',
    ...scenario.calls.map((one) => `    ${describeCall([...one])}`),
  ];
}

/** A problem as one run saw it. */
export function explainProblem(file: ResultFile, problem: Problem): string[] {
  return [
    `Problem ${visible(problem.id)} in ${libraryOf(file)}, profile ${file.profile}`,
    ...problemInFull(file, problem).map((line) => line && `  ${line}`),
    '',
    'Its results:',
    ...resultsOf(file, problem).map((result) => `  ${standingOf(result).padEnd(8)}${visible(result.id)}`),
  ];
}
