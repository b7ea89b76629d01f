import type { ChoiceValue } from '../../oracle/choices/choice.js';
import type { ChoiceId } from '../../oracle/choices/choices.js';
import { CHOICE_IDS, CHOICES } from '../../oracle/choices/choices.js';
import type { ClauseId } from '../../oracle/clauses/clauses.js';
import { clauseBrokenBy, inProfile } from '../../oracle/clauses/clauses.js';
import { choiceOf, describeValue } from '../../oracle/dialect.js';
import type { Routine } from '../../oracle/routines.js';
import { isRoutine, ROUTINES, takesWindow, targetOf } from '../../oracle/routines.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { Blame } from './blame.js';
import { blamedCall, readingOf } from './blame.js';
import type { Cause, Sign } from './cause.js';
import { phraseOf } from './circumstances.js';
import { describeSetUp } from './describe-set-up.js';
import { Fingerprint } from './fingerprint.js';
import { decapitalised, sentence } from './sentence.js';
import { conditionNamed } from './symptoms/conditions.js';
import { PLACES } from './symptoms/of-cells.js';
import { SYMPTOMS } from './symptoms/table.js';

/** What a report says of a cause. */
export interface Description {
  readonly id: string;
  readonly kind: 'routine' | 'set-up' | 'crash';
  readonly title: string;
  readonly calls: string[];
  readonly clause: ClauseId | undefined;
  /** By these a later run knows it again: words, the last of which lists conditions. */
  readonly shows: string[];
}

export function describeCause(cause: Cause): Description {
  const { example, judge, signs, choice, broken, caseId } = cause;
  const calls = [...cause.calls].sort((a, b) => orderOf(a) - orderOf(b));
  const call = broken?.premise.call ?? blamedCall(example);
  const fault = isFault(example.outcome) ? example.outcome : undefined;
  const reading = readingOf(judge, example);
  const [sign] = signs;
  const kind = fault ? 'crash' : sign || (reading && calls.length > 0) ? 'routine' : 'set-up';
  const symptom = sign?.symptom ?? reading?.symptoms[0];
  const broke =
    reading && symptom && calls.length > 0 ? clauseBrokenBy(symptom, reading.use, judge.profile) : undefined;
  const shows = signs.map((one) => `${one.action} ${one.symptom} ${one.conditions.join('+')}`.trim());

  if (caseId) {
    const title = `${call} does not do what the case ${caseId} states.`;
    return {
      id: `case/${caseId}`,
      kind,
      calls,
      clause: broke,
      title,
      shows: [`case ${new Fingerprint().addText(caseId).add(example)}`],
    };
  }
  if (choice) {
    const value = deviationOf(cause);
    const clause =
      (cause.value === 'other' && symptom === 'refusal' && broke) ||
      inProfile(value.clause ?? CHOICES[choice].clause, judge.profile);
    const alone =
      CHOICE_IDS.filter((other) => CHOICES[other].clause === clause).length === 1 ||
      clause === 'after-wrap' ||
      value.clause !== undefined;
    const says = choiceOf(choice).anyRoutine ? `in ${subjectOf(calls)}, ${value.says}` : value.says;
    // The value "other" stands for whatever fits no other, so the example says more.
    const plain = cause.value !== 'other' && (!value.needs || judge.pool.capabilities.has(value.needs));
    return {
      id: `${call}/${clause}${alone && !choiceOf(choice).namedInId ? '' : `/${choice}`}`,
      kind,
      calls,
      clause,
      title: plain || !sign ? sentence(says) : titleOf(cause, sign, calls),
      shows: [`choice ${choice}`, ...shows],
    };
  }
  if (sign)
    return {
      id: idOf(cause, sign, call, broke),
      kind,
      calls,
      clause: broke,
      title: titleOf(cause, sign, calls),
      shows,
    };
  if (cause.needsHistory) {
    const which = calls.length > 0 ? `Some scenarios that call ${calls[0]}` : 'Some scenarios';
    const title = `${which} ${fault ? 'bring the adapter down' : 'fail'} only after others have run in the same process.`;
    return {
      id: `${calls[0] ?? 'run'}/history`,
      kind,
      calls,
      clause: fault ? undefined : broke,
      title,
      shows: ['history'],
    };
  }

  return { ...describeSetUp(cause), kind, calls, clause: undefined };
}

function deviationOf({ choice, value }: Cause): ChoiceValue {
  return describeValue(choice as ChoiceId, value as string) as ChoiceValue;
}

function idOf({ place }: Cause, { symptom, conditions }: Sign, call: string, clause: ClauseId | undefined): string {
  const telling = conditions.filter(
    (id) =>
      !conditionNamed(id).impliedBy?.includes(clause as ClauseId) &&
      !(id.startsWith('stdscr') && conditions.includes('stdscr-form')),
  );
  const what = symptom === 'crash' && clause !== 'null-window' ? 'crash' : clause;
  return [
    call,
    what,
    [...new Set([...(clause === 'nothing-else' ? [symptom] : []), ...(place ? [place] : []), ...telling])].join('+'),
  ]
    .filter(Boolean)
    .join('/');
}

function titleOf({ example, place }: Cause, { symptom, conditions }: Sign, calls: readonly string[]): string {
  const where = phraseOf(conditions);
  const subject = subjectOf(calls);
  if (isFault(example.outcome))
    return sentence(
      `${where}after a call of ${subject.replace(' and ', ' or ')}, ${decapitalised(example.outcome.message).replace(/\.$/, '')}`,
    );
  const returned = example.differences.find(({ what }) => what === 'return');
  const option = example.differences.find((one) => one.what === 'option');
  const says = place
    ? `misses cells in ${PLACES[place]}`.replace('cells in the cell', 'the cell')
    : symptom === 'return' && returned && !subject.includes(' ')
      ? `returns ${returned.observed === 'null' ? 'nothing' : returned.observed} in place of ${returned.expected === 'count' ? 'OK or a count' : returned.expected}`
      : symptom === 'option' && option
        ? `turns ${option.option} ${option.observed ? 'on' : 'off'}${option.window === targetIn(example) ? '' : ' in another window'}`
        : SYMPTOMS[symptom].says;
  return sentence(`${where}${subject} ${subject.includes(' ') ? plural(says) : says}`);
}

function targetIn({ scenario, blamed }: Blame): string | null {
  const call = scenario.calls[blamed];
  return call && isRoutine(call) ? targetOf(call) : null;
}

/** A routine's forms go by the name of the plainest that takes a window. */
function subjectOf(calls: readonly string[]): string {
  const names = calls.filter(
    (name) =>
      ![`w${name}`, name.replace(/^mv/, 'mvw'), name.replace(/^mvw?/, 'w')].some(
        (other) => other !== name && calls.includes(other),
      ),
  );
  return names.length < 2 ? names.join('') : `${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
}

function plural(phrase: string): string {
  return phrase
    .replace(/(?<=^|, and )\w+/g, (verb) => verb.replace(/(?<=ss|do)es$|s$/, ''))
    .replace(/\bits own\b/, 'their own')
    .replace(/\bits\b/, 'their')
    .replace(/\bit (has|cuts|should)\b/g, (_, verb: string) => `they ${{ has: 'have', cuts: 'cut' }[verb] ?? verb}`);
}

/** A routine comes before its form without w, and both before their mv forms. */
function orderOf(call: string): number {
  const index = ROUTINES.indexOf(call as Routine);
  return index < 0 || takesWindow(call as Routine) ? index : index + 1.5;
}
