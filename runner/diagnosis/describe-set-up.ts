import { STRAY_MARK } from '../../oracle/strays.js';
import { callThatCrashed, isFault } from '../adapters/protocol/observation.js';
import type { Difference } from '../judging/difference.js';
import { aspectOf } from '../judging/failure.js';
import type { Blame } from './blame.js';
import { blamedCall, isEarlier } from './blame.js';
import type { Cause } from './cause.js';
import { circumstancesOf, traitsOf } from './circumstances.js';
import type { Description } from './describe-cause.js';
import { decapitalised, sentence } from './sentence.js';

/** Each follows "can": one example does not show all that a set-up call's fault needs. */
const WRONG: Readonly<Record<Difference['what'], string>> = {
  return: 'make a routine return the wrong value',
  size: 'leave a window with the wrong size',
  cell: 'leave the wrong cells in a window',
  cursor: "leave a window's cursor in the wrong place",
  background: 'leave a background that reads back wrong',
  rendition: 'leave a current rendition that reads back wrong',
  touched: 'leave the wrong lines marked as changed',
  cleared: 'leave is_cleared wrong',
  option: 'leave an option that reads back wrong',
  shown: 'leave the terminal showing the wrong thing',
  'shown-cursor': "leave the terminal's cursor in the wrong place",
};

/** Of a cause that lies in a set-up call or an observation. */
export function describeSetUp(cause: Cause): Pick<Description, 'id' | 'title' | 'shows'> {
  const { example, broken } = cause;
  const call = broken?.premise.call ?? blamedCall(example);
  const fault = isFault(example.outcome) ? example.outcome.kind : undefined;
  const name = broken ? (broken.premise.cause ?? broken.premise.name) : aspectOf(example);
  const id = `${call}/${fault ?? 'set-up'}${name === call || name === fault ? '' : `/${name}`}`;
  const title = titleOf(cause, call);
  if (broken)
    return { id, title, shows: [`premise ${name}`, ...(broken.premise.alsoShows ? [broken.premise.alsoShows] : [])] };
  const traits = traitsOf(example.scenario).join('+');
  // A baseline knows it by the call that shows it, whichever is to blame.
  const shower =
    callThatCrashed(example.outcome) === 'delwin' ? 'delwin' : (example.scenario.calls.at(-1)?.[0] ?? call);
  return { id: traits ? `${id}/${traits}` : id, title, shows: [`${shower} ${name} ${traits}`.trim()] };
}

function titleOf(cause: Cause, call: string): string {
  const { example, broken } = cause;
  const { outcome, scenario } = example;
  const last = scenario.calls.at(-1)?.[0] ?? call;
  const where = circumstancesOf(cause);
  const culprit = last === call || !broken ? last : `${call} followed by ${last}`;
  if (isFault(outcome)) {
    const within = callThatCrashed(outcome)?.replace(/^(cells|cursor|touched|background|rendition)$/, 'reading $1');
    const died = decapitalised(outcome.message).replace(/\.$/, '');
    if (!within)
      return sentence(`${where}after ${isEarlier(example) && !broken ? `${call} and ${last}` : culprit}, ${died}`);
    const after = within === call || where.includes(`after ${call}`) ? '' : `after ${call}, `;
    return sentence(`${where}${after}${died} in ${within}`);
  }
  const [about, says] = broken?.premise.fails ?? [];
  if (broken?.failure.differences.some(({ what }) => what === about)) return `${says}.`;
  const subject = !broken && isEarlier(example) ? `${call} can make a later ${last}` : `${culprit} can`;
  return sentence(`${where}${subject} ${wrongIn(example)}`);
}

function wrongIn(example: Blame): string {
  const wipesStrays = example.differences.every((one) => one.what === 'shown' && one.expected[0] === STRAY_MARK);
  return wipesStrays ? 'draw cells again that have not changed' : WRONG[aspectOf(example) as Difference['what']];
}
