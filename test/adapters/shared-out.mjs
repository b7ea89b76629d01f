import { appendFileSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import open from '../../dist/adapters/typescript/adapter.js';

const WORN_AFTER = 700;

/**
 * The TypeScript port on a small fixed screen, with a wrong cell, a crash, and a fault that needs a long history. It
 * notes each process that opens it in the file `?log=`, and goes into no long history before `?processes=` have.
 */
export default function openSharedOut({ options: { log, processes, crashes }, ...setting }) {
  appendFileSync(log, `${process.pid}\n`);
  const port = open({ ...setting, rows: 10, cols: 20, options: {} });
  let moves = 0;
  return {
    ...port,
    screen: [10, 20],
    async wmove(...args) {
      if (++moves === WORN_AFTER)
        while (new Set(readFileSync(log, 'utf8').trim().split('\n')).size < Number(processes)) await sleep(20);
      return port.wmove(...args);
    },
    wclrtoeol: (window) => (window?.cols === 5 && window.x === 3 ? 0 : port.wclrtoeol(window)),
    wclrtobot(window) {
      if (crashes && window?.rows === 3 && window.y === 2 && window.x === 1) throw new Error('out of bounds');
      return port.wclrtobot(window);
    },
    werase: (window) => (moves > WORN_AFTER && moves % 97 === 0 ? 0 : port.werase(window)),
  };
}
