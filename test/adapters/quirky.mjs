// The TypeScript port with habits that real ports have, any number at once: `?quirks=a,b`. Other options are its switches.

import openPort from '../../dist/adapters/typescript/adapter.js';
import { wsyncup } from '../../dist/adapters/typescript/port/touch.js';
import { forget } from '../../dist/adapters/typescript/port/update.js';
import { BREAKDOWNS, OMISSIONS } from './breakdowns.mjs';
import { OF_DRAWING, OF_LATER_CALLS, OF_MEMORY } from './roundabout.mjs';
import { wrap } from './wrap.mjs';

const SPACE = { text: ' ', part: 'whole', attrs: 0, pair: 0 };

function drop(port, ...names) {
  for (const name of names) delete port[name];
}

function eachCell(window, visit) {
  for (let y = 0; y < window.rows; y++) for (let x = 0; x < window.cols; x++) visit(y, x, window.get(y, x));
}

/** Makes the call, and then puts back the cells for which `spares` holds. With `refuses`, the call does nothing in the corner. */
function sparing(spares, refuses = false) {
  return (old, window) => {
    const kept = [];
    if (window && window !== window.screen.curscr && !(window.aboutToWrap && refuses))
      eachCell(window, (y, x, cell) => spares(window, y, x) && kept.push([y, x, cell]));
    const result = old(window);
    for (const cell of kept) window.set(...cell);
    return result;
  };
}

function refreshingAfter(port, name, when) {
  wrap(port, name, (old, window, ...args) => {
    const due = !window.isPad && when(window, ...args);
    old(window, ...args);
    if (due) port.wrefresh(window);
  });
}

/** What an adapter leaves out, or gets wrong. */
const OF_ADAPTERS = {
  'no-returns': (port) => Object.assign(port, { returns: false, nullWindow: false }),
  'no-touchwin': (port) => drop(port, 'touchwin'),
  'no-terminal': (port) => Object.assign(port, { draws: false }),
  'default-pair-255': (port) =>
    wrap(port, 'cells', (old, window) =>
      old(window).map((runs) => runs.map(([text, attrs, pair]) => [text, attrs, pair || 255])),
    ),
};

/** Faults of set-up calls alone. The routines of such a port are right. */
export const OF_SET_UP = {
  'wbkgdset-repaints': (port) =>
    wrap(port, 'wbkgdset', (old, window, ...args) => {
      const { text } = window.background;
      old(window, ...args);
      if (window.background.text !== text)
        eachCell(window, (y, x, cell) => cell.text === text && window.set(y, x, window.background));
    }),
  'wbkgdset-idle': (port) => wrap(port, 'wbkgdset', () => undefined),
  'wattrset-idle': (port) => wrap(port, 'wattrset', () => undefined),
  'never-scrolls': (port) => [wrap(port, 'scrollok', () => undefined), drop(port, 'is_scrollok')],
  'region-ignored': (port) => wrap(port, 'wsetscrreg', () => undefined),
  'immedok-idle': (port) => wrap(port, 'immedok', () => undefined),
  'syncok-idle': (port) => wrap(port, 'syncok', () => undefined),
  'clearok-idle': (port) => wrap(port, 'clearok', (old, window, on) => on || old(window, on)),
  'untouchwin-idle': (port) => wrap(port, 'untouchwin', () => undefined),
  'never-wraps': (port) =>
    wrap(port, 'waddstr', (old, window, text) => {
      for (const character of text.match(/.\p{M}*/gsu) ?? []) {
        const { y, x, scrollok } = window;
        const atEdge = x === window.cols - 1 && character !== '\n';
        window.scrollok &&= !atEdge;
        old(window, character);
        if (atEdge) Object.assign(window, { y, x, scrollok, aboutToWrap: false });
      }
    }),
  'newline-clears-nothing': (port) =>
    wrap(port, 'waddstr', (old, window, text) => {
      for (const piece of text.split(/(\n)/)) {
        // The port's newline clears nothing while a wrap is pending.
        if (piece === '\n') window.aboutToWrap = true;
        old(window, piece);
      }
    }),
  'subwindows-unshared'(port) {
    port.subwin = (_, ...area) => port.newwin(...area);
    port.derwin = (parent, rows, cols, y, x) => port.newwin(rows, cols, parent.begY + y, parent.begX + x);
    port.subpad = (_, rows, cols) => port.newpad(rows, cols);
  },
  'newwin-cursor-in-corner': (port) =>
    wrap(port, 'newwin', (old, rows, cols, ...at) => {
      const made = old(rows, cols, ...at);
      return made && Object.assign(made, { y: rows - 1, x: cols - 1 });
    }),
  'refresh-homes-cursor'(port) {
    wrap(port, 'wrefresh', (old, window) => {
      old(window);
      port.wmove(window.screen.newscr, 0, 0);
      port.doupdate();
    });
  },
  'refresh-always-repaints'(port) {
    wrap(port, 'wrefresh', (old, window) => {
      window.screen.curscr.clearok = true;
      old(window);
    });
  },
  'refresh-ignores-clearok'(port) {
    for (const name of ['wrefresh', 'wnoutrefresh', 'prefresh', 'pnoutrefresh']) {
      wrap(port, name, (old, window, ...view) => {
        window.clearok = window.screen.curscr.clearok = false;
        old(window, ...view);
      });
    }
  },
  'wnoutrefresh-draws': (port) => wrap(port, 'wnoutrefresh', (_, window) => port.wrefresh(window)),
};

