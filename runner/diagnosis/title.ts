import type { Call } from '../../oracle/call.js';
import { isCreation, textAndStyleOf } from '../../oracle/call.js';
import { isAscii, PLAIN } from '../../oracle/cell.js';
import type { Symptom } from '../../oracle/clauses/clause.js';
import { choiceOf } from '../../oracle/dialect.js';
import { prefixOf } from '../../oracle/scenario/scenario.js';
import type { Fault } from '../adapters/protocol/observation.js';
import {
  callThatCrashed,
  isFault,
  mayTurnOnMemory,
  stepThatCrashed,
  UNREADABLE,
} from '../adapters/protocol/observation.js';
import type { Failure } from '../judging/failure.js';
import { aspectOf } from '../judging/failure.js';
import type { Judge } from '../judging/judge.js';
import type { Condition } from './conditions.js';
import { CONDITIONS } from './conditions.js';
import type { Moment } from './moment.js';
import { momentOf, nameOf, subjectOf } from './moment.js';
import type { Problem } from './problem.js';
import type { Sign } from './sign.js';
import { symptomsOf } from './sign.js';
import { PLACES } from './symptoms/of-cells.js';
import type { SetUpSymptom } from './symptoms/of-set-up.js';
import { SET_UP_SYMPTOMS } from './symptoms/of-set-up.js';
import { SYMPTOMS } from './symptoms/table.js';

/** What the C driver calls for each of the protocol's observations. */
const READERS: Readonly<Record<string, string>> = {
  cells: 'winch',
  size: 'getmaxyx',
  cursor: 'getyx',
  background: 'getbkgd',
  rendition: 'wattr_get',
  touched: 'is_linetouched',
  cleared: 'is_cleared',
};

/** One sentence, made of what the example shows and of the conditions that its twins have shown. */
export function titleOf(judge: Judge, problem: Problem): string {
  const {
    example,
    earlier,
    signs: [sign],
  } = problem;
  if (earlier || !sign) {
    const last = momentOf(judge, example.scenario);
    const what = isFault(example.outcome)
      ? `the library ${dying(example.outcome)}`
      : earlier?.length && last.index >= 0
        ? `${inC(judge, nameOf(last.call), last.call)} ${saying(last, example)}`
        : 'some calls go wrong';
    return `Only after other calls in the same process, ${what}.${earlier?.length ? '' : ' No replay has brought it back.'}`;
  }
  const moment = momentOf(judge, example.scenario, problem.blamed);
  // Only under immedok is a routine to draw at all.
  const where = [...new Set([...sign.conditions, ...(sign.symptom === 'not-drawn' ? ['immedok' as const] : [])])]
    .map((id): Condition => CONDITIONS[id])
    .map(({ says, saysOf }) => saysOf?.(moment) ?? says)
    .filter(Boolean);
  for (const name of new Set(sign.after)) {
    const count = sign.after?.filter((other) => other === name).length as number;
    where.push(
      `after ${count > 1 && isCreation([name]) ? `${count} calls of ` : name === nameOf(moment.call) ? 'an earlier ' : ''}${name}`,
    );
  }
  const [own = 'cells', ...kin] = problem.calls.filter(
    (name, at, all) =>
      all.findIndex((other) => subjectOf([other] as unknown as Call) === subjectOf([name] as unknown as Call)) === at,
  );
  const start = where
    .map((phrase, at) =>
      at === 0 ? phrase.replace(/^./, (first) => first.toUpperCase()) : joinedTo(where[at - 1] as string, phrase),
    )
    .join('');
  const also = (problem.also ?? []).map((symptom) => `, and ${saying(moment, example, symptom)}`).join('');
  const seen = `${start}${start && ', '}${whatHappens(judge, problem, own)}${also}`;
  const unproved = callsInDoubt(judge, problem, sign).filter((name) => name !== nameOf(moment.call));
  const doubt =
    unproved.length > 0 && !/may be in either/.test(seen) ? ` The fault may also be in ${unproved.join(' or ')}.` : '';
  const others = kin.length < 2 ? kin.join() : `${kin.slice(0, -1).join(', ')} and ${kin.at(-1)}`;
  return `${seen.replace(/^(after|once|right|reading|the|what) /, (word) => word.replace(/^./, (first) => first.toUpperCase()))}.${others && ` The same goes for ${others}.`}${doubt}`;
}

