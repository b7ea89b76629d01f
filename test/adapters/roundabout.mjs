// Quirks for quirky.mjs whose effects show in another call than their own, or that only look like faults.
import { forget } from '../../dist/adapters/typescript/port/update.js';
import { wrap } from './wrap.mjs';

const ROUTINES = ['werase', 'wclear', 'wclrtobot', 'wclrtoeol'];

/** Faults of set-up calls alone, which a routine and a refresh can bring out. */
export const OF_LATER_CALLS = {
  'dupwin-shares-marks': (port) =>
    wrap(port, 'dupwin', (old, original) => Object.assign(old(original), { changes: original.changes })),
  'touchwin-unmarks-parent': (port) =>
    wrap(port, 'touchwin', (old, window) => {
      old(window);
      if (!window.parent || window.isPad) return;
      const [down, across] = window.offsetFrom(window.parent);
      for (let y = 0; y < window.rows; y++) window.parent.changes[y + down] &&= [across, across + window.cols - 1];
    }),
  'mvderwin-moves-on-screen': (port) =>
    wrap(port, 'mvderwin', (old, window, y, x) => {
      old(window, y, x);
      Object.assign(window, { begY: window.parent.begY + y, begX: window.parent.begX + x });
    }),
  'wattrset-hides-background-colour'(port) {
    wrap(port, 'wattrset', (old, window, ...style) => old(Object.assign(window, { hides: true }), ...style));
    wrap(port, 'wbkgdset', (old, window, ...args) => old(Object.assign(window, { hides: false }), ...args));
    wrap(port, 'waddstr', (old, window, text) => {
      const { background, hides } = window;
      if (hides && !window.immedok && !text.includes('\n')) window.background = { ...background, pair: 0 };
      old(window, text);
      window.background = background;
    });
  },
  /** Its lines change places, so a subwindow is left looking at the wrong ones. */
  'scroll-leaves-subwindows'(port) {
    const subwindows = new WeakMap();
    for (const name of ['subwin', 'derwin'])
      wrap(port, name, (old, parent, ...area) => {
        const made = old(parent, ...area);
        subwindows.set(parent, [...(subwindows.get(parent) ?? []), made]);
        return made;
      });
    wrap(port, 'waddstr', (old, window, text) => {
      const { scrollok, y, x, cols, scrollRegion } = window;
      const scrolls = scrollok && y === scrollRegion[1] && (text.includes('\n') || x + text.length >= cols);
      old(window, text);
      for (const sub of (scrolls && window !== port.stdscr && subwindows.get(window)) || []) {
        const [down, across] = sub.offsetFrom(window);
        sub.lookAt(Math.max(0, down - 1), across);
      }
    });
  },
  'new-colour-repaints'(port) {
    const used = new Set([0]);
    wrap(port, 'wattrset', (old, window, attrs, pair) => {
      if (!used.has(pair)) port.curscr.clearok = true;
      used.add(pair);
      old(window, attrs, pair);
    });
  },
  /** Only where part of a line has changed, so that touchwin hides it. */
  'erases-in-last-colour'(port) {
    const { terminal, newscr } = port.stdscr.screen;
    let pair = 0;
    wrap(terminal, 'draw', (old, y, x, cell) => {
      pair = cell.pair;
      old.call(terminal, y, x, cell);
    });
    wrap(terminal, 'eraseLine', (old, y, x, blank) =>
      old.call(
        terminal,
        y,
        x,
        newscr.changes[y]?.[0] > 0 && terminal.canEraseTo({ ...blank, pair })
          ? { ...blank, pair: blank.pair || pair }
          : blank,
      ),
    );
  },
};

const hasMark = (window) => /\p{M}/u.test(window?.background.text ?? '');

function crashing(port, name, when) {
  wrap(port, name, (old, ...args) => {
    if (when(...args)) throw new Error('a wild pointer');
    return old(...args);
  });
}

/** Crashes, as a C library has them. */
export const OF_MEMORY = {
  'put-crashes-off-origin': (port) => crashing(port, 'put', ({ parent }) => parent && parent.begY + parent.begX > 0),
  'marked-background-crashes'(port) {
    for (const name of ROUTINES) crashing(port, name, hasMark);
    crashing(port, 'waddstr', (window, text) => hasMark(window) && text.includes('\n'));
  },
  /** The damage is done when a subpad is read, and the next scenario dies of it. */
  'subpad-damages-heap'(port) {
    let damaged = false;
    wrap(port, 'cells', (old, window) => {
      damaged ||= window.isPad && window.parent !== undefined;
      return old(window);
    });
    crashing(port, 'put', () => damaged);
  },
};

/** Ways of drawing that no source forbids. */
export const OF_DRAWING = {
  'touchwin-forces': (port) =>
    wrap(port, 'touchwin', (old, window) => {
      old(window);
      const { screen, begY, begX, rows, cols } = window;
      if (!window.isPad && window !== port.stdscr) forget(screen, begY, begX, begY + rows - 1, begX + cols - 1);
    }),
  /** It scrolls the first two blank lines that it finds together. */
  'scrolls-blank-lines'(port, write) {
    wrap(port, 'wrefresh', (old, window) => {
      const { curscr } = port;
      const isBlank = (y) => curscr.line(y).every(({ text, attrs, pair }) => text === ' ' && attrs + pair === 0);
      const y = Array.from({ length: curscr.rows - 1 }, (_, i) => i).find((i) => isBlank(i) && isBlank(i + 1));
      if (y !== undefined && window.changes.some(Boolean)) write(`\x1b7\x1b[m\x1b[${y + 1};${y + 2}r\x1b[S\x1b[r\x1b8`);
      old(window);
    });
  },
};
