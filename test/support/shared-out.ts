import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { judged, ROOT } from './command.js';
import { scratch } from './scratch.js';

/** test/adapters/shared-out.mjs, for a run in this many processes. */
export function sharedOut(processes, more = '') {
  const log = join(scratch(), 'processes');
  const module = `${join(ROOT, 'test/adapters/shared-out.mjs')}?log=${log}&processes=${processes}${more}`;
  const pids = () => [...new Set(readFileSync(log, { encoding: 'utf8', flag: 'a+' }).split('\n').filter(Boolean))];
  return { words: ['--adapter', module, '--timeout', '100', '--jobs', `${processes}`], pids };
}

export const isAlive = (pid) => {
  try {
    return process.kill(Number(pid), 0);
  } catch {
    return false;
  }
};

/** Checks that one job and two write the same result file, and returns its problems. */
export async function problemsWhateverTheJobs(words, more) {
  const texts = [];
  for (const jobs of [1, 2]) {
    const port = sharedOut(jobs, more);
    const { file, path } = await judged([...words, ...port.words]);
    expect(port.pids()).toHaveLength(jobs);
    expect(port.pids().filter(isAlive)).toEqual([]);
    expect(file.endedEarly).toBeUndefined();
    texts.push(readFileSync(path, 'utf8').replace(/\?log=[^"]*/g, ''));
  }
  expect(texts[1]).toBe(texts[0]);
  return JSON.parse(texts[0]).problems;
}
