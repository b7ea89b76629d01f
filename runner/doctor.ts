import { nearest, quoted } from '../cases/loader/nearest.js';
import type { Routine } from '../oracle/routine.js';
import { routineCall, routinesOf } from '../oracle/routines.js';
import { letters } from '../oracle/scenario/sample-text.js';
import type { Scenario } from '../oracle/scenario/scenario.js';
import { scenarioOf } from '../oracle/scenario/scenario.js';
import { SMALL_SCREEN } from '../oracle/scenario/screen-for.js';
import type { Size } from '../oracle/state.js';
import { isBundled } from './adapters/is-bundled.js';
import type { AdapterPool } from './adapters/pool.js';
import { helloSchema, PROTOCOL_CALLS } from './adapters/protocol/messages.js';
import { isFault } from './adapters/protocol/observation.js';
import { historyOf } from './adapters/session.js';
import { type AdapterOptions, withPool } from './adapters/with-pool.js';
import { descriptionOf } from './diagnosis/description.js';
import { meetPort } from './diagnosis/detours.js';
import { findingOf } from './diagnosis/finding.js';
import type { Finding } from './diagnosis/finding-schema.js';
import { Inquiry } from './diagnosis/inquiry.js';
import type { Problem } from './diagnosis/problem.js';
import { slipIn } from './diagnosis/slips.js';
import { failureOf } from './judging/failure.js';
import type { Judge } from './judging/judge.js';
import type { Learnt } from './judging/learn-port.js';
import { DRAWS_ELSEWHERE, judgeBefore } from './judging/learn-port.js';
import type { PremiseCheck } from './judging/premises/check.js';
import { onStdscr } from './judging/premises/premise.js';

export interface Examined {
  readonly name: string;
  /**
   * `absent`: not on offer, which is no fault. `untried`: it rests on something that is wrong.
   * `wrong`: the adapter's fault. `doubtful`: the adapter's or the port's. `port`: the port's, which is for `run` to report.
   */
  readonly state: 'ok' | 'absent' | 'untried' | 'wrong' | 'doubtful' | 'port';
  readonly title?: string;
  readonly note?: string;
  readonly finding?: Finding;
}

const PIPELINED = 50;

