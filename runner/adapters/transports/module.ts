import { Worker } from 'node:worker_threads';
import { packageFile } from '../../../cases/loader/package-file.js';
import { causeOf } from '../../../cases/loader/refusal.js';
import { ROUTINES, takesWindow } from '../../../oracle/routines.js';
import type { Workspace } from '../workspace.js';
import type { FromWorker, ToWorker, WorkerData } from './module-worker.js';
import { GRACE_MS, keepTail, type Launcher, type TransportEvents, within } from './transport.js';

const WORKER_HEAP_MB = 1024;

/** A JavaScript module in a worker, where a loop can be ended and process.exit ends only the worker. */
export function moduleLauncher(
  path: string,
  options: Readonly<Record<string, string>>,
  workspace: Workspace,
): Launcher {
  return {
    hasTerminal: true,
    async start(setting, events: TransportEvents) {
      const workerData: WorkerData = {
        path,
        options,
        routines: ROUTINES,
        onStdscr: ROUTINES.filter((routine) => !takesWindow(routine)),
        screen: setting.screen,
        term: setting.term,
        cache: `${workspace.folder}/transpiled`,
      };
      const worker = new Worker(packageFile('dist/runner/adapters/transports/module-worker.js'), {
        workerData,
        env: workspace.environment(setting),
        execArgv: [],
        stdout: true,
        stderr: true,
        resourceLimits: { maxOldGenerationSizeMb: WORKER_HEAP_MB },
      });
      let tail = '';
      let thrown: string | undefined;
      for (const stream of [worker.stdout, worker.stderr]) {
        stream.setEncoding('utf8').on('data', (chunk: string) => {
          tail = keepTail(tail, chunk);
        });
      }
      worker.on('message', ({ terminal, messages }: FromWorker) => {
        if (terminal) events.terminal(terminal);
        if (messages) events.messages(messages);
      });
      worker.on('error', (error: unknown) => {
        thrown = `threw: ${causeOf(error).split('\n')[0]}`;
        tail = keepTail(tail, error instanceof Error ? (error.stack ?? '') : '');
      });
      const exited = new Promise<void>((resolve) => {
        worker.on('exit', (code) => {
          events.ended(thrown ?? `exited with status ${code}`);
          resolve();
        });
      });
      return {
        send: (text) => worker.postMessage(text satisfies ToWorker),
        tail: () => tail,
        close: () => within(4 * GRACE_MS, Promise.all([worker.terminate(), exited])),
      };
    },
  };
}