/** The earlier calls that the example needs and that nothing has shown to be right, or that are known to be wrong there. */
function callsInDoubt(judge: Judge, { example, blamed }: Problem, { symptom, conditions, after = [] }: Sign): string[] {
  const before = prefixOf(example.scenario, Math.max(0, blamed));
  const deviating = judge.trial(before).consulted.filter((choice) => judge.deviations.includes(choice));
  const wrong = deviating.flatMap((choice) => choiceOf(choice).setUpCall ?? []);
  // A style is stored with one call and read back with another, and neither can be tried alone.
  const readers = symptom === 'style' && example.scenario.calls[blamed]?.[0] === 'put' ? [inC(judge, 'cells')] : [];
  return [
    ...new Set([
      ...readers,
      ...conditions.flatMap((id) => (CONDITIONS[id] as Condition).call ?? []),
      ...after,
      ...wrong.filter((name) => before.calls.some((call) => call[0] === name)),
    ]),
  ];
}

/** A twin that survives has not been shown to be sound, as damage to memory need not kill. */
export function doubtAbout({ example: { outcome }, signs: [sign] }: Problem): string | undefined {
  if (!isFault(outcome) || !mayTurnOnMemory(outcome.message) || !sign?.conditions.some((id) => id !== 'null'))
    return undefined;
  return 'Without these conditions the example survived, but that can be luck in how memory is laid out. A memory checker such as valgrind shows the first bad access.';
}

/** Phrases that start alike are joined: "under scrollok and immedok". */
function joinedTo(previous: string, phrase: string): string {
  const start = ['given ', 'under ', 'after ', 'with the cursor '].find(
    (words) => previous.startsWith(words) && phrase.startsWith(words),
  );
  return start ? ` and ${phrase.slice(start.length)}` : `, ${phrase}`;
}

function whatHappens(judge: Judge, problem: Problem, blamedName: string): string {
  const { example, blamed, because, inReading } = problem;
  const { scenario, outcome, differences } = example;
  const { symptom, extent } = problem.signs[0] as Sign;
  const [moment, last] = [momentOf(judge, scenario, blamed), momentOf(judge, scenario)];
  const name = inC(judge, blamedName, moment.call);
  if (isFault(outcome)) {
    const within = callThatCrashed(outcome)?.replace(/[()]/g, '');
    if (outcome.message === UNREADABLE)
      return `${blamed < 0 ? '' : `once ${nameOf(last.call)} has been called, `}${UNREADABLE.slice(0, -1)}`;
    if (outcome.kind === 'refusal') return `${name} returns NULL`;
    const step = stepThatCrashed(outcome);
    if (within ? within === nameOf(last.call) : !inReading && blamed >= 0)
      return `${step ? `${step}, which makes the argument of ${name},` : name} ${dying(outcome)}`;
    const death = `${step ?? (within ? inC(judge, within) : 'reading a window back')} ${dying(outcome)}`;
    if (blamed < 0) return death;
    const returning = inC(judge, nameOf(last.call), last.call);
    const viaSetcchar = /bkgrnd|_wch/.test(returning) && judge.pool.capabilities.has('evaluations');
    return `${returning} returns, but then ${death}. The fault may be in either${viaSetcchar ? ', or in setcchar' : ''}`;
  }
  if (blamed < 0 && scenario.calls.length > 0)
    return `${name} does not give back the characters that a window holds and shows`;
  if (blamed < 0) {
    const aspect = aspectOf(example);
    const reader = { cell: 'cells', size: 'size' }[aspect as string] ?? aspect;
    return aspect.startsWith('shown')
      ? 'the terminal is wrong after the first wrefresh of a blank stdscr'
      : `right after initscr, ${inC(judge, reader)} gives the wrong answer for stdscr`;
  }
  if (moment.index < last.index && example.expected.invariants)
    return `after ${name}, ${inC(judge, nameOf(last.call), last.call)} ${saying(last, example)}`;
  if (moment.index < last.index && (symptom === 'later' || symptom === 'lasting' || symptom === 'stale')) {
    const later = `${inC(judge, nameOf(last.call), last.call)} ${saying(last, example)}`;
    if (because === 'stand-in') return `${name} leaves something wrong behind: a later ${later}`;
    if (because === 'misread') return `what ${name} sets reads back wrong, and a later ${later}`;
    return `after ${name}, ${later}. No other call was seen to heed ${name}, so the fault may be in either`;
  }

  const returned = differences.find(({ what }) => what === 'return');
  const option = differences.find((one) => one.what === 'option');
  if (symptom === 'option' && option)
    return `${name} leaves is_${option.option} ${option.observed ? 'true' : 'false'}${option.window === moment.window?.name ? '' : ' in another window'}, where it should be ${option.expected}`;
  if (!returned || (symptom !== 'return' && symptom !== 'refusal'))
    return `${name} ${extent === 'all' ? 'leaves its window as it was' : extent ? `misses ${PLACES[extent]}` : saying(moment, example, symptom)}`;
  const gives = `returns ${returned.observed === 'null' ? 'nothing' : returned.observed} in place of ${returned.expected === 'count' ? 'OK or a count' : returned.expected}`;
  const rest = { ...example, differences: differences.filter(({ what }) => what === 'cell' || what === 'cursor') };
  return `${name} ${rest.differences.length === 0 || symptomsOf(moment, example).length > 1 ? gives : `${extent === 'all' ? 'leaves its window as it was' : saying(moment, rest)}, and ${gives}`}`;
}

