// xterm.js, corrected where it differs from xterm. Escape sequences of ours would disturb the library's saved cursor,
// modes and rendition, so all is done through its insides. That is why package.json names one exact version.

import { createRequire } from 'node:module';
import type { IBufferCell, Terminal } from '@xterm/headless';
import type { Position, Size } from '../../oracle/state.js';
import { ORACLE_WIDTHS } from './widths.js';

const require = createRequire(import.meta.url);

/** The Linux console's commands for its palette have no end mark, so xterm.js would swallow the text after them. */
const LINUX_PALETTE = new RegExp(`${'\x1b'}\\](R|P[\\da-fA-F]{7})`, 'g');

type Attributes = object;

/** A cell as it is stored. Two with the same numbers are the same, unless they have combining marks. */
export type PackedCell = IBufferCell & { fg: number; bg: number; content: number; isCombined(): number };

interface Line {
  fill(cell: Attributes): void;
  setCellFromCodepoint(x: number, code: number, width: number, attributes: Attributes): void;
}

interface Insides {
  readonly buffer: {
    x: number;
    readonly ybase: number;
    readonly scrollTop: number;
    readonly scrollBottom: number;
    readonly lines: { get(y: number): Line };
    getNullCell(attributes?: Attributes): Attributes;
  };
  readonly _inputHandler: {
    parse(text: string): void;
    scrollDown(params: { params: number[] }): void;
    _eraseAttrData(): Attributes;
  };
}

export function loadXterm(): typeof import('@xterm/headless') {
  return require('@xterm/headless');
}

export class Xterm {
  readonly terminal: Terminal;
  readonly #core: Insides;
  /** The default colours, with no attribute. */
  readonly #plain: Attributes;

  /** `erasesInColour` is terminfo's bce. */
  constructor([rows, cols]: Size, erasesInColour: boolean) {
    const { Terminal } = loadXterm();
    this.terminal = new Terminal({ rows, cols, scrollback: 0, allowProposedApi: true, logLevel: 'off' });
    this.terminal.unicode.register(ORACLE_WIDTHS);
    this.terminal.unicode.activeVersion = ORACLE_WIDTHS.version;
    this.#core = (this.terminal as unknown as { _core: Insides })._core;
    const { _inputHandler: input } = this.#core;
    this.#plain = (input._eraseAttrData() as { clone(): Attributes }).clone();

    // Every operation that makes blanks asks this for their colour.
    if (!erasesInColour) input._eraseAttrData = () => this.#plain;
    // xterm erases the last column when it has just been written. xterm.js has its cursor past it.
    const stepBack = (): boolean => {
      this.#core.buffer.x = Math.min(this.#core.buffer.x, cols - 1);
      return false;
    };
    for (const final of 'JK') this.terminal.parser.registerCsiHandler({ final }, stepBack);
    // xterm.js gives the lines that come in from above no colour.
    this.terminal.parser.registerCsiHandler({ final: 'T' }, ([given]) => {
      const { scrollTop, scrollBottom } = this.#core.buffer;
      const count = Math.min(Number(given) || 1, scrollBottom - scrollTop + 1);
      input.scrollDown({ params: [count] });
      for (let y = scrollTop; y < scrollTop + count; y++) this.#fill(y, input._eraseAttrData());
      return true;
    });
  }

  /** The first line of the scroll region. */
  get top(): number {
    return this.#core.buffer.scrollTop;
  }

  /** Draws it at once. */
  write(text: string): void {
    this.#core._inputHandler.parse(text.replace(LINUX_PALETTE, ''));
  }

  /** Blanks every cell, and changes nothing else. */
  wipe(): void {
    for (let y = 0; y < this.terminal.rows; y++) this.#fill(y, this.#plain);
  }

  /** Stores a plain ASCII character, and changes nothing else. */
  store([y, x]: Position, character: string): void {
    this.#line(y).setCellFromCodepoint(x, character.charCodeAt(0), 1, this.#plain);
  }

  #fill(y: number, attributes: Attributes): void {
    this.#line(y).fill(this.#core.buffer.getNullCell(attributes));
  }

  #line(y: number): Line {
    const { lines, ybase } = this.#core.buffer;
    return lines.get(ybase + y);
  }
}
