import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import type { Case } from '../cases/case.js';
import { packageFile } from '../cases/package-file.js';
import type { Prepared } from '../runner/adapter.js';
import { bundledBaseline } from '../runner/bundled.js';
import { fuzz } from '../runner/fuzz/fuzz.js';
import type { Judge } from '../runner/judge.js';
import { learnDialect } from '../runner/learn-dialect.js';
import type { Launcher, Setting } from '../runner/link/link.js';
import { Rig } from '../runner/rig.js';
import { FAMILIES, runFamily } from '../runner/sweep/sweep.js';
import { DEFAULT_TERM } from '../runner/with-rig.js';

export async function secondsOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** Cases a second when each gets a process of its own: start, send, compare, end. */
export async function processPerCase(judge: Judge, cases: readonly Case[]): Promise<number> {
  const seconds = await secondsOf(async () => {
    for (const { scenario, stated } of cases) {
      const connection = await judge.rig.connect(judge.rig.groupOf(scenario));
      const [observation] = (await connection.exchange([scenario])).observations;
      if (!observation) throw new Error(connection.fault?.message);
      judge.judge(judge.trial(scenario, stated), observation);
      await connection.close();
    }
  });
  return cases.length / seconds;
}

async function sweepAll(judge: Judge): Promise<number> {
  let scenarios = 0;
  for (const family of FAMILIES) {
    const result = await runFamily(judge, family);
    if (result.verdict !== 'pass') throw new Error(`${family.id} did not pass, so its time means nothing`);
    scenarios += result.scenarios;
  }
  return scenarios;
}

async function withJudge<Done>(launcher: Launcher, work: (judge: Judge) => Promise<Done>): Promise<Done> {
  const rig = new Rig(launcher, { term: DEFAULT_TERM, timeoutMs: 30_000 });
  try {
    await rig.open();
    return await work((await learnDialect(rig, 'ncurses')).judge);
  } finally {
    await rig.close();
  }
}

/** Scenarios a second of the whole sweep, with the processes that it starts. */
export function sweepRate(launcher: Launcher): Promise<number> {
  return withJudge(launcher, async (judge) => {
    let scenarios = 0;
    const seconds = await secondsOf(async () => {
      scenarios = await sweepAll(judge);
    });
    return scenarios / seconds;
  });
}

/** Records the sweep's requests, and returns a measure: scenarios a second of the driver alone, reading them from files. */
export async function driverAlone({ launcher, built }: Prepared): Promise<() => Promise<number>> {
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
  const scenarios = await withJudge(recording, (judge) => {
    for (const { sent } of processes) sent.length = 0;
    return sweepAll(judge);
  });
  const used = processes.filter(({ sent }) => sent.length > 0);
  for (const { sent, path } of used) writeFileSync(path, sent.splice(0).join(''));
  const replay = (): void => {
    for (const { setting, path } of used) {
      const { status } = spawnSync(built.driver.path, [path, '/dev/null'], {
        env: workspace.environment(setting),
        stdio: 'ignore',
      });
      if (status !== 0) throw new Error(`the driver exited with ${status} on ${path}`);
    }
  };
  return async () => scenarios / (await secondsOf(replay));
}

/** Fuzzed scenarios a second when every one compares the terminal. */
export function terminalRate(launcher: Launcher, runs: number): Promise<number> {
  return withJudge(launcher, async (judge) => {
    const plan = { seed: 1, runs, seconds: undefined, shard: undefined, terminalOnly: true };
    return runs / (await secondsOf(() => fuzz(judge, plan)));
  });
}

const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

/** The whole command on wide ncurses, from the start of Node to its exit. */
export async function command(...words: string[]): Promise<{ seconds: number; peakMiB: number }> {
  const args = [
    '--import',
    REPORT_MEMORY,
    packageFile('dist/cli/main.js'),
    ...words,
    '--cc',
    '-lncursesw',
    '--baseline',
    bundledBaseline('ncursesw'),
  ];
  let peakMiB = 0;
  const seconds = await secondsOf(() => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
    if (status !== 0) throw new Error(`${words.join(' ')} exited with ${status}:\n${stdout}${stderr}`);
    peakMiB = Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024;
  });
  return { seconds, peakMiB };
}
