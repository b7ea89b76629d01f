import {
  A_ALTCHARSET,
  A_BLINK,
  A_BOLD,
  A_DIM,
  A_INVIS,
  A_ITALIC,
  A_REVERSE,
  A_STANDOUT,
  A_UNDERLINE,
  type Cell,
  PLAIN,
  type Rendition,
  sameRendition,
} from './cell.js';

const CSI = '\x1b[';
const SGR_CODES = [
  [A_BOLD, 1],
  [A_DIM, 2],
  [A_ITALIC, 3],
  [A_UNDERLINE, 4],
  [A_BLINK, 5],
  [A_REVERSE | A_STANDOUT, 7],
  [A_INVIS, 8],
] as const;

/** What follows the 3 or 4 that sets a colour. -1 is the terminal's own. */
function colourCode(colour: number): string {
  return colour < 0 ? '9' : colour < 8 ? `${colour}` : `8;5;${colour}`;
}

/** The escape sequences of the VT100 and its descendants. A terminal that it does not know is taken for a VT100. */
export class Terminal {
  readonly hasColours: boolean;
  /** terminfo's bce: erasing fills with the current background colour. */
  readonly #backColourErase: boolean;
  readonly #write: (text: string) => void;
  readonly #pairs = new Map<number, string>();
  #pending = '';
  #pen: Rendition = PLAIN;
  #cursor: readonly [y: number, x: number] | undefined;

  constructor(term: string, write: (text: string) => void) {
    this.hasColours = /^(xterm|linux|screen|tmux)/.test(term);
    this.#backColourErase = /^(xterm|linux)|-bce/.test(term);
    this.#write = write;
  }

  initPair(pair: number, foreground: number, background: number): void {
    if (this.hasColours) this.#pairs.set(pair, `;3${colourCode(foreground)};4${colourCode(background)}`);
  }

  move(y: number, x: number): void {
    if (this.#cursor?.[0] !== y || this.#cursor[1] !== x) this.#pending += `${CSI}${y + 1};${x + 1}H`;
    this.#cursor = [y, x];
  }

  draw(y: number, x: number, cell: Cell): void {
    this.move(y, x);
    this.#usePen(cell);
    this.#pending += cell.text;
    // After the last column this is off the screen, so the next move is sent whether or not the terminal wrapped.
    this.#cursor = [y, x + (cell.part === 'left' ? 2 : 1)];
  }

  /** Whether erasing can make this cell. It never makes attributes, and makes colour only with bce. */
  canEraseTo({ text, attrs, pair }: Cell): boolean {
    return text === ' ' && attrs === 0 && (this.#backColourErase || !this.#pairs.has(pair));
  }

  eraseLine(y: number, x: number, blank: Cell): void {
    this.move(y, x);
    this.#usePen(blank);
    this.#pending += `${CSI}K`;
  }

  clearScreen(): void {
    this.#pending += `${CSI}H${CSI}2J`;
    this.#cursor = [0, 0];
  }

  /** Leaves the terminal in the plain rendition. Returns how many characters were sent. */
  flush(): number {
    this.#usePen(PLAIN);
    const text = this.#pending;
    this.#pending = '';
    if (text) this.#write(text);
    return text.length;
  }

  #usePen(pen: Rendition): void {
    if (sameRendition(pen, this.#pen)) return;
    if ((pen.attrs ^ this.#pen.attrs) & A_ALTCHARSET) this.#pending += pen.attrs & A_ALTCHARSET ? '\x1b(0' : '\x1b(B';
    const codes = SGR_CODES.map(([bits, code]) => (pen.attrs & bits ? `;${code}` : '')).join('');
    this.#pending += `${CSI}0${codes}${this.#pairs.get(pen.pair) ?? ''}m`;
    this.#pen = pen;
  }
}
