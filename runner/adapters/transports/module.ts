import { Worker } from 'node:worker_threads';
import { packageFile } from '../../../cases/loader/package-file.js';
import { causeOf } from '../../../cases/loader/refusal.js';
import { ROUTINES, takesWindow } from '../../../oracle/routines.js';
import type { Workspace } from '../workspace.js';
import type { FromWorker, ToWorker, WorkerData } from './module-worker.js';
import { GRACE_MS, keepTail, type Launcher, type Setting, type TransportEvents, within } from './transport.js';

const WORKER_HEAP_MB = 1024;

/** A JavaScript module in a worker, where a loop can be ended and process.exit ends only the worker. */
export function moduleLauncher(
  path: string,
  options: Readonly<Record<string, string>>,
  workspace: Workspace,
): Launcher {
  const workerData: WorkerData = {
    path,
    options,
    routines: ROUTINES,
    onStdscr: ROUTINES.filter((routine) => !takesWindow(routine)),
    cache: `${workspace.folder}/transpiled`,
  };
  const idle: ModuleThread[] = [];
  return {
    hasTerminal: true,
    inThreads: true,
    async start(setting, events) {
      const spare = idle.pop();
      const thread = spare?.reopens ? spare : new ModuleThread(workerData, workspace.environment(setting));
      thread.open(setting, events);
      return {
        send: (text) => thread.post(text),
        tail: () => thread.tail,
        async close(gently) {
          if (gently && thread.reopens) idle.push(thread);
          else await thread.end();
        },
      };
    },
    async close() {
      await Promise.all(idle.splice(0).map((thread) => thread.end()));
    },
  };
}

class ModuleThread {
  tail = '';
  /** Whether it lives, and its module may be opened again. */
  reopens = false;
  readonly #worker: Worker;
  readonly #exited: Promise<void>;
  #events: TransportEvents | undefined;

  constructor(workerData: WorkerData, env: Record<string, string>) {
    const worker = new Worker(packageFile('dist/runner/adapters/transports/module-worker.js'), {
      workerData,
      env,
      execArgv: [],
      stdout: true,
      stderr: true,
      resourceLimits: { maxOldGenerationSizeMb: WORKER_HEAP_MB },
    });
    let thrown: string | undefined;
    for (const stream of [worker.stdout, worker.stderr]) {
      stream.setEncoding('utf8').on('data', (chunk: string) => {
        this.tail = keepTail(this.tail, chunk);
      });
    }
    worker.on('message', ({ terminal, messages, reopens }: FromWorker) => {
      this.reopens = reopens;
      if (terminal) this.#events?.terminal(terminal);
      if (messages) this.#events?.messages(messages);
    });
    worker.on('error', (error: unknown) => {
      thrown = `threw: ${causeOf(error).split('\n')[0]}`;
      this.tail = keepTail(this.tail, error instanceof Error ? (error.stack ?? '') : '');
    });
    this.#worker = worker;
    this.#exited = new Promise((resolve) => {
      worker.on('exit', (code) => {
        this.reopens = false;
        this.#events?.ended(thrown ?? `exited with status ${code}`);
        resolve();
      });
    });
  }

  open({ screen, term }: Setting, events: TransportEvents): void {
    this.#events = events;
    this.tail = '';
    this.post({ screen, term });
  }

  post(message: ToWorker): void {
    this.#worker.postMessage(message);
  }

  end(): Promise<void> {
    return within(4 * GRACE_MS, Promise.all([this.#worker.terminate(), this.#exited]));
  }
}
