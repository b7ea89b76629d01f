import { type ChildProcess, fork } from 'node:child_process';
import { entryPoint } from '../../cases/loader/package-file.js';
import { GRACE_MS, within } from '../adapters/transports/transport.js';
import type { Workspace } from '../adapters/workspace.js';
import type { Done, News, Task } from './task.js';
import type { FromWorker, ToWorker, WorkerSetting } from './worker-messages.js';

/** A process that does one task at a time. It is no thread, as node-pty is not safe in threads. */
export class Worker {
  /** Whether it has started. */
  readonly ready: Promise<boolean>;
  readonly #child: ChildProcess;
  readonly #gone: Promise<undefined>;
  #isReady = false;
  #hear: ((message: FromWorker) => void) | undefined;

  constructor(workspace: Workspace) {
    // Detached, so that Ctrl-C reaches the run alone, which then asks for what has been found.
    const child = fork(entryPoint('runner/tasks/worker-main'), {
      env: workspace.environment(),
      execArgv: [],
      detached: true,
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      serialization: 'advanced',
    });
    this.#child = child;
    this.#gone = new Promise((resolve) =>
      child.on('exit', () => resolve(undefined)).on('error', () => resolve(undefined)),
    );
    this.ready = new Promise((resolve) => {
      void this.#gone.then(() => resolve(false));
      child.on('message', (message: FromWorker) => {
        this.#isReady = true;
        resolve(true);
        this.#hear?.(message);
      });
    });
  }

  /** Undefined if the process has died. */
  do(task: Task, setting: WorkerSetting, tell: (news: News) => void): Promise<Done | undefined> {
    return new Promise((resolve) => {
      void this.#gone.then(resolve);
      this.#hear = (message) => {
        if (message === 'ready') return;
        if ('news' in message) tell(message.news);
        else resolve(message.done);
      };
      this.#send({ task, setting });
    });
  }

  /** Its task ends early, with what has been found. */
  interrupt(): void {
    if (this.#isReady) this.#send('interrupt');
    else this.#child.kill('SIGKILL');
  }

  async close(): Promise<void> {
    if (this.#isReady && this.#child.connected) {
      this.#child.disconnect();
      await within(8 * GRACE_MS, this.#gone);
    }
    this.#child.kill('SIGKILL');
    await this.#gone;
  }

  #send(message: ToWorker): void {
    if (this.#child.connected) this.#child.send(message);
  }
}
