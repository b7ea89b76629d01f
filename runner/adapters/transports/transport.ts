import { constants } from 'node:os';
import { stripVTControlCharacters } from 'node:util';
import type { Size } from '../../../oracle/state.js';

export interface TransportEvents {
  /** A piece of the adapter's messages, cut anywhere. */
  messages(chunk: string): void;
  /** A piece of what it wrote to its terminal. */
  terminal(chunk: string): void;
  /** A piece of its standard error, where that is apart from its terminal. */
  stderr?(chunk: string): void;
  /** It is gone. `how` completes "The adapter ...". */
  ended(how: string): void;
}

/** One running adapter, whatever carries its messages. */
export interface Transport {
  send(text: string): void;
  /** The end of what it has said outside the protocol. */
  tail(): string;
  /** Ends it and all that it started. With `gently`, it first gets a moment to leave by itself. */
  close(gently: boolean): Promise<void>;
}

export interface Setting {
  readonly screen: Size;
  readonly term: string;
}

/** A way to start an adapter, any number of times. */
export interface Launcher {
  readonly hasTerminal: boolean;
  /** Whether it starts threads of the runner's own process. */
  readonly inThreads?: true;
  /** Whether a start costs the runner so little that a spare process pays. */
  readonly startsQuickly?: true;
  /** How long a start may take, if that is longer than usual. */
  readonly startMs?: number | undefined;
  start(setting: Setting, events: TransportEvents): Promise<Transport>;
  /** Ends what it has kept for later starts. */
  close?(): Promise<void>;
}

export const GRACE_MS = 250;
const TAIL_LENGTH = 2000;

export function keepTail(tail: string, chunk: string): string {
  return (tail + chunk).slice(-TAIL_LENGTH);
}

/** Resolves when `done` does or the time is up, whichever is first. */
export function within(ms: number, done: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms);
    void done.then(() => {
      clearTimeout(timer);
      resolve();
    });
  });
}

export function describeExit(code: number | null, signal: string | null | undefined): string {
  return signal ? `was killed by ${signal}` : `exited with status ${code}`;
}

export function signalName(signal: number | undefined): string | undefined {
  if (!signal) return undefined;
  return Object.entries(constants.signals).find(([, number]) => number === signal)?.[0] ?? `signal ${signal}`;
}

/** The words among a terminal's bytes. */
export function withoutControls(text: string): string {
  return stripVTControlCharacters(text).replace(/[^\P{Cc}\n\t]/gu, '');
}
