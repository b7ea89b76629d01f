// Times the sweep or the fuzzing on ncursesw, without the rest of a run, and prints the scenarios and the seconds.
// With "alone", it records the requests, and prints the seconds that the driver takes to read them from files.
import { meetPort } from '../runner/diagnosis/detours.js';
import '../runner/tasks/tune-engine.js';
import { execFileSync } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { quote } from 'shlex';
import { covers } from '../oracle/suites.js';
import type { Prepared } from '../runner/adapters/prepare.js';
import type { Launcher } from '../runner/adapters/transports/transport.js';
import { DEFAULT_TERM, withPool } from '../runner/adapters/with-pool.js';
import { FailureLog } from '../runner/diagnosis/failure-log.js';
import { DEFAULT_RUNS } from '../runner/fuzz.js';
import { FAMILIES } from '../runner/scenarios/sweep/families.js';
import { Crew } from '../runner/tasks/crew.js';
import { fuzzInTasks } from '../runner/tasks/fuzzing.js';
import { sweepFamilies } from '../runner/tasks/sweeping.js';
import { Watch } from '../runner/tasks/watch.js';
import type { Timed } from './commands.js';

type Met = Awaited<ReturnType<typeof meetPort>>;

const REPLAYS = 3;

const [stage, alone] = process.argv.slice(2);
const families = FAMILIES.filter(({ suite }) => covers('clear', suite));
const options = { adapter: { cc: '-lncursesw' }, jobs: alone ? 1 : undefined };
const crew = new Crew(options);

async function timeStage({ learnt, detours }: Met, prepared: Prepared): Promise<Timed> {
  const { judge } = learnt;
  const setting = { learnt, detours, prepared, log: new FailureLog(judge), watch: new Watch(undefined) };
  const request = { seed: 1, runs: DEFAULT_RUNS, seconds: undefined, shard: undefined };
  const start = performance.now();
  const scenarios =
    stage === 'fuzz'
      ? (await fuzzInTasks(crew, request, setting)).runs
      : (await sweepFamilies(crew, families, setting)).reduce((sum, { result }) => sum + result.scenarios, 0);
  if (setting.log.kinds.size > 0 || judge.pool.ended)
    throw new Error(`The ${stage} failed, so its time means nothing.`);
  return { scenarios, seconds: (performance.now() - start) / 1000 };
}

async function timeDriver(met: Met, prepared: Prepared): Promise<Timed[]> {
  const { launcher, workspace, built } = prepared;
  const script = new Set<string>();
  const recording: Launcher = {
    ...launcher,
    async start(setting, events) {
      const [transport, path] = [await launcher.start(setting, events), workspace.newPath('.jsonl')];
      const [rows, cols] = setting.screen;
      const send = (text: string): void => {
        script.add(
          `LINES=${rows} COLUMNS=${cols} TERM=${setting.term} ${quote(built?.driver.path ?? '')} ${quote(path)} /dev/null`,
        );
        appendFileSync(path, text);
        transport.send(text);
      };
      return { ...transport, send };
    },
  };
  const { scenarios } = await timeStage(met, { ...prepared, launcher: recording });
  // A shell starts the drivers, one after another: Node, large by now, would add the time of its own forks.
  const env = workspace.environment({ screen: met.learnt.judge.pool.usualScreen, term: DEFAULT_TERM });
  return Array.from({ length: REPLAYS }, () => {
    const start = performance.now();
    execFileSync('sh', ['-ec', [...script].join('\n')], { env, stdio: 'ignore' });
    return { scenarios, seconds: (performance.now() - start) / 1000 };
  });
}

const times = await withPool(
  { ...options, others: [crew] },
  (workspace) => crew.hire(families.length, workspace),
  async (pool, prepared) => {
    const met = await meetPort(pool, 'ncurses');
    return alone ? timeDriver(met, prepared) : [await timeStage(met, prepared)];
  },
);
console.log(JSON.stringify(times));
