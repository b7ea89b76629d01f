// An adapter for curses-conformance, round a toy port. To test your own port, change each place marked EDIT.
// The calls are specified in node_modules/curses-conformance/docs/protocol.md.
import type { OpenPort, Port, PortRun } from 'curses-conformance';

// EDIT 1: delete the toy port, down to "End of the toy port", and import yours.

const OK = 0;
const ERR = -1;

interface Cell {
  readonly char: string;
  readonly attrs: number;
  readonly pair: number;
}

class ToyWindow {
  y = 0;
  x = 0;
  background: Cell = { char: ' ', attrs: 0, pair: 0 };
  readonly lines: Cell[][];

  constructor(rows: number, cols: number) {
    this.lines = Array.from({ length: rows }, () => new Array<Cell>(cols).fill(this.background));
  }

  move(y: number, x: number): void {
    this.y = y;
    this.x = x;
  }

  clrtoeol(): number {
    this.lines[this.y]?.fill(this.background, this.x);
    return OK;
  }

  clrtobot(): number {
    for (const line of this.lines.slice(this.y + 1)) line.fill(this.background);
    return this.clrtoeol();
  }

  erase(): number {
    this.move(0, 0);
    return this.clrtobot();
  }

  /** A port that draws must also repaint from scratch on the next refresh. */
  clear(): number {
    return this.erase();
  }
}

// End of the toy port.

const open: OpenPort<ToyWindow> = ({ rows, cols }): Port<ToyWindow> => {
  // EDIT 2: start your port. If its screen has a fixed size, add `screen: [24, 80]` below.
  const stdscr = new ToyWindow(rows, cols);

  return {
    // EDIT 3: say what your port has. What you leave out is skipped, not failed.
    name: 'toy',
    version: '0.1',
    attrs: ['bold', 'underline', 'reverse'], // In the calls, these are the bits 1, 2 and 4.
    pairs: 8,
    returns: true,
    OK,
    ERR,
    stdscr,

    // EDIT 4: the four required calls. None of them may use a routine under test.
    put(window, y, x, text, attrs, pair) {
      window.lines[y]?.splice(x, text.length, ...Array.from(text, (char) => ({ char, attrs, pair })));
    },
    wmove: (window, y, x) => window.move(y, x),
    cursor: (window) => [window.y, window.x],
    cells: (window) => window.lines.map((line) => line.map(({ char, attrs, pair }): PortRun => [char, attrs, pair])),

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
    newwin: (height, width, _y, _x) => new ToyWindow(height, width),
    wbkgdset(window, char, attrs, pair) {
      window.background = { char: char || ' ', attrs, pair };
    },
    background: ({ background }) => [background.char, background.attrs, background.pair],
  };
};

export default open;
