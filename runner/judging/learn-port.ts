import { PLAIN } from '../../oracle/cell.js';
import type { ChoiceId } from '../../oracle/choices/choices.js';
import { CHOICE_IDS } from '../../oracle/choices/choices.js';
import { MANUAL_DIALECT } from '../../oracle/dialect.js';
import type { Profile } from '../../oracle/profiles.js';
import { SMALL_SCREEN } from '../../oracle/scenario/screen-for.js';
import type { SuiteName } from '../../oracle/suites.js';
import type { AdapterPool } from '../adapters/pool.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { Outcome } from '../adapters/session.js';
import type { RunOne } from './failure.js';
import { Judge } from './judge.js';
import type { Probed } from './learn-dialect.js';
import { knowledgeOf, probeChoices } from './learn-dialect.js';
import type { PremiseCheck } from './premises/check.js';
import { brokenAmong, checkPremises } from './premises/check.js';
import { drawn } from './premises/terminal.js';

/** A port as the probes and the premises have found it. */
export interface Learnt {
  readonly judge: Judge;
  readonly probed: ReadonlyMap<ChoiceId, Probed>;
  readonly premises: readonly PremiseCheck[];
  /** Why the terminal goes uncompared, though the adapter offers one. */
  readonly noTerminal: 'asked' | 'draws-elsewhere' | undefined;
  /** Gives the outcomes that were seen while learning, with no second run. */
  readonly run: RunOne;
}

export const DRAWS_ELSEWHERE =
  'This library draws elsewhere: its refreshes put nothing on the terminal. So windows are compared, and the terminal is not. --no-terminal says this beforehand.';

export async function learnPort(
  pool: AdapterPool,
  profile: Profile,
  terminal = true,
  suite: SuiteName = 'clear',
): Promise<Learnt> {
  const outcomes = new Map<string, Promise<Outcome>>();
  const run: RunOne = (scenario) => {
    const key = JSON.stringify(scenario);
    const outcome = outcomes.get(key) ?? pool.run(pool.groupOf(scenario), [scenario]).then(([first]) => first);
    outcomes.set(key, outcome);
    return outcome;
  };
  const noTerminal = !pool.capabilities.has('terminal')
    ? undefined
    : !terminal
      ? 'asked'
      : (await drawsNothing(pool, run))
        ? 'draws-elsewhere'
        : undefined;
  if (noTerminal) pool.ignoreTerminal();

  // Premises are judged in the port's dialect, and probes with its broken premises known. So each is done
  // twice, the second time on the same observations. A deviation may look like a broken premise the first time.
  let judge = new Judge(pool, profile, { dialect: MANUAL_DIALECT, unknown: CHOICE_IDS, broken: [] });
  let premises = await checkPremises(judge, run);
  let probed = new Map<ChoiceId, Probed>();
  for (let round = 0; round < 2; round++) {
    probed = await probeChoices(
      new Judge(pool, profile, { ...knowledgeOf(probed), broken: brokenAmong(premises) }),
      run,
      suite,
    );
    premises = await checkPremises(new Judge(pool, profile, { ...knowledgeOf(probed), broken: [] }), run);
    judge = new Judge(pool, profile, { ...knowledgeOf(probed), broken: brokenAmong(premises) });
    if (judge.broken.length === 0 && [...probed.values()].every(({ state }) => state !== 'unknown')) break;
  }
  return { judge, probed, premises, noTerminal, run };
}

/** The values that may be spoken of. */
export function observedValues({ probed }: Learnt): Record<string, string> {
  return Object.fromEntries(
    [...probed].flatMap(([choice, found]) =>
      found.state === 'learnt' && found.certain ? [[choice, found.value]] : [],
    ),
  );
}

async function drawsNothing(pool: AdapterPool, run: RunOne): Promise<boolean> {
  const outcome = await run(drawn(pool.screen(SMALL_SCREEN), PLAIN, []));
  if (!outcome || isFault(outcome)) return false;
  const holdsText = outcome.windows[0]?.cells[0]?.some(([text]) => text.trim() !== '') === true;
  return holdsText && outcome.terminal?.looks.every((line) => line.every(([text]) => text === ' ')) === true;
}
