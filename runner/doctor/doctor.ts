import type { Scenario } from '../../cases/case.js';
import { nearest, quoted } from '../../cases/nearest.js';
import { clearCall, ROUTINES } from '../../oracle/call.js';
import { CHOICE_IDS } from '../../oracle/choices.js';
import { MANUAL_DIALECT } from '../../oracle/dialect.js';
import { findingOf } from '../blame/finding.js';
import { failureOf, guess } from '../blame/locate.js';
import { Judge } from '../judge.js';
import { isFault } from '../observation.js';
import { helloSchema, PROTOCOL_CALLS } from '../protocol.js';
import type { Finding } from '../results/schema.js';
import { type Rig, SMALL_SCREEN } from '../rig.js';
import { scenarioOf } from '../staging.js';
import { type AdapterOptions, withRig } from '../with-rig.js';
import { checksFor } from './checks.js';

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
  return withRig(
    { ...options, trace },
    () => undefined,
    async (rig) => {
      const { name, version } = rig.offers.hello;
      hear({ name: 'handshake', state: 'ok', note: `${name} ${version}`.trim() });
      for (const note of misspellings(JSON.parse(hello as string), rig)) hear({ name: 'hello', state: 'wrong', note });
      hear({
        name: 'screen',
        state: 'ok',
        note: rig.anyScreen ? 'follows LINES and COLUMNS' : `fixed at ${rig.usualScreen.join('x')}`,
      });

      const judge = new Judge(rig, 'xopen', MANUAL_DIALECT, CHOICE_IDS);
      const screen = rig.screen(SMALL_SCREEN);
      const checks = checksFor(screen, rig.offers);
      for (const [index, { name, observes, scenario, remedy }] of checks.entries()) {
        const missing = [
          ...(await rig.missingFor(scenario)),
          ...(observes && !rig.offers.has(observes) ? [observes] : []),
        ];
        const examined: Examined =
          missing.length > 0
            ? { name, state: 'absent', note: missing.join(', ') }
            : await examine(judge, name, [scenario], remedy);
        hear(examined);
        if (rig.ended || (examined.state === 'wrong' && index < BASIC_CHECKS)) return;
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
          rig.offers.has(routine)
            ? await callRoutine(judge, routine, screen)
            : { name: routine, state: 'absent', note: routine },
        );
      for (const name of ['return values', 'null window'])
        if (!rig.offers.has(name)) hear({ name, state: 'absent', note: name });
    },
  );
}

function misspellings(hello: object, { offers }: Rig): string[] {
  const keys = Object.keys(helloSchema.shape);
  const { calls } = offers.hello;
  const partOfTerminal = calls.includes('mark') && !['wrefresh', 'touchwin'].every((call) => calls.includes(call));
  return [
    ...Object.keys(hello)
      .filter((key) => !keys.includes(key))
      .map((key) => `${quoted(key)} is not a key of the hello.${nearest(key, keys)}`),
    ...calls
      .filter((call) => !PROTOCOL_CALLS.includes(call))
      .map((call) => `${quoted(call)} is not a call.${nearest(call, PROTOCOL_CALLS)}`),
    ...(partOfTerminal ? ['"mark" is of no use without "wrefresh" and "touchwin". Offer those too.'] : []),
    ...(offers.forms.length === 0 ? ['None of the eight routines is on offer. Add them to "calls".'] : []),
  ];
}

async function examine(judge: Judge, name: string, scenarios: readonly Scenario[], remedy: string): Promise<Examined> {
  const { rig } = judge;
  const outcomes = await rig.run(rig.groupOf(scenarios[0] as Scenario), scenarios, 'main', () => true);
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
    ? { name, state: 'wrong', note: `Not tried. ${rig.ended}` }
    : { name, state: 'ok' };
}

/** Only that it can be called and gives a result of the right kind. Whether it is right is for `run` to say. */
async function callRoutine(
  judge: Judge,
  routine: (typeof ROUTINES)[number],
  screen: Scenario['screen'],
): Promise<Examined> {
  const { rig } = judge;
  const scenario = scenarioOf([], [clearCall(routine, 'stdscr')], { screen });
  const [outcome] = await rig.run(rig.groupOf(scenario), [scenario]);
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
