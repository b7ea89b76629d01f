import openPort from '../../dist/adapters/typescript/adapter.js';

/** The TypeScript port on a screen of `?size=ROWSxCOLS`, whatever is asked. */
export default function open({ options: { size }, ...setting }) {
  const [rows, cols] = size.split('x').map(Number);
  return Object.assign(openPort({ ...setting, rows, cols, options: {} }), { screen: [rows, cols] });
}
