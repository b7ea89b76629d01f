import type { Setting } from './transports/transport.js';

/** These tell a library about the user's own terminal or taste, and are untrue of the emulated one. */
export const CLEARED = [
  ...['ASSUMED_COLORS', 'NO_HARD_TABS', 'NO_MAGIC_COOKIE', 'NO_PADDING', 'NO_SETBUF'].map((name) => `NCURSES_${name}`),
  ...['COLORFGBG', 'DEFAULT_COLORS', 'COLORTERM', 'COLORTERM_BCE', 'NO_COLOR', 'BAUDRATE', 'TABSIZE', 'ESCDELAY'],
  // Terminfo takes a CC of one letter for the terminal's command character.
  ...['TERM_PROGRAM', 'ConEmuANSI', 'WT_SESSION', 'CC'],
];

/** A library may need these to start, so they get through. They can change what it does, so reports name them. */
const NAMED =
  /^(TERMINFO(_DIRS)?|TERMCAP|TERMPATH|LD_PRELOAD|LD_LIBRARY_PATH|SDL_VIDEODRIVER|(DYLD|NCURSES|PDC|SLANG)_\w+)$/;

/** The environment of an adapter's process. */
export function adapterEnvironment(
  inherited: Readonly<Record<string, string>>,
  { screen: [rows, cols], term }: Setting,
): Record<string, string> {
  const kept = Object.entries(inherited).filter(
    ([name]) => !CLEARED.includes(name) && !/^CURSES_CONFORMANCE_(SOCKET|FD)$/.test(name),
  );
  return {
    ...Object.fromEntries(kept),
    TERM: term,
    LINES: `${rows}`,
    COLUMNS: `${cols}`,
    LC_ALL: process.platform === 'darwin' ? 'en_US.UTF-8' : 'C.UTF-8',
    // The emulator draws lines in UTF-8 under any TERM; ncurses would assume that "screen" cannot.
    NCURSES_NO_UTF8_ACS: '0',
    UBSAN_OPTIONS: ['print_stacktrace=1', inherited.UBSAN_OPTIONS].filter(Boolean).join(':'),
  };
}

/** The names of the variables that reach the library and may change what it does. */
export function namedVariables(): string[] {
  return Object.keys(process.env)
    .filter((name) => NAMED.test(name) && !CLEARED.includes(name) && name !== 'NCURSES_NO_UTF8_ACS')
    .sort();
}
