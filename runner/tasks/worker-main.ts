// A process that does tasks for a run. It ends, and ends its adapters, as soon as the run lets go of it.
import './tune-engine.js';
import type { Prepared } from '../adapters/prepare.js';
import { prepare } from '../adapters/prepare.js';
import { Workspace } from '../adapters/workspace.js';
import type { News } from './task.js';
import { doTask } from './task.js';
import type { FromWorker, ToWorker } from './worker-messages.js';

const TELLING_MS = 100;

const interruption = new AbortController();
let prepared: Promise<Prepared> | undefined;
let toldAt = 0;

function send(message: FromWorker): void {
  if (process.connected) process.send?.(message);
}

function tell(news: News): void {
  if ('compared' in news) {
    if (performance.now() - toldAt < TELLING_MS) return;
    toldAt = performance.now();
  }
  send({ news });
}

process.on('disconnect', () => process.exit());
process.on('message', async (message: ToWorker) => {
  if (message === 'interrupt') return interruption.abort();
  const { adapter, driver, folder, term, timeoutMs, briefing } = message.setting;
  prepared ??= prepare(adapter, new Workspace(folder), undefined, driver);
  const { launcher } = await prepared;
  send({
    done: await doTask(message.task, briefing, launcher, { term, timeoutMs, signal: interruption.signal }, tell),
  });
});
send('ready');
