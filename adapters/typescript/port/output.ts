import { type Cell, cellsOf, charactersOf, type Rendition } from './cell.js';
import { blankFromCursor } from './clear.js';
import { afterChange } from './refresh.js';
import { ERR, OK, type Window } from './window.js';

/** Sets the background and changes no cell. An empty character is character 0. */
export function wbkgdset(window: Window, character: string, { attrs, pair }: Rendition): void {
  const zero = window.screen.behaviour['background-zero'] === 'previous' ? window.background.text : ' ';
  window.background = { text: character || zero, part: 'whole', attrs, pair };
}

/** Stores text as it is given, as mvwaddchstr does: nothing is merged, nothing wraps, and the cursor stays. */
export function mvwaddchstr(window: Window, y: number, x: number, text: string, rendition: Rendition): void {
  let at = x;
  for (const character of charactersOf(text)) {
    for (const cell of cellsOf(character, rendition)) if (at < window.cols) window.set(y, at++, cell);
  }
  afterChange(window);
}

/** Stops at the first character that has no room. */
export function waddstr(window: Window, text: string): number {
  const fitted = charactersOf(text).every((character) =>
    character === '\n' ? addNewline(window) : addCharacter(window, character),
  );
  afterChange(window);
  return fitted ? OK : ERR;
}

function addNewline(window: Window): boolean {
  if (!window.aboutToWrap) blankFromCursor(window);
  return nextLine(window);
}

function addCharacter(window: Window, character: string): boolean {
  const cells = render(window, character);
  if (cells.length > window.cols) return false;
  if (window.x + cells.length > window.cols && !addNewline(window)) return false;
  for (const cell of cells) window.set(window.y, window.x++, cell);
  if (window.x < window.cols || nextLine(window)) return true;
  window.x = window.cols - 1;
  window.aboutToWrap = true;
  return false;
}

/** Merges the current rendition and the background into a character. */
function render({ background, rendition }: Window, character: string): Cell[] {
  return cellsOf(character === ' ' ? background.text : character, {
    attrs: rendition.attrs | background.attrs,
    pair: rendition.pair || background.pair,
  });
}

function nextLine(window: Window): boolean {
  if (window.y === window.scrollRegion[1]) {
    if (!window.scrollok) return false;
    scroll(window);
  } else if (window.y < window.rows - 1) window.y++;
  else return false;
  window.x = 0;
  window.aboutToWrap = false;
  return true;
}

function scroll(window: Window): void {
  const [top, bottom] = window.scrollRegion;
  for (let y = top; y <= bottom; y++) {
    for (let x = 0; x < window.cols; x++) window.set(y, x, y < bottom ? window.get(y + 1, x) : window.background);
  }
}
