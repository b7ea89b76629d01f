import { isTrigger, toyPort } from './toy-port.mjs';

const DEFECTS = {
  throws() {
    throw new Error('a thrown error');
  },
  loops() {
    for (;;);
  },
  exits: () => process.exit(7),
  rejects: () => Promise.reject(new Error('a rejected promise')),
  'never-resolves': () => new Promise(() => undefined),
};

/** The toy port as a module, with the defect that `?defect=` names. */
export default function open({ rows, cols, options: { defect, only, fixed } }) {
  const port = toyPort({ rows, cols, only, fixed });
  const { wclrtoeol, clrtoeol } = port;
  if (defect in DEFECTS) port.wclrtoeol = (window) => (isTrigger(window) ? DEFECTS[defect]() : wclrtoeol(window));
  if (defect === 'does-nothing') Object.assign(port, { put: () => 0, clear: () => 0, clrtoeol: () => 0 });
  if (defect === 'returns-nothing') port.wclrtoeol = (window) => void wclrtoeol(window);
  if (defect === 'hides-returns') port.returns = false;
  if (defect === 'swaps-cursor') port.cursor = ({ y, x }) => [x, y];
  if (defect === 'claims-bold') port.attrs = ['bold'];
  if (defect === 'claims-null') port.nullWindow = true;
  if (defect === 'writes') port.waddstr = (window, text) => port.put(window, window.y, window.x, text);
  if (defect === 'logs') console.log('a log line');
  if (defect === 'one-bad-place') port.clrtoeol = () => (port.stdscr.y === 17 && port.stdscr.x === 61 ? 0 : clrtoeol());
  return port;
}
