import { PLAIN } from '../../oracle/cell.js';
import type { ChoiceId } from '../../oracle/choices/choices.js';
import { CHOICE_IDS } from '../../oracle/choices/choices.js';
import { MANUAL_DIALECT } from '../../oracle/dialect.js';
import type { Profile } from '../../oracle/profiles.js';
import { SMALL_SCREEN } from '../../oracle/scenario/screen-for.js';
import type { SuiteName } from '../../oracle/suites.js';
import type { AdapterPool } from '../adapters/pool.js';
import { isFault } from '../adapters/protocol/observation.js';
import type { RunOne } from './failure.js';
import { Judge } from './judge.js';
import type { RunAll } from './known-outcomes.js';
import { KnownOutcomes } from './known-outcomes.js';
import type { Probed } from './learn-dialect.js';
import { knowledgeOf, probeChoices, runnableProbes } from './learn-dialect.js';
import type { PremiseCheck } from './premises/check.js';
import { brokenAmong, checkPremises, premisesFor, runnableAmong } from './premises/check.js';
import { drawn } from './premises/terminal.js';
import { outgrowsScreen } from './small-screen.js';

/** A port as the probes and the premises have found it. */
export interface Learnt {
  readonly judge: Judge;
  readonly probed: ReadonlyMap<ChoiceId, Probed>;
  readonly premises: readonly PremiseCheck[];
  /** Why the terminal goes uncompared, though the adapter offers one. */
  readonly noTerminal: 'asked' | 'draws-elsewhere' | undefined;
  readonly suite: SuiteName;
  /** Gives the outcomes that were seen while learning, with no second run. */
  readonly run: RunOne;
}

export const DRAWS_ELSEWHERE =
  'This library draws elsewhere: its refreshes put nothing on the terminal. So windows are compared, and the terminal is not. --no-terminal says this beforehand.';

/** A judge who knows nothing of the port yet. */
export function firstJudge(pool: AdapterPool, profile: Profile): Judge {
  return new Judge(pool, profile, { dialect: MANUAL_DIALECT, unknown: CHOICE_IDS, broken: [] });
}

export async function learnPort(first: Judge, runAll: RunAll, terminal: boolean, suite: SuiteName): Promise<Learnt> {
  const { pool, profile } = first;
  const known = new KnownOutcomes(runAll);
  const { run } = known;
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
  let judge = first;
  const all = premisesFor(pool.screen(SMALL_SCREEN), pool.capabilities);
  await known.fetch(await runnableAmong(judge, all));
  let premises = await checkPremises(judge, all, run);
  if (!brokenAmong(premises).some(({ basic }) => basic)) await known.fetch(await runnableProbes(pool, suite));
  let probed = new Map<ChoiceId, Probed>();
  for (let round = 0; round < 2; round++) {
    probed = await probeChoices(
      new Judge(pool, profile, { ...knowledgeOf(probed), broken: brokenAmong(premises) }),
      run,
      suite,
    );
    premises = await checkPremises(new Judge(pool, profile, { ...knowledgeOf(probed), broken: [] }), all, run);
    judge = new Judge(pool, profile, { ...knowledgeOf(probed), broken: brokenAmong(premises) });
    if (judge.broken.length === 0 && [...probed.values()].every(({ state }) => state !== 'unknown')) break;
  }
  // A baseline must not be able to accept an adapter that answers nothing.
  for (const check of premises)
    if (check.state === 'broken' && check.premise.basic && isFault(check.failure.outcome))
      pool.end(
        `The adapter keeps failing, even where it only stores text and reads it back: ${check.failure.outcome.message}`,
      );
  return { judge, probed, premises, noTerminal, suite, run };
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
  const scenario = drawn(pool.screen(SMALL_SCREEN), PLAIN, []);
  const outcome = outgrowsScreen(pool, scenario) ? undefined : await run(scenario);
  if (!outcome || isFault(outcome)) return false;
  const holdsText = outcome.windows[0]?.cells[0]?.some(([text]) => text.trim() !== '') === true;
  return holdsText && outcome.terminal?.looks.every((line) => line.every(([text]) => text === ' ')) === true;
}

/** The judge that a premise has had: one who allows only for those before it. */
export function judgeBefore({ judge, premises }: Pick<Learnt, 'judge' | 'premises'>, check: PremiseCheck): Judge {
  return new Judge(judge.pool, judge.profile, {
    ...judge,
    broken: brokenAmong(premises.slice(0, premises.indexOf(check))),
  });
}
