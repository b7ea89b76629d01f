// The bundled TypeScript port, with one routine made wrong by each option: ?idle=wscrl
import openPort from '../../dist/adapters/typescript/adapter.js';

export const reopens = true;

export default function open({ options, ...setting }) {
  const port = openPort({ ...setting, options: {} });
  const { without, idle, counts, splits, short } = options;
  const spoil = (name, make) => {
    if (name) port[name] = make(port[name]);
  };
  delete port[without];
  spoil(idle, (real) => (window, ...args) => {
    const lines = window ? Array.from({ length: window.rows }, (_, y) => window.line(y)) : [];
    const result = real(window, ...args);
    for (const [y, line] of lines.entries()) for (const [x, cell] of line.entries()) window.set(y, x, cell);
    return result;
  });
  spoil(counts, (real) => (window) => real(window) || 7);
  // It takes each half of a wide character for a character.
  spoil(splits, (real) => (window, ...args) => {
    for (const [x, cell] of window?.line(window.y).entries() ?? []) window.set(window.y, x, { ...cell, part: 'whole' });
    return real(window, ...args);
  });
  // A newline is made of it, as in most libraries.
  const sparingLastColumn =
    (real, applies) =>
    (window, ...args) => {
      const [y, last] = [window?.y, window?.get(window.y, window.cols - 1)];
      const spares = window && window.cols > 3 && !window.scrollok && !window.immedok && applies(...args);
      const result = real(window, ...args);
      if (spares) window.set(y, window.cols - 1, last);
      return result;
    };
  spoil(short, (real) => sparingLastColumn(real, () => true));
  spoil(short && 'waddch', (real) => sparingLastColumn(real, (character) => character === '\n'));
  return port;
}
