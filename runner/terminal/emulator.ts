import { spawnSync } from 'node:child_process';
import type { IBufferCell, IBufferLine } from '@xterm/headless';
import { ATTRIBUTES } from '../../oracle/cell.js';
import type { Position, Size } from '../../oracle/state.js';
import { STRAY_MARK } from '../../oracle/strays.js';
import { type Appearance, appearance, BLACK, DEFAULT_INK, DEFAULT_PAPER, MIXED_COLOUR, WHITE } from './appearance.js';
import { type PackedCell, Xterm } from './xterm.js';

export interface Picture {
  readonly looks: readonly (readonly Appearance[])[];
  /** The same with dim, blink, italic and every colour as it is. A cell in the default style is its own look. */
  readonly fine: readonly (readonly Appearance[])[];
  readonly cursor: Position;
  /** Whether the library has moved lines since the first stray mark was put on. */
  readonly scrolled: boolean;
}

/** xterm.js's colour mode for the 16 basic colours. The modes for 256 colours and for RGB are above it. */
const BASIC_COLOURS = 1 << 24;

/** A terminal that the runner can look at, and can draw on without the library knowing. */
export class Emulator {
  readonly #xterm: Xterm;
  readonly #size: Size;
  #hasStray = false;
  #scrolled = false;

  constructor(size: Size, term: string) {
    this.#xterm = new Xterm(size, hasBackColourErase(term));
    this.#size = size;
    this.#watchScrolling();
  }

  /** What the library wrote. */
  write(text: string): void {
    if (text) this.#xterm.write(text);
  }

  wipe(): void {
    this.#xterm.wipe();
    [this.#hasStray, this.#scrolled] = [false, false];
  }

  stray(at: Position): void {
    this.#xterm.store(at, STRAY_MARK);
    this.#hasStray = true;
  }

  dispose(): void {
    this.#xterm.terminal.dispose();
  }

  /** A line feed at the margin, and the sequences that insert, delete and scroll lines. */
  #watchScrolling(): void {
    const { terminal } = this.#xterm;
    const note = (): boolean => {
      this.#scrolled ||= this.#hasStray;
      return false;
    };
    terminal.onScroll(note);
    for (const final of 'LMST') terminal.parser.registerCsiHandler({ final }, note);
    // Anywhere but on the top line of the scroll region it only moves the cursor up.
    terminal.parser.registerEscHandler(
      { final: 'M' },
      () => terminal.buffer.active.cursorY === this.#xterm.top && note(),
    );
  }

