import type { AdapterChoice } from '../adapters/adapter-choice.js';
import type { Driver } from '../adapters/cc/build-driver.js';
import type { Briefing, Done, News, Task } from './task.js';

/** How a worker starts the adapter that the run has prepared. */
export interface WorkerSetting {
  readonly adapter: AdapterChoice;
  /** The compiled C driver. */
  readonly driver: Pick<Driver, 'path' | 'starter'> | undefined;
  /** The run's temporary folder. */
  readonly folder: string;
  readonly term: string;
  readonly timeoutMs: number;
  readonly briefing: Briefing;
}

export type ToWorker = { readonly task: Task; readonly setting: WorkerSetting } | 'interrupt';

export type FromWorker = 'ready' | { readonly news: News } | { readonly done: Done };
