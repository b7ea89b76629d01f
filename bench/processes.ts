// What Linux's /proc says of processes.
import { readdirSync, readFileSync } from 'node:fs';

const TICKS_IN_SECOND = 100;

/** The resident sizes of a process and all that it has started, added up. Pages that they share count for each. */
export function residentMiB(pid: number): number {
  try {
    const own = Number(/^VmRSS:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) / 1024;
    return readdirSync(`/proc/${pid}/task`)
      .flatMap((thread) => readFileSync(`/proc/${pid}/task/${thread}/children`, 'utf8').match(/\d+/g) ?? [])
      .reduce((sum, child) => sum + residentMiB(Number(child)), own);
  } catch {
    return 0; // It has gone meanwhile.
  }
}

/** The processor time of all that this process has started and seen end. */
export function secondsOfChildren(): number {
  const fields = readFileSync('/proc/self/stat', 'utf8')
    .replace(/^.*\) /, '')
    .split(' ');
  return (Number(fields[13]) + Number(fields[14])) / TICKS_IN_SECOND;
}
