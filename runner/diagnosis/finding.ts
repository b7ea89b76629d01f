import { createHash } from 'node:crypto';
import { describeValue } from '../../oracle/dialect.js';
import type { Scenario } from '../../oracle/scenario/scenario.js';
import type { State } from '../../oracle/state.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { Judge, Trial } from '../judging/judge.js';
import { hasBackColourErase } from '../terminal/emulator.js';
import { asCase } from './as-case.js';
import { type Failure, failureOf, guess, type Located, locate } from './blame.js';
import type { Finding } from './finding-schema.js';
import { viewsOf } from './views.js';

const MOST_DIFFERENCES = 20;

/** Confirms a failure in a fresh process, finds the call to blame, and writes it up. */
export async function diagnose(judge: Judge, trial: Trial, failure: Failure): Promise<Finding> {
  const { outcome, scenario } = failure;
  // A time-out has been seen twice already, and each further look would cost another wait.
  if (isFault(outcome) && outcome.kind === 'timeout')
    return findingOf(judge, guess(judge, failure), scenario, outcome.needsHistory);

  const session = judge.pool.freshSession(judge.pool.groupOf(scenario));
  const run = async (one: Scenario) => (await session.run([one]))[0];
  try {
    const again = await run(scenario);
    const confirmed = failureOf(judge, trial, again);
    if (!confirmed) return findingOf(judge, guess(judge, failure), scenario, again !== undefined);
    return findingOf(judge, await locate(judge, confirmed, run), scenario, false);
  } finally {
    session.close();
  }
}

/** `whole` is the scenario before it was cut back. */
export function findingOf(judge: Judge, located: Located, whole: Scenario, needsHistory = false): Finding {
  const { scenario, outcome, differences, routine, choice, blamed } = located;
  // A crash that needs earlier scenarios may be any call's doing.
  const clause = needsHistory && isFault(outcome) ? undefined : located.clause;
  const { screen, term } = judge.pool.groupOf(whole);
  const states = [...judge.replay.states(scenario)];
  const saved =
    scenario.calls.length > whole.setUp ? located : { scenario: whole, expected: judge.trial(whole).expected };
  const start = judge.replay.states(saved.scenario)[saved.scenario.setUp] as State;
  return {
    kind: kindOf(located),
    ...(clause && { clause }),
    routine,
    ...(choice && { choice }),
    message: messageOf(judge, located),
    ...(needsHistory && { needsHistory }),
    ...(isFault(outcome) && outcome.stderr && { stderr: outcome.stderr }),
    scenario: {
      screen: [...screen],
      term,
      ...(scenario.terminal && { erasesInColour: hasBackColourErase(term) }),
      calls: scenario.calls.map((call) => [...call]),
      ...(blamed >= 0 && { blamed }),
    },
    differences: differences.slice(0, MOST_DIFFERENCES),
    differenceCount: differences.length,
    views: isFault(outcome) ? [] : viewsOf(located, outcome, states),
    case: asCase(saved.scenario, start, saved.expected, differences),
  };
}

export function kindOf({ outcome, clause }: Located): Finding['kind'] {
  return isFault(outcome) ? outcome.kind : clause ? 'mismatch' : 'set-up';
}

function messageOf(judge: Judge, { outcome, clause, routine, choice, blamed, scenario, differences }: Located): string {
  if (isFault(outcome)) return outcome.message;
  if (choice) return `In this port, ${describeValue(choice, judge.dialect[choice])?.says}.`;
  if (blamed < 0)
    return 'The screen is wrong before any call: put does not blank stdscr, or the observations misread it.';
  if (!clause) return `The state is wrong after the set-up call ${routine}, so no clear routine can be judged from it.`;
  const last = scenario.calls.length - 1;
  if (blamed === last && differences.every(({ what }) => what === 'return'))
    return `${routine} returns the wrong value.`;
  return blamed === last
    ? `The state is wrong after ${routine}.`
    : `The state is wrong after ${routine}, as ${scenario.calls[last]?.[0]} then shows.`;
}

/** Sums up the way in which failures fail, so that a baseline can tell when it changes. */
export class Fingerprint {
  readonly #hash = createHash('sha256');

  add({ scenario, outcome, differences }: Failure): this {
    const how = isFault(outcome) ? [outcome.kind, /SIG[A-Z]+|status \d+/.exec(outcome.message)?.[0]] : differences;
    return this.addText(JSON.stringify([scenario.calls, how]));
  }

  addText(text: string): this {
    this.#hash.update(text);
    return this;
  }

  toString(): string {
    return this.#hash.copy().digest('hex').slice(0, 12);
  }
}
