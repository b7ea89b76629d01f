import type { Behaviour } from './behaviour.js';
import type { Terminal } from './terminal.js';
import { newwin, type Window } from './window.js';

/** What initscr makes: a terminal, the picture that it shows, and the picture that it is to show next. */
export class Screen {
  readonly terminal: Terminal;
  readonly behaviour: Behaviour;
  readonly stdscr: Window;
  /** What the terminal is believed to show. */
  readonly curscr: Window;
  /** What the next doupdate will make it show. */
  readonly newscr: Window;

  constructor(rows: number, cols: number, terminal: Terminal, behaviour: Behaviour) {
    this.terminal = terminal;
    this.behaviour = behaviour;
    this.stdscr = newwin(this, rows, cols, 0, 0);
    this.curscr = newwin(this, rows, cols, 0, 0);
    this.newscr = newwin(this, rows, cols, 0, 0);
    // Nothing is known yet about what the terminal shows.
    this.curscr.clearok = true;
  }
}
