import open from '../../dist/adapters/typescript/adapter.js';

/** Each gets one of the optional set-up calls or observations wrong. The routines stay sound. */
const SLIPS = {
  'is_keypad-always-false': () => ({ is_keypad: () => false }),
  'mvwin-does-nothing': () => ({ mvwin: () => undefined }),
  'mvderwin-keeps-column': (port) => ({ mvderwin: (window, y) => port.mvderwin(window, y, 0) }),
  'dupwin-shares-cells': (port) => ({ dupwin: (window) => port.derwin(window, window.rows, window.cols, 0, 0) }),
  'redrawwin-only-touches': (port) => ({ redrawwin: port.touchwin }),
  'init_pair-has-8-colours': (port) => ({
    init_pair: (pair, ...colours) =>
      port.init_pair(pair, ...colours.map((colour) => (colour < 0 ? colour : colour % 8))),
  }),
  'default-colour-is-black': (port) => ({
    init_pair: (pair, ...colours) => port.init_pair(pair, ...colours.map((colour) => Math.max(0, colour))),
  }),
  'background-pair-is-a-short': (port) => ({
    wbkgdset: (window, character, attrs, pair) => port.wbkgdset(window, character, attrs, pair & 32767),
  }),
};

/** The TypeScript port, with the slip that `?slip=` names. */
export default function openSlipping({ options: { slip }, ...setting }) {
  const port = open({ ...setting, options: {} });
  return { ...port, ...SLIPS[slip](port) };
}
