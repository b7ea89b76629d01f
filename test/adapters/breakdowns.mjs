// More quirks for quirky.mjs: crashes, hangs, refusals, and state that outlasts its scenario.
import { wrap } from './wrap.mjs';

function when(port, name, holds, then) {
  wrap(port, name, (old, ...args) => (holds(...args) ? then() : old(...args)));
}

function crash() {
  throw new Error('a wild pointer');
}

function hang() {
  for (;;);
}

const isPlain = ({ attrs, pair }) => attrs === 0 && pair === 0;

export const BREAKDOWNS = {
  'wclrtobot-crashes-in-subwindow': (port) => when(port, 'wclrtobot', (window) => window?.parent, crash),
  'werase-crashes-in-pad': (port) => when(port, 'werase', (window) => window?.isPad, crash),
  'wclear-crashes': (port) => when(port, 'wclear', () => true, crash),
  'wclrtoeol-crashes-on-last-line': (port) =>
    when(port, 'wclrtoeol', (window) => window && window.y === window.rows - 1, crash),
  'wsetscrreg-crashes': (port) => when(port, 'wsetscrreg', () => true, crash),
  'syncok-crashes': (port) => when(port, 'syncok', () => true, crash),
  'wresize-crashes': (port) => when(port, 'wresize', (window) => window, crash),
  'wclrtobot-hangs-on-background': (port) =>
    when(port, 'wclrtobot', (window) => window && !isPlain(window.background), hang),
  'tab-hangs-near-line-end': (port) =>
    when(port, 'waddch', (window, text) => window && text === '\t' && window.cols - window.x <= 8, hang),
  'prefresh-hangs': (port) => when(port, 'prefresh', () => true, hang),
  'derwin-refuses': (port) =>
    when(
      port,
      'derwin',
      () => true,
      () => null,
    ),
  'newpad-refuses': (port) =>
    when(
      port,
      'newpad',
      () => true,
      () => null,
    ),
  'newwin-refuses-off-origin': (port) =>
    when(
      port,
      'newwin',
      (_, __, y, x) => y + x > 0,
      () => null,
    ),
  'wclrtoeol-refuses': (port) =>
    when(
      port,
      'wclrtoeol',
      () => true,
      () => -1,
    ),
  'wattrset-keeps-colour': (port) =>
    wrap(port, 'wattrset', (old, window, attrs, pair) => old(window, attrs, pair || window.rendition.pair)),
  'wbkgdset-keeps-attributes': (port) =>
    wrap(port, 'wbkgdset', (old, window, text, attrs, pair) =>
      old(window, text, attrs | window.background.attrs, pair),
    ),
  'immedok-stays-on': (port) => wrap(port, 'immedok', (old, window, on) => old(window, on || window.immedok)),
  'region-needs-cursor': (port) =>
    when(
      port,
      'wsetscrreg',
      ({ y }, top, bottom) => y < top || y > bottom,
      () => -1,
    ),
  'wdelch-makes-plain-blanks': (port) =>
    wrap(port, 'wdelch', (old, window) => {
      const background = window?.background;
      if (window) window.background = { text: ' ', part: 'whole', attrs: 0, pair: 0 };
      return [old(window), window && Object.assign(window, { background })][0];
    }),
  'wmove-marks': (port) => wrap(port, 'wmove', (old, window, y, x) => [old(window, y, x), window.touch(y, x, x)][0]),
  'draws-black-on-black'(port) {
    const { terminal } = port.stdscr.screen;
    terminal.initPair(255, 0, 0);
    wrap(terminal, 'draw', (old, y, x, cell) => old.call(terminal, y, x, { ...cell, pair: 255 }));
  },
  'has-three-windows'(port) {
    let made = 0;
    when(
      port,
      'newwin',
      () => ++made > 2,
      () => null,
    );
  },
  'wscrl-goes-one-line': (port) => wrap(port, 'wscrl', (old, window, count) => old(window, Math.sign(count))),
};

/** The calls that a small port leaves out. */
export const OMISSIONS = Object.fromEntries(
  Object.entries({
    'no-wbkgdset': ['wbkgdset'],
    'no-subwindows': ['subwin', 'derwin', 'subpad', 'mvderwin'],
    'no-derwin': ['derwin'],
    'no-clearok': ['clearok', 'cleared'],
    'no-readers': ['background', 'rendition', 'touched', 'cleared', 'is_scrollok', 'is_immedok', 'is_syncok'],
  }).map(([name, calls]) => [name, (port) => calls.map((call) => delete port[call])]),
);
