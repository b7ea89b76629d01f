import type { Call } from '../../oracle/call.js';
import { isCreation } from '../../oracle/call.js';
import { isRoutine } from '../../oracle/routines.js';
import type { State } from '../../oracle/state.js';
import { spareTouches } from '../adapters/capabilities.js';
import { isFault } from '../adapters/protocol/observation.js';
import { callsBefore } from '../adapters/protocol/request.js';
import type { Failure } from '../judging/failure.js';
import type { Judge } from '../judging/judge.js';
import { hasBackColourErase } from '../terminal/emulator.js';
import type { CaseBody } from './as-case.js';
import { asCase } from './as-case.js';
import type { Description } from './description.js';
import type { Finding, StoredCall } from './finding-schema.js';
import { nameOf } from './moment.js';
import type { Problem } from './problem.js';
import { viewsOf } from './views.js';

const MOST_DIFFERENCES = 20;

/** Writes up a failure: a problem's example, or a case's own. */
export function findingOf(
  judge: Judge,
  { example, blamed, earlier }: Pick<Problem, 'example' | 'blamed' | 'earlier'>,
  { title, clause, choice, calls }: Pick<Description, 'title' | 'clause' | 'choice' | 'calls'>,
): Finding {
  const { scenario, outcome, differences } = example;
  const { capabilities } = judge.pool;
  const { screen, term } = judge.pool.groupOf(scenario);
  const asCaseFile =
    earlier || example.expected.undecided || scenario.anyArguments || (isFault(outcome) && outcome.kind === 'protocol')
      ? undefined
      : caseOf(judge, example);
  const call = scenario.calls[blamed];
  const unmade = capabilities.has('touchwin') ? [] : spareTouches(scenario);
  const placeOf = (index: number): number =>
    index - scenario.calls.slice(0, index).filter((one) => unmade.includes(one)).length;
  const stored = (some: readonly Call[]) =>
    some.filter((one) => !unmade.includes(one)).map((one): StoredCall => [...one]);
  const routine = call && isRoutine(call) ? nameOf(call) : calls[0];
  return {
    kind: isFault(outcome) && outcome.kind !== 'refusal' ? outcome.kind : clause ? 'mismatch' : 'set-up',
    ...(clause && { clause }),
    ...(clause && call?.[0].startsWith('(') && { also: ['macro-function'] }),
    ...(routine && { routine }),
    ...(choice && { choice }),
    message: isFault(outcome) ? outcome.message : title,
    ...(earlier && { needsHistory: true }),
    ...(example.expected.invariants && { undecided: example.expected.undecided }),
    ...(isFault(outcome) && outcome.stderr && { stderr: outcome.stderr }),
    scenario: {
      screen: [...screen],
      term,
      ...(scenario.terminal && { erasesInColour: hasBackColourErase(term) }),
      ...(earlier?.length && {
        earlier: earlier.map((one) => ({
          reset: stored(callsBefore(one, capabilities)),
          calls: stored(one.calls.filter((call) => capabilities.canMake(call))),
        })),
      }),
      ...(earlier?.length && { reset: stored(callsBefore(scenario, capabilities)) }),
      calls: stored(scenario.calls),
      ...(call && { blamed: placeOf(blamed) }),
    },
    differences: differences
      .slice(0, MOST_DIFFERENCES)
      .map((one) => (one.what === 'return' ? { ...one, call: placeOf(one.call) } : one)),
    differenceCount: differences.length,
    views: isFault(outcome)
      ? []
      : viewsOf(example, call ? blamed : scenario.calls.length - 1, outcome, [...judge.replay.states(scenario)]),
    ...(asCaseFile && { case: asCaseFile }),
  };
}

/** A case can make windows and put cells only in its `before`, so that must take in every such call. */
function caseOf(judge: Judge, { scenario, expected, differences }: Failure): CaseBody | undefined {
  const { calls } = scenario;
  const lastPut = calls.findLastIndex((call) => call[0] === 'put' || isCreation(call));
  const setUp = Math.min(
    calls.length,
    Math.max(scenario.setUp, lastPut + (calls[lastPut + 1]?.[0] === 'wmove' ? 2 : 1)),
  );
  if (
    calls
      .slice(0, setUp)
      .some((call) => isRoutine(call) || /refresh|stray|doupdate|mv(der)?win|redrawwin|init_pair|colors/.test(call[0]))
  )
    return undefined;
  return asCase({ ...scenario, setUp }, judge.replay.states(scenario)[setUp] as State, expected, differences);
}
