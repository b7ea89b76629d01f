import type { Window } from './window.js';

export function touchAll(window: Window): void {
  window.changes.fill([0, window.cols - 1]);
}

export function touchwin(window: Window): void {
  const { stdscr, behaviour } = window.screen;
  touchAll(window);
  if (window === stdscr && behaviour['touchwin-stdscr'] === 'repaints') window.clearok = true;
}

export function untouchwin(window: Window): void {
  window.changes.fill(undefined);
}

/** Marks in each ancestor what is marked in the window. */
export function wsyncup(window: Window): void {
  const { parent } = window;
  if (!parent) return;
  if (window.screen.behaviour['sync-lines'] === 'all') touchAll(parent);
  else copyMarks(window, parent);
  wsyncup(parent);
}

/** Marks in the window what is marked in any ancestor. */
export function wsyncdown(window: Window): void {
  if (!window.parent) return;
  wsyncdown(window.parent);
  copyMarks(window.parent, window);
}

function copyMarks(from: Window, to: Window): void {
  const [down, across] = from.offsetFrom(to);
  from.changes.forEach((span, y) => {
    if (!span || y + down < 0 || y + down >= to.rows) return;
    const first = Math.max(span[0] + across, 0);
    const last = Math.min(span[1] + across, to.cols - 1);
    if (first <= last) to.touch(y + down, first, last);
  });
}
