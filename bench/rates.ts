import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { quote } from 'shlex';
import type { Case } from '../cases/loader/case.js';
import { AdapterPool } from '../runner/adapters/pool.js';
import type { Prepared } from '../runner/adapters/prepare.js';
import type { Launcher, Setting } from '../runner/adapters/transports/transport.js';
import { DEFAULT_TERM } from '../runner/adapters/with-pool.js';
import { FailureLog } from '../runner/diagnosis/failure-log.js';
import type { Judge } from '../runner/judging/judge.js';
import { learnPort } from '../runner/judging/learn-port.js';
import { fuzz } from '../runner/results/verdicts/fuzzer.js';
import { runFamily } from '../runner/results/verdicts/sweep.js';
import { FAMILIES } from '../runner/scenarios/sweep/families.js';

async function secondsOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** Cases a second when each gets a process of its own: start, send, compare, end. */
export async function processPerCase(judge: Judge, cases: readonly Case[]): Promise<number> {
  const seconds = await secondsOf(async () => {
    for (const { scenario, stated } of cases) {
      const connection = await judge.pool.connect(judge.pool.groupOf(scenario));
      const [observation] = (await connection.exchange([scenario])).observations;
      if (!observation) throw new Error(connection.fault?.message);
      judge.judge(
        judge.trial(scenario, () => stated),
        observation,
      );
      await connection.close();
    }
  });
  return cases.length / seconds;
}

async function sweepAll(judge: Judge): Promise<number> {
  let scenarios = 0;
  for (const family of FAMILIES) {
    const { result } = await runFamily(judge, family, new FailureLog(judge));
    if (result.verdict !== 'pass' || result.failing)
      throw new Error(`${family.id} did not pass, so its time means nothing`);
    scenarios += result.scenarios;
  }
  return scenarios;
}

/** Scenarios a second of the whole sweep, with the processes that it starts. */
export async function sweepRate(judge: Judge): Promise<number> {
  const start = performance.now();
  return (await sweepAll(judge)) / ((performance.now() - start) / 1000);
}

/** Scenarios a second of the driver alone, reading the sweep's requests from files and writing to /dev/null. */
export async function driverAlone({ launcher, built }: Prepared): Promise<number> {
  if (!built) throw new Error('the benchmark needs the C driver');
  const { workspace } = built.compiler;
  const processes: { setting: Setting; sent: string[]; path: string }[] = [];
  const recording: Launcher = {
    hasTerminal: true,
    async start(setting, events) {
      const link = await launcher.start(setting, events);
      const sent: string[] = [];
      processes.push({ setting, sent, path: workspace.newPath('.jsonl') });
      const send = (text: string): void => {
        sent.push(text);
        link.send(text);
      };
      return { ...link, send };
    },
  };
  const pool = new AdapterPool(recording, { term: DEFAULT_TERM, timeoutMs: 30_000 });
  await pool.open();
  const { judge } = await learnPort(pool, 'ncurses');
  for (const { sent } of processes) sent.length = 0;
  const scenarios = await sweepAll(judge);
  await pool.close();

  // A shell starts the drivers: Node, large by now, would add the time of its own forks.
  const script = processes
    .filter(({ sent }) => sent.length > 0)
    .map(({ setting: { screen, term }, sent, path }) => {
      writeFileSync(path, sent.join(''));
      return `LINES=${screen[0]} COLUMNS=${screen[1]} TERM=${term} ${quote(built.driver.path)} ${quote(path)} /dev/null`;
    });
  const env = workspace.environment({ screen: pool.usualScreen, term: DEFAULT_TERM });
  return scenarios / (await secondsOf(() => execFileSync('sh', ['-ec', script.join('\n')], { env, stdio: 'ignore' })));
}

/** Fuzzed scenarios a second when every one compares the terminal. */
export async function terminalRate(judge: Judge, runs: number): Promise<number> {
  const plan = {
    seed: 1,
    from: 0,
    to: runs,
    until: Number.POSITIVE_INFINITY,
    faults: new Map(),
    shard: undefined,
    terminalOnly: true,
  };
  return runs / (await secondsOf(() => fuzz(judge, plan, new FailureLog(judge))));
}
