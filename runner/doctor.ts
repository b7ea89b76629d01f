import { nearest, quoted } from '../cases/loader/nearest.js';
import { CHOICE_IDS } from '../oracle/choices/choices.js';
import { MANUAL_DIALECT } from '../oracle/dialect.js';
import { ROUTINES, routineCall } from '../oracle/routines.js';
import type { Scenario } from '../oracle/scenario/scenario.js';
import { scenarioOf } from '../oracle/scenario/scenario.js';
import { SMALL_SCREEN } from '../oracle/scenario/screen-for.js';
import type { AdapterPool } from './adapters/pool.js';
import { helloSchema, PROTOCOL_CALLS } from './adapters/protocol/messages.js';
import { isFault } from './adapters/protocol/observation.js';
import { type AdapterOptions, withPool } from './adapters/with-pool.js';
import { failureOf, guess } from './diagnosis/blame.js';
import { findingOf } from './diagnosis/finding.js';
import type { Finding } from './diagnosis/finding-schema.js';
import { Judge } from './judging/judge.js';
import { checksFor } from './judging/set-up-checks.js';

export interface Examined {
  readonly name: string;
  /** `absent`: not on offer, which is no fault. */
  readonly state: 'ok' | 'absent' | 'wrong';
  readonly note?: string;
  readonly finding?: Finding;
}

const BASIC_CHECKS = 2;
const PIPELINED = 50;

/** Goes through the handshake and each capability, and tells `hear` of each in turn. */
export function doctor(options: AdapterOptions, hear: (examined: Examined) => void): Promise<void> {
  let hello: string | undefined;
  const trace = (line: string): void => {
    if (line.startsWith('<')) hello ??= line.slice(2).trim();
    options.trace?.(line);
  };
  return withPool(
    { ...options, trace },
    () => undefined,
    async (pool) => {
      const { name, version } = pool.capabilities.hello;
      hear({ name: 'handshake', state: 'ok', note: `${name} ${version}`.trim() });
      for (const note of misspellings(JSON.parse(hello as string), pool)) hear({ name: 'hello', state: 'wrong', note });
      hear({
        name: 'screen',
        state: 'ok',
        note: pool.anyScreen ? 'follows LINES and COLUMNS' : `fixed at ${pool.usualScreen.join('x')}`,
      });

      const judge = new Judge(pool, 'xopen', MANUAL_DIALECT, CHOICE_IDS);
      const screen = pool.screen(SMALL_SCREEN);
      const checks = checksFor(screen, pool.capabilities);
      for (const [index, { name, observes, scenario, remedy }] of checks.entries()) {
        const missing = [
          ...(await pool.missingFor(scenario)),
          ...(observes && !pool.capabilities.has(observes) ? [observes] : []),
        ];
        const examined: Examined =
          missing.length > 0
            ? { name, state: 'absent', note: missing.join(', ') }
            : await examine(judge, name, [scenario], remedy);
        hear(examined);
        if (pool.ended || (examined.state === 'wrong' && index < BASIC_CHECKS)) return;
      }
      const basics = Array.from({ length: PIPELINED }, (_, i) => checks[i % BASIC_CHECKS]?.scenario as Scenario);
      hear(
        await examine(
          judge,
          'many requests at once',
          basics,
          'Read one line at a time, and answer each once. "put" must overwrite with spaces too.',
        ),
      );
      for (const routine of ROUTINES)
        hear(
          pool.capabilities.has(routine)
            ? await callRoutine(judge, routine, screen)
            : { name: routine, state: 'absent', note: routine },
        );
      for (const name of ['return values', 'null window'])
        if (!pool.capabilities.has(name)) hear({ name, state: 'absent', note: name });
    },
  );
}

function misspellings(hello: object, { capabilities }: AdapterPool): string[] {
  const keys = Object.keys(helloSchema.shape);
  const { calls } = capabilities.hello;
  const partOfTerminal = calls.includes('mark') && !['wrefresh', 'touchwin'].every((call) => calls.includes(call));
  return [
    ...Object.keys(hello)
      .filter((key) => !keys.includes(key))
      .map((key) => `${quoted(key)} is not a key of the hello.${nearest(key, keys)}`),
    ...calls
      .filter((call) => !PROTOCOL_CALLS.includes(call))
      .map((call) => `${quoted(call)} is not a call.${nearest(call, PROTOCOL_CALLS)}`),
    ...(partOfTerminal ? ['"mark" is of no use without "wrefresh" and "touchwin". Offer those too.'] : []),
    ...(capabilities.forms.length === 0 ? ['None of the eight routines is on offer. Add them to "calls".'] : []),
  ];
}

async function examine(judge: Judge, name: string, scenarios: readonly Scenario[], remedy: string): Promise<Examined> {
  const { pool } = judge;
  const outcomes = await pool.run(pool.groupOf(scenarios[0] as Scenario), scenarios, 'main', () => true);
  for (const [index, scenario] of scenarios.entries()) {
    const failure = failureOf(judge, judge.trial(scenario), outcomes[index]);
    if (failure)
      return {
        name,
        state: 'wrong',
        ...(failure.differences.length > 0 && { note: remedy }),
        finding: findingOf(judge, guess(judge, failure), scenario),
      };
  }
  return outcomes.includes(undefined)
    ? { name, state: 'wrong', note: `Not tried. ${pool.ended}` }
    : { name, state: 'ok' };
}

/** Only that it can be called and gives a result of the right kind. Whether it is right is for `run` to say. */
async function callRoutine(
  judge: Judge,
  routine: (typeof ROUTINES)[number],
  screen: Scenario['screen'],
): Promise<Examined> {
  const { pool } = judge;
  const scenario = scenarioOf([], [routineCall(routine, 'stdscr')], { screen });
  const [outcome] = await pool.run(pool.groupOf(scenario), [scenario]);
  if (!outcome || isFault(outcome))
    return examine(
      judge,
      routine,
      [scenario],
      `Handle ["${routine}"] as the protocol says, or take it out of "calls".`,
    );
  const result = outcome.results ? outcome.results[outcome.first] : 'OK';
  if (result === 'OK' || result === 'ERR') return { name: routine, state: 'ok', note: 'can be called' };
  const note = `Its result is ${quoted(result)}. Send "OK" or "ERR" for the library's own constants, or set "returns" to false.`;
  return { name: routine, state: 'wrong', note };
}
