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

/** Wraps at the right edge, and stays in the lower right cell. */
function write(window, text) {
  for (const character of text) {
    const line = window.lines[window.y];
    if (character === '\n') line.fill(' ', window.x);
    else line[window.x] = character;
    if (character !== '\n' && window.x < line.length - 1) window.x++;
    else if (window.y < window.lines.length - 1) Object.assign(window, { y: window.y + 1, x: 0 });
  }
}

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
  if (defect === 'writes') port.waddstr = write;
  if (defect === 'idle-wattrset') Object.assign(port, { waddstr: write, wattrset: () => 0, rendition: () => [0, 0] });
  if (defect === 'logs') console.log('a log line');
  if (defect === 'one-bad-place') port.clrtoeol = () => (port.stdscr.y === 17 && port.stdscr.x === 61 ? 0 : clrtoeol());
  return port;
}