function saying(moment: Moment, failure: Failure, symptom = symptomsOf(moment, failure)[0]): string {
  const aspects = failure.differences.map(({ what }) => what);
  if (symptom === 'not-drawn' && !aspects.includes('shown'))
    return aspects.includes('shown-cursor')
      ? SET_UP_SYMPTOMS['shown-cursor']
      : 'leaves lines marked as changed (is_linetouched), as if it had not refreshed the window';
  // This port's cursor is known to wait one column past the edge, which is a problem of its own.
  if (symptom === 'cursor-outside' && failure.expected.invariants?.pastEdge)
    return "leaves a window's cursor outside the window, and not just in the column after its last";
  return moment.use || failure.expected.invariants
    ? SYMPTOMS[symptom as Symptom].says
    : SET_UP_SYMPTOMS[symptom as SetUpSymptom];
}

/** Completes a sentence about the call that brings the adapter down. */
function dying({ kind, message }: Fault): string {
  const said = message.replace(/\.$/, '');
  const ways: [RegExp, string][] = [
    [/^The adapter was killed by (.*)/s, 'crashes ($1)'],
    [/^The adapter exited (.*)/s, 'ends the process $1'],
    [/^The adapter threw(.*)/s, 'throws$1'],
    [/^The adapter did not answer in ([\d.]+ s).*/s, 'hangs (no answer in $1)'],
    [
      /^The adapter wrote (over \S+ MiB) to its terminal.*/s,
      'keeps writing to the terminal and does not return (stopped after $1)',
    ],
    [/^The adapter (.*)/s, kind === 'refusal' ? '' : 'gets no proper answer: the adapter $1'],
  ];
  const [pattern, phrase] = ways.find(([one]) => one.test(said)) ?? [/^(.*)/s, 'draws a report: $1'];
  return kind === 'refusal' ? 'refuses a call' : said.replace(pattern, phrase);
}

/** The function that the C driver calls, where that is not the protocol's name. Other adapters have their own. */
function inC({ pool }: Judge, name: string, call?: Call): string {
  if (name === 'newwin' && !pool.capabilities.has(name)) return 'the taking of a ready-made window';
  if (!pool.capabilities.has('evaluations'))
    return Object.hasOwn(READERS, name) ? `the adapter's "${name === 'size' ? 'cells' : name}"` : name;
  const [text = '', style = PLAIN] = (call && textAndStyleOf(call)) ?? [];
  const isWide = !isAscii(text) || style.pair > 255;
  if (name === 'put') return isWide ? 'wadd_wch' : 'waddch';
  if (isWide && (name === 'wbkgdset' || name === 'wattrset')) return name === 'wbkgdset' ? 'wbkgrndset' : 'wattr_set';
  return (
    (pool.capabilities.hello.wide && { cells: 'win_wch', background: 'wgetbkgrnd' }[name]) || (READERS[name] ?? name)
  );
}
