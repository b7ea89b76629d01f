import openPort from '../dist/adapters/typescript/adapter.js';

/** The TypeScript port, which has an object for each cell, kept to 24x80. */
export default function open(setting) {
  return { ...openPort({ ...setting, rows: 24, cols: 80 }), screen: [24, 80] };
}