/** What System V and X/Open libraries do, and their manuals permit. */
const OF_SOLARIS = {
  'wmove-draws': (port) => refreshingAfter(port, 'wmove', ({ immedok }) => immedok),
  'touchwin-draws': (port) => refreshingAfter(port, 'touchwin', ({ immedok }) => immedok),
  'scroll-draws'(port) {
    refreshingAfter(
      port,
      'waddstr',
      ({ scrollok, scrollRegion, y, x, cols }, character) =>
        scrollok && y === scrollRegion[1] && (character === '\n' || x + (character > '\u2e80' ? 2 : 1) >= cols),
    );
    wrap(port, 'waddstr', (old, window, text) => {
      for (const character of text.match(/.\p{M}*/gsu) ?? []) old(window, character);
    });
  },
  'wattrset-merges': (port) =>
    wrap(port, 'wattrset', (old, window, attrs, pair) =>
      old(window, attrs | (attrs || pair ? window.background.attrs : 0), pair),
    ),
  'pad-no-repaint'(port) {
    for (const name of ['prefresh', 'pnoutrefresh'])
      wrap(port, name, (old, pad, ...view) => old(Object.assign(pad, { clearok: false }), ...view));
  },
  'marks-whole-window': (port) =>
    wrap(port, 'wclrtoeol', (old, window) => {
      for (let y = 0; window && !window.aboutToWrap && y < window.rows; y++) window.touch(y, 0, window.cols - 1);
      return old(window);
    }),
  'touchwin-syncs': (port) => wrap(port, 'touchwin', (old, window) => [old(window), window.syncok && wsyncup(window)]),
  'corner-on-left-half': (port) =>
    wrap(port, 'waddstr', (old, window, text) => {
      old(window, text);
      if (window.aboutToWrap && window.get(window.y, window.x).part === 'right') window.x--;
    }),
  'zero-stored': (port) => wrap(port, 'wbkgdset', (old, window, text, ...style) => old(window, text || '\0', ...style)),
  'zero-fails'(port) {
    OF_SOLARIS['zero-stored'](port);
    for (const name of ['werase', 'wclear', 'wclrtobot', 'wclrtoeol'])
      wrap(port, name, (old, window) => (window?.background.text === '\0' ? -1 : old(window)));
  },
};

