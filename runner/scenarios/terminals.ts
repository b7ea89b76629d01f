import type { Size } from '../../oracle/state.js';

/** Terminals that differ from xterm-256color in how runs of blanks can be drawn: in bce, rep, ech and colours. */
export const OTHER_TERMS = ['linux', 'tmux-256color', 'vt220', 'xterm-direct'];

/** Wide enough for a library to repeat and erase characters, and tall enough for it to scroll. */
export const ROOMY_SCREEN: Size = [8, 40];
