import { type Cell, SPACE, sameCell } from './cell.js';
import type { Screen } from './screen.js';
import { touchAll, untouchwin } from './touch.js';

/** Equal to no cell that a window can hold. */
const UNKNOWN: Cell = { ...SPACE, text: '' };

/** Sends what differs between the next picture and the one shown. Returns how many characters that took. */
export function doupdate(screen: Screen): number {
  const { curscr, newscr, terminal } = screen;
  if (curscr.clearok) {
    curscr.clearok = false;
    terminal.clearScreen();
    for (let y = 0; y < curscr.rows; y++) for (let x = 0; x < curscr.cols; x++) curscr.set(y, x, SPACE);
    touchAll(newscr);
  }
  for (let y = 0; y < newscr.rows; y++) if (newscr.changes[y] || curscr.changes[y]) updateLine(screen, y);
  untouchwin(newscr);
  untouchwin(curscr);
  terminal.move(newscr.y, newscr.x);
  return terminal.flush();
}

/** Stops trusting what part of the terminal shows, so that the next update draws all of that part. */
export function forget({ curscr }: Screen, top: number, left: number, bottom: number, right: number): void {
  for (let y = top; y <= Math.min(bottom, curscr.rows - 1); y++) {
    for (let x = left; x <= right; x++) curscr.set(y, x, UNKNOWN);
  }
}

function updateLine({ curscr, newscr, terminal }: Screen, y: number): void {
  const wanted = newscr.line(y).map(drawable);
  const differs = wanted.map((cell, x) => !sameCell(cell, curscr.get(y, x)));
  const last = wanted.at(-1) ?? SPACE;
  const eraseFrom =
    differs.at(-1) && terminal.canEraseTo(last)
      ? wanted.findLastIndex((cell, x) => !differs[x] || !sameCell(cell, last)) + 1
      : wanted.length;
  wanted.forEach((cell, x) => {
    if (!differs[x]) return;
    curscr.set(y, x, cell);
    if (x === eraseFrom) terminal.eraseLine(y, x, cell);
    else if (x < eraseFrom && cell.part !== 'right') terminal.draw(y, x, cell);
  });
}

/** A terminal cannot show half of a wide character. */
function drawable(cell: Cell, x: number, line: readonly Cell[]): Cell {
  if (cell.part === 'whole') return cell;
  const other = line[cell.part === 'left' ? x + 1 : x - 1];
  const intact = other && other.part !== 'whole' && other.part !== cell.part && other.text === cell.text;
  return intact ? cell : { ...cell, text: ' ', part: 'whole' };
}