  look(): Picture {
    const buffer = this.#xterm.terminal.buffer.active;
    const cell = buffer.getNullCell() as PackedCell;
    const [rows, cols] = this.#size;
    const looks: Appearance[][] = [];
    const fine: Appearance[][] = [];
    for (let y = 0; y < rows; y++) {
      const line = buffer.getLine(buffer.baseY + y) as IBufferLine;
      const row = new Array<Appearance>(cols);
      let fineRow = row;
      for (let x = 0; x < cols; x++) {
        line.getCell(x, cell);
        const both = looksOf(cell);
        row[x] = both.look;
        if (both.fine !== both.look && fineRow === row) fineRow = row.slice();
        fineRow[x] = both.fine;
      }
      looks.push(row);
      fine.push(fineRow);
    }
    return { looks, fine, cursor: [buffer.cursorY, Math.min(buffer.cursorX, cols - 1)], scrolled: this.#scrolled };
  }
}

/** The terminals that the bundled scenarios name are known, which saves a process for each. */
const backColourErase = new Map([
  ['xterm-256color', true],
  ['screen', false],
  ['vt100', false],
  ['vt220', false],
  ['linux', true],
  ['tmux-256color', false],
  ['xterm-direct', true],
]);

/** terminfo's `bce`. Where there is no tput to ask, the name decides. */
export function hasBackColourErase(term: string): boolean {
  let known = backColourErase.get(term);
  if (known === undefined) {
    const { status } = spawnSync('tput', ['-T', term, 'bce'], { stdio: 'ignore' });
    known = status === 0 || (status !== 1 && !/^(screen|tmux|vt)/.test(term));
    backColourErase.set(term, known);
  }
  return known;
}

interface Looks {
  readonly look: Appearance;
  readonly fine: Appearance;
}

const MOST_STYLES = 1000;
/** By style, then by character. Cells that are alike share their looks, which a comparison can then skip. */
const looksByStyle = new Map<string, Map<number, Looks>>();
let style = { fg: -1, bg: -1, looks: new Map<number, Looks>() };

function looksOf(cell: PackedCell): Looks {
  const { fg, bg, content } = cell;
  if (fg !== style.fg || bg !== style.bg) {
    if (looksByStyle.size >= MOST_STYLES) looksByStyle.clear();
    style = { fg, bg, looks: looksByStyle.get(`${fg} ${bg}`) ?? new Map() };
    looksByStyle.set(`${fg} ${bg}`, style.looks);
  }
  let looks = style.looks.get(content);
  if (!looks) {
    const look = appearanceOf(cell);
    looks = { look, fine: cell.isAttributeDefault() ? look : fineAppearanceOf(cell, look[0]) };
    if (!cell.isCombined()) style.looks.set(content, looks);
  }
  return looks;
}

function appearanceOf(cell: IBufferCell): Appearance {
  const text = cell.getWidth() === 0 ? '' : cell.isInvisible() ? ' ' : cell.getChars() || ' ';
  if (cell.isAttributeDefault()) return [text, 0, WHITE, BLACK];
  const bright = cell.isFgPalette() && cell.getFgColor() >> 3 === 1;
  const attrs =
    (cell.isBold() || bright ? ATTRIBUTES.bold : 0) |
    (cell.getFgColorMode() > BASIC_COLOURS ? MIXED_COLOUR : 0) |
    (cell.isUnderline() ? ATTRIBUTES.underline : 0) |
    (cell.isInverse() ? ATTRIBUTES.reverse : 0);
  const foreground = cell.isFgDefault() ? WHITE : basicColour(cell.getFgColor(), cell.isFgRGB());
  return appearance(
    text,
    attrs,
    foreground,
    cell.isBgDefault() ? BLACK : basicColour(cell.getBgColor(), cell.isBgRGB()),
  );
}

function fineAppearanceOf(cell: IBufferCell, text: string): Appearance {
  const attrs =
    (cell.isDim() ? ATTRIBUTES.dim : 0) |
    (cell.isBlink() ? ATTRIBUTES.blink : 0) |
    (cell.isItalic() ? ATTRIBUTES.italic : 0) |
    (cell.isUnderline() ? ATTRIBUTES.underline : 0) |
    (cell.isInverse() ? ATTRIBUTES.reverse : 0);
  return appearance(
    text,
    attrs,
    cell.isFgDefault() ? DEFAULT_INK : numbered(cell.getFgColor(), cell.isFgRGB()),
    cell.isBgDefault() ? DEFAULT_PAPER : numbered(cell.getBgColor(), cell.isBgRGB()),
  );
}

function numbered(colour: number, direct: boolean): number {
  return direct ? basicColour(colour, true) : colour;
}

/** The nearest of the eight basic colours. */
function basicColour(colour: number, direct: boolean): number {
  if (direct) return mix(colour >> 16 > 110, ((colour >> 8) & 255) > 110, (colour & 255) > 110);
  if (colour < 16) return colour & 7;
  if (colour >= 232) return colour > 242 ? WHITE : BLACK;
  const cube = colour - 16;
  return mix(cube >= 72, cube % 36 >= 12, cube % 6 >= 2);
}

function mix(red: boolean, green: boolean, blue: boolean): number {
  return Number(red) | (Number(green) << 1) | (Number(blue) << 2);
}