const OF_ROUTINES = {
  'scrolls-in-colour-only'(port) {
    for (const name of ['scroll', 'wscrl', 'scrl'])
      wrap(port, name, (old, ...args) => {
        const window = name === 'scrl' ? port.stdscr : args[0];
        const background = window?.background;
        if (window) window.background = { ...background, attrs: 0 };
        const result = old(...args);
        if (window) window.background = background;
        return result;
      });
  },
  'wclear-only-erases': (port) =>
    wrap(port, 'wclear', (old, window) => (window === port.curscr ? old(window) : port.werase(window))),
  'small-window-no-repaint': (port) =>
    wrap(port, 'wclear', (old, window) =>
      window === port.curscr || window?.rows === port.stdscr.rows ? old(window) : port.werase(window),
    ),
  /** It stores its blanks unlike fresh cells, so it draws them though they look the same. */
  'first-erase-redraws': (port) =>
    wrap(port, 'werase', (old, window) => {
      if (
        window &&
        window !== port.stdscr &&
        !window.isPad &&
        !window.erasedBefore &&
        window.line(window.rows - 1).every(({ text }) => text === ' ')
      ) {
        const bottom = window.begY + window.rows - 1;
        forget(window.screen, bottom, window.begX, bottom, window.begX + window.cols - 1);
      }
      if (window) window.erasedBefore = true;
      return old(window);
    }),
  'wclrtoeol-clears-stdscr': (port) => wrap(port, 'wclrtoeol', (old) => old(port.stdscr)),
  'corner-kept': (port) => wrap(port, 'wclrtoeol', (old, window) => (window?.aboutToWrap ? 0 : old(window))),
  'wclear-ends-immedok': (port) =>
    wrap(port, 'wclear', (old, window) => [old(window), window && Object.assign(window, { immedok: false })][0]),
  'wclear-refreshes': (port) =>
    wrap(
      port,
      'wclear',
      (old, window) =>
        [old(window), window && window !== port.curscr && !window.isPad && !window.immedok && port.wrefresh(window)][0],
    ),
  'wclrtoeol-spares-last-column': (port) =>
    wrap(
      port,
      'wclrtoeol',
      sparing(({ y, cols }, row, x) => row === y && x === cols - 1, true),
    ),
  'wclrtoeol-spares-cursor-cell': (port) =>
    wrap(
      port,
      'wclrtoeol',
      sparing(({ y, x }, row, column) => row === y && column === x, true),
    ),
  'wclrtoeol-returns-carriage': (port) =>
    wrap(
      port,
      'wclrtoeol',
      (old, window) => [old(window), window && !window.aboutToWrap && Object.assign(window, { x: 0 })][0],
    ),
  'werase-spares-last-line': (port) =>
    wrap(
      port,
      'werase',
      sparing(({ rows }, y) => y === rows - 1),
    ),
  'werase-ignores-background': (port) =>
    wrap(port, 'werase', (old, window) => {
      const background = window?.background;
      if (window) window.background = SPACE;
      return [old(window), window && Object.assign(window, { background })][0];
    }),
  'erasing-keeps-wrap'(port) {
    for (const name of ['werase', 'wclear'])
      wrap(port, name, (old, window) => {
        if (window) window.full ||= window.aboutToWrap;
        return old(window);
      });
    wrap(port, 'wmove', (old, window, ...at) => old(Object.assign(window, { full: false }), ...at));
    wrap(port, 'waddstr', (old, window, text) => window.full || old(window, text));
  },
  'one-clearok-for-all': (port) =>
    wrap(port, 'wclear', (old, window) => [old(window), window && Object.assign(port.curscr, { clearok: true })][0]),
};

const QUIRKS = {
  ...OF_ADAPTERS,
  ...OF_SET_UP,
  ...OF_SOLARIS,
  ...OF_ROUTINES,
  ...OF_LATER_CALLS,
  ...OF_MEMORY,
  ...OF_DRAWING,
  ...BREAKDOWNS,
  ...OMISSIONS,
};

export const reopens = true;

/** What becomes of the port's output on its way to the terminal. */
const OF_OUTPUT = {
  'draws-elsewhere': () => '',
  'draws-ascii-only': (text) => text.replaceAll('漢', '??'),
};

export default function open({ options: { quirks = '', ...options }, ...setting }) {
  const names = quirks.split(',').filter(Boolean);
  const screen = names.includes('fixed') ? { rows: 24, cols: 80 } : {};
  const change = OF_OUTPUT[names.find((name) => name in OF_OUTPUT)] ?? ((text) => text);
  const port = openPort({ ...setting, ...screen, write: (text) => setting.write(change(text)), options });
  port.screen = [port.stdscr.rows, port.stdscr.cols];
  for (const name of names) if (name !== 'fixed' && !(name in OF_OUTPUT)) QUIRKS[name](port, setting.write);
  for (const name of ['erase', 'clear', 'clrtobot', 'clrtoeol']) port[name] = () => port[`w${name}`](port.stdscr);
  return port;
}
