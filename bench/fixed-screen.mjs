import { appendFileSync } from 'node:fs';
import openPort from '../dist/adapters/typescript/adapter.js';

let spentMs = 0;

/** The time in the port's own methods is added to the file that PORT_SECONDS names. A thread may end at any moment. */
function timed(method) {
  return (...args) => {
    const start = performance.now();
    const result = method(...args);
    spentMs += performance.now() - start;
    if (spentMs > 20) {
      appendFileSync(process.env.PORT_SECONDS, `${spentMs / 1000} `);
      spentMs = 0;
    }
    return result;
  };
}

/** The TypeScript port, which has an object for each cell, kept to 24x80. */
export default function open(setting) {
  const port = openPort({ ...setting, rows: 24, cols: 80 });
  for (const [name, value] of Object.entries(port))
    if (typeof value === 'function') port[name] = timed(value.bind(port));
  return { ...port, screen: [24, 80] };
}
