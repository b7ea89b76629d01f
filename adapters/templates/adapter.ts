// An adapter for curses-conformance, round a toy port. To test your own port, change each place marked EDIT.
// The calls are specified in node_modules/curses-conformance/docs/protocol.md.
import type { OpenPort, Port, PortRun } from 'curses-conformance';

// EDIT 1: delete the toy port, down to "End of the toy port", and import yours.

const OK = 0;
const ERR = -1;
const A_REVERSE = 0x100;
const A_UNDERLINE = 0x200;
const A_BOLD = 0x400;

interface Cell {
  char: string;
  attrs: number;
  pair: number;
}

const blank = (): Cell => ({ char: ' ', attrs: 0, pair: 0 });

function fill(line: Cell[] | undefined, cell: Cell, from: number): void {
  for (const one of line?.slice(from) ?? []) Object.assign(one, cell);
}

class ToyWindow {
  y = 0;
  x = 0;
  background = blank();
  repaint = false;
  readonly touched = new Set<number>();
  readonly lines: Cell[][];
  readonly top: number;
  readonly left: number;

  constructor(rows: number, cols: number, top: number, left: number) {
    this.lines = Array.from({ length: rows }, () => Array.from({ length: cols }, blank));
    this.top = top;
    this.left = left;
    this.touch();
  }

  /** A subwindow has its parent's own cells, not copies. */
  derive(rows: number, cols: number, y: number, x: number): ToyWindow {
    const inner = new ToyWindow(0, 0, this.top + y, this.left + x);
    for (const line of this.lines.slice(y, y + rows)) inner.lines.push(line.slice(x, x + cols));
    inner.touch();
    return inner;
  }

  touch(): void {
    for (const y of this.lines.keys()) this.touched.add(y);
  }

  move(y: number, x: number): void {
    this.y = y;
    this.x = x;
  }

  set(y: number, x: number, cell: Cell): void {
    fill(this.lines[y]?.slice(x, x + 1), cell, 0);
    this.touched.add(y);
  }

  clrtoeol(): number {
    fill(this.lines[this.y], this.background, this.x);
    this.touched.add(this.y);
    return OK;
  }

  clrtobot(): number {
    for (let y = this.y + 1; y < this.lines.length; y++) {
      fill(this.lines[y], this.background, 0);
      this.touched.add(y);
    }
    return this.clrtoeol();
  }

  erase(): number {
    this.move(0, 0);
    return this.clrtobot();
  }

  clear(): number {
    this.repaint = true;
    return this.erase();
  }
}

class ToyTerminal {
  /** For each place that has been drawn on, what it shows. */
  readonly shown = new Map<string, string>();

  /** The text that brings the terminal up to date with a window. */
  refresh(window: ToyWindow): string {
    const goTo = (y: number, x: number): string => `\x1b[${window.top + y + 1};${window.left + x + 1}H`;
    let text = '';
    if (window.repaint) window.touch();
    for (const y of window.touched) {
      window.lines[y]?.forEach((cell, x) => {
        const [place, look] = [goTo(y, x), this.look(cell)];
        if (look === (this.shown.get(place) ?? this.look(blank()))) return;
        this.shown.set(place, look);
        text += place + look;
      });
    }
    if (window.repaint) text = `\x1b[m\x1b[2J${[...this.shown].flat().join('')}`;
    window.repaint = false;
    window.touched.clear();
    return text + goTo(window.y, window.x);
  }

  /** The protocol gives pair n the background colour n, and the foreground colour n mod 7 + 1. */
  look({ char, attrs, pair }: Cell): string {
    const modes = (attrs & A_BOLD ? ';1' : '') + (attrs & A_UNDERLINE ? ';4' : '') + (attrs & A_REVERSE ? ';7' : '');
    return `\x1b[0${modes}${pair ? `;3${(pair % 7) + 1};4${pair}` : ''}m${char}`;
  }
}

// End of the toy port.

/** The protocol's bit for each attribute on offer, and the port's own. */
const ATTRIBUTES: [wire: number, own: number][] = [
  [1, A_BOLD],
  [2, A_UNDERLINE],
  [4, A_REVERSE],
];

function cellOf(char: string, attrs: number, pair: number): Cell {
  return { char, attrs: ATTRIBUTES.reduce((all, [wire, own]) => (attrs & wire ? all | own : all), 0), pair };
}

function runOf({ char, attrs, pair }: Cell): PortRun {
  return [char, ATTRIBUTES.reduce((all, [wire, own]) => (attrs & own ? all | wire : all), 0), pair];
}

const open: OpenPort<ToyWindow> = ({ rows, cols, write }): Port<ToyWindow> => {
  // EDIT 2: start your port. If its screen has a fixed size, add `screen: [24, 80]` below.
  const stdscr = new ToyWindow(rows, cols, 0, 0);
  const terminal = new ToyTerminal();

  return {
    // EDIT 3: say what your port has. What you leave out is skipped, not failed.
    name: 'toy',
    version: '0.1',
    attrs: ['bold', 'underline', 'reverse'], // Keep ATTRIBUTES in step.
    pairs: 8,
    returns: true,
    draws: true, // Only if wrefresh sends a terminal's sequences through `write`.
    OK,
    ERR,
    stdscr,

    // EDIT 4: the four required calls. None of them may use a routine under test.
    put(window, y, x, text, attrs, pair) {
      for (const [i, char] of [...text].entries()) window.set(y, x + i, cellOf(char, attrs, pair));
    },
    wmove: (window, y, x) => window.move(y, x),
    cursor: (window) => [window.y, window.x],
    cells: (window) => window.lines.map((line) => line.map(runOf)),

    // EDIT 5: the routines under test. A window is null only if you add `nullWindow: true` above.
    erase: () => stdscr.erase(),
    clear: () => stdscr.clear(),
    clrtobot: () => stdscr.clrtobot(),
    clrtoeol: () => stdscr.clrtoeol(),
    werase: (window) => window?.erase(),
    wclear: (window) => window?.clear(),
    wclrtobot: (window) => window?.clrtobot(),
    wclrtoeol: (window) => window?.clrtoeol(),

    // EDIT 6: optional calls. Delete those that your port lacks. A run says which one to add next.
    newwin: (height, width, y, x) => new ToyWindow(height, width, y, x),
    derwin: (parent, height, width, y, x) => parent.derive(height, width, y, x),
    wbkgdset(window, char, attrs, pair) {
      window.background = cellOf(char || ' ', attrs, pair);
    },
    background: (window) => runOf(window.background),
    clearok(window, on) {
      window.repaint = on;
    },
    touchwin: (window) => window.touch(),
    wrefresh: (window) => write(terminal.refresh(window)),
  };
};

export default open;
