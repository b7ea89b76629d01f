import { isCreation } from '../../oracle/call.js';
import { isRoutine } from '../../oracle/routines.js';
import type { State } from '../../oracle/state.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { Judge } from '../judging/judge.js';
import { hasBackColourErase } from '../terminal/emulator.js';
import type { CaseBody } from './as-case.js';
import { asCase } from './as-case.js';
import type { Blame } from './blame.js';
import { blamedCall } from './blame.js';
import type { Cause } from './cause.js';
import type { Description } from './describe-cause.js';
import type { Finding } from './finding-schema.js';
import { viewsOf } from './views.js';

const MOST_DIFFERENCES = 20;

/** Writes up a failure of a cause: its own example, or a case's. */
export function findingOf(cause: Cause, { title, clause }: Description, blame: Blame = cause.example): Finding {
  const { judge, choice, needsHistory, broken } = cause;
  const { scenario, outcome, differences, blamed } = blame;
  const { screen, term } = judge.pool.groupOf(scenario);
  const asCaseFile = caseOf(judge, blame);
  const states = [...judge.replay.states(scenario)];
  return {
    kind: isFault(outcome) ? outcome.kind : clause ? 'mismatch' : 'set-up',
    ...(clause && { clause }),
    ...(clause && cause.signs[0]?.conditions.includes('function') && { also: ['macro-function'] }),
    routine: broken?.premise.call ?? blamedCall(blame),
    ...(choice && { choice }),
    message: isFault(outcome) ? outcome.message : title,
    ...(needsHistory && { needsHistory }),
    ...(isFault(outcome) && outcome.stderr && { stderr: outcome.stderr }),
    scenario: {
      screen: [...screen],
      term,
      ...(scenario.terminal && { erasesInColour: hasBackColourErase(term) }),
      calls: scenario.calls.map((call) => [...call]),
      ...(blamed >= 0 && cause.calls.size > 0 && blamedCall(blame) !== 'delwin' && { blamed }),
    },
    differences: differences.slice(0, MOST_DIFFERENCES),
    differenceCount: differences.length,
    views: isFault(outcome) ? [] : viewsOf(blame, outcome, states),
    ...(asCaseFile && { case: asCaseFile }),
  };
}

/** A case can make windows and put cells only in its `before`, so that must take in every such call. */
function caseOf(judge: Judge, { scenario, expected, differences }: Blame): CaseBody | undefined {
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
