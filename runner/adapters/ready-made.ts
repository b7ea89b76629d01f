import { type Call, isCreation } from '../../oracle/call.js';
import type { ReadyMade } from './protocol/messages.js';

/**
 * Which of a port's ready-made windows stands in for each `newwin`, by the name that the scenario gives it. It must have
 * that size and place. Undefined if there are not enough.
 */
export function standIns(calls: readonly Call[], windows: readonly ReadyMade[]): Map<string, ReadyMade> | undefined {
  const spare = [...windows];
  const chosen = new Map<string, ReadyMade>();
  for (const call of calls) {
    if (call[0] !== 'newwin') continue;
    const index = spare.findIndex(({ size, at }) => `${size},${at}` === `${call.slice(2)}`);
    if (index < 0) return undefined;
    chosen.set(call[1], spare.splice(index, 1)[0] as ReadyMade);
  }
  return chosen;
}

/** A scenario's name for a window on the wire. One that it creates itself must not hide a ready-made one. */
export function wireName(name: string, chosen: ReadonlyMap<string, ReadyMade>, windows: readonly ReadyMade[]): string {
  return chosen.get(name)?.name ?? (windows.some((window) => window.name === name) ? `${name}'` : name);
}

/** The call with its windows renamed. A `newwin` becomes a `wmove`, so that every result keeps its place. */
export function renamed(call: Call, nameOf: (name: string) => string): Call {
  if (call[0] === 'newwin') return ['wmove', nameOf(call[1]), 0, 0];
  const last = isCreation(call) ? 2 : 1;
  return call.map((arg, at) =>
    at > 0 && at <= last && typeof arg === 'string' ? nameOf(arg) : arg,
  ) as unknown as Call;
}
