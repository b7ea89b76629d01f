import { touchAll, untouchwin, wsyncdown, wsyncup } from './touch.js';
import { doupdate, forget } from './update.js';
import { type Window, wmove } from './window.js';

/** The pad's upper left cell to show, and the corners of the place on the screen. */
export type PadView = [padY: number, padX: number, top: number, left: number, bottom: number, right: number];

/** Copies the window's changed cells to the next picture. */
export function wnoutrefresh(window: Window): void {
  const { screen, begY, begX } = window;
  if (window.clearok) {
    touchAll(window);
    askForRepaint(window, 'clear-repaint', [begY, begX, begY + window.rows - 1, begX + window.cols - 1]);
  }
  wsyncdown(window);
  window.changes.forEach((span, y) => {
    if (span) for (let x = span[0]; x <= span[1]; x++) show(window, y, x, begY + y, begX + x);
  });
  untouchwin(window);
  if (!window.leaveok) wmove(screen.newscr, begY + window.y, begX + window.x);
}

/** Copies the whole view, changed or not: other cells of the pad may have been shown there before. */
export function pnoutrefresh(pad: Window, ...[padY, padX, top, left, bottom, right]: PadView): void {
  const rows = Math.min(bottom - top + 1, pad.rows - padY);
  const cols = Math.min(right - left + 1, pad.cols - padX);
  if (pad.clearok) askForRepaint(pad, 'pad-repaint', [top, left, top + rows - 1, left + cols - 1]);
  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < cols; x++) show(pad, padY + y, padX + x, top + y, left + x);
    pad.changes[padY + y] = undefined;
  }
  const [y, x] = [pad.y - padY, pad.x - padX];
  if (y >= 0 && y < rows && x >= 0 && x < cols) wmove(pad.screen.newscr, top + y, left + x);
}

/** Returns how many characters went to the terminal. */
export function wrefresh(window: Window): number {
  if (window === window.screen.curscr) window.clearok = true;
  else wnoutrefresh(window);
  return doupdate(window.screen);
}

/** The next refresh draws all of the window, whatever the terminal is believed to show. */
export function redrawwin(window: Window): void {
  const { screen, begY, begX, rows, cols } = window;
  touchAll(window);
  forget(screen, begY, begX, begY + rows - 1, begX + cols - 1);
}

export function prefresh(pad: Window, ...view: PadView): number {
  pnoutrefresh(pad, ...view);
  return doupdate(pad.screen);
}

/** Every routine that changes cells ends with this. Returns how many characters went to the terminal. */
export function afterChange(window: Window): number {
  // First, because a refresh takes away the marks that the ancestors are to get.
  if (window.syncok) wsyncup(window);
  return window.immedok && !window.isPad ? wrefresh(window) : 0;
}

function show(window: Window, y: number, x: number, screenY: number, screenX: number): void {
  const { newscr } = window.screen;
  if (screenY < newscr.rows && screenX < newscr.cols) newscr.set(screenY, screenX, window.get(y, x));
}

function askForRepaint(
  window: Window,
  extent: 'clear-repaint' | 'pad-repaint',
  corners: [top: number, left: number, bottom: number, right: number],
): void {
  const { screen } = window;
  window.clearok = false;
  if (screen.behaviour[extent] === 'screen') screen.curscr.clearok = true;
  else forget(screen, ...corners);
}