/** Goes through the handshake and each capability, and tells `hear` of each in turn. */
export function doctor(options: AdapterOptions, hear: (examined: Examined) => void): Promise<void> {
  let hello: string | undefined;
  const trace = (line: string): void => {
    if (line.startsWith('<') && line.includes('"calls"')) hello ??= line.slice(2).trim();
    options.trace?.(line);
  };
  return withPool(
    { ...options, trace },
    () => undefined,
    async (pool, { built }) => {
      const ours = isBundled(options.adapter);
      if (built?.driver.header?.path) hear({ name: 'header', state: 'ok', note: built.driver.header.path });
      const { name, version } = pool.capabilities.hello;
      hear({ name: 'handshake', state: 'ok', note: `${name} ${version}`.trim() });
      for (const note of ours ? [] : misspellings(JSON.parse(hello as string), pool))
        hear({ name: 'hello', state: 'wrong', note });
      hear({
        name: 'screen',
        state: 'ok',
        note: pool.anyScreen ? 'follows LINES and COLUMNS' : `fixed at ${pool.usualScreen.join('x')}`,
      });

      const { learnt } = await meetPort(pool, 'xopen', options.terminal);
      const { judge } = learnt;
      if (learnt.noTerminal === 'draws-elsewhere') hear({ name: 'terminal', state: 'port', note: DRAWS_ELSEWHERE });
      const [inquiry, seen] = [new Inquiry(judge, 'clear'), new Set<Problem>()];
      for (const check of learnt.premises) hear(await examined(learnt, check, inquiry, seen, ours));
      if (pool.ended && !judge.blockedBy)
        hear({ name: 'restarts', state: ours && !options.signal?.aborted ? 'port' : 'wrong', note: pool.ended });
      if (pool.ended || judge.blockedBy) return;

      const screen = pool.screen(SMALL_SCREEN);
      hear(await manyAtOnce(judge, screen));
      for (const routine of routinesOf('clear'))
        hear(
          pool.capabilities.has(routine)
            ? await callRoutine(pool, routine, screen, ours)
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
  const partOfTerminal = calls.includes('mark') && !calls.includes('wrefresh');
  return [
    ...Object.keys(hello)
      .filter((key) => !keys.includes(key))
      .map((key) => `${quoted(key)} is not a key of the hello.${nearest(key, keys)}`),
    ...calls
      .filter((call) => !PROTOCOL_CALLS.includes(call))
      .map((call) => `${quoted(call)} is not a call.${nearest(call, PROTOCOL_CALLS)}`),
    ...(partOfTerminal ? ['"mark" is of no use without "wrefresh". Offer that too.'] : []),
    ...(capabilities.forms.length === 0 ? ['None of the eight routines is on offer. Add them to "calls".'] : []),
  ];
}

/** A premise that fails for a problem that has been `seen` counts as untried. */
async function examined(
  learnt: Learnt,
  check: PremiseCheck,
  inquiry: Inquiry,
  seen: Set<Problem>,
  ours: boolean,
): Promise<Examined> {
  const { name, remedy, basic } = check.premise;
  if (check.state === 'absent') return { name, state: 'absent', note: check.missing.join(', ') };
  if (check.state !== 'broken') return { name, state: check.state === 'holds' ? 'ok' : 'untried' };
  const { failure } = check;
  const { outcome } = failure;
  const explained = await inquiry.explain(failure, {
    judge: judgeBefore(learnt, check),
    recall: async () => historyOf(outcome),
  });
  const [problem] = explained?.problems ?? [];
  if (problem && seen.has(problem)) return { name, state: 'untried' };
  if (problem) seen.add(problem);
  const description = problem && descriptionOf(learnt, problem, []);
  const hint = slipIn(failure);
  const misspoke = isFault(outcome) && outcome.kind === 'protocol';
  // Storing cells and reading them back is all the adapter's own work.
  const state = ours ? 'port' : hint || misspoke || basic ? 'wrong' : remedy || isFault(outcome) ? 'doubtful' : 'port';
  const note = state === 'port' || isFault(outcome) ? undefined : (hint ?? remedy);
  const title = description?.title ?? (isFault(outcome) ? outcome.message : 'It fails, and was not looked into.');
  return {
    name,
    state,
    title,
    ...(note && { note }),
    ...(description && { finding: findingOf(learnt.judge, problem, description) }),
  };
}

async function manyAtOnce(judge: Judge, screen: Size): Promise<Examined> {
  const name = 'many requests at once';
  const scenarios = Array.from({ length: PIPELINED }, (_, i) =>
    onStdscr(screen, i % 2 ? { cells: letters(screen) } : {}),
  );
  const outcomes = await judge.pool.run(judge.pool.groupOf(scenarios[0] as Scenario), scenarios);
  const failure = scenarios.flatMap(
    (scenario, index) => failureOf(judge, judge.trial(scenario), outcomes[index]) ?? [],
  )[0];
  if (!failure) return { name, state: outcomes.length < scenarios.length ? 'untried' : 'ok' };
  const title = isFault(failure.outcome)
    ? failure.outcome.message
    : 'A window reads back wrong that was right when its request came alone.';
  return {
    name,
    state: 'wrong',
    title,
    note: 'Read one line at a time, and answer each once. "put" must overwrite with spaces too.',
  };
}

/** Only that it can be called and gives a result of the right kind. Whether it is right is for `run` to say. */
async function callRoutine(pool: AdapterPool, routine: Routine, screen: Size, ours: boolean): Promise<Examined> {
  const scenario = scenarioOf([], [routineCall(routine, 'stdscr')], { screen });
  const [outcome] = await pool.run(pool.groupOf(scenario), [scenario]);
  if (!outcome) return { name: routine, state: 'untried' };
  if (isFault(outcome)) {
    const note = `Handle ["${routine}"] as the protocol says, or take it out of "calls".`;
    return ours
      ? { name: routine, state: 'port', title: outcome.message }
      : { name: routine, state: outcome.kind === 'protocol' ? 'wrong' : 'doubtful', title: outcome.message, note };
  }
  const result = outcome.results ? outcome.results[outcome.first] : 'OK';
  if (result === 'OK' || result === 'ERR') return { name: routine, state: 'ok', note: 'can be called' };
  const title = `Its result is ${quoted(result)}.`;
  if (ours) return { name: routine, state: 'port', title };
  const note = 'Send "OK" or "ERR" for the library\'s own constants, or set "returns" to false.';
  return { name: routine, state: typeof result === 'number' && result > 0 ? 'doubtful' : 'wrong', title, note };
}
