import type { Family } from './family.js';
import { LARGE } from './large.js';
import { STDSCR, WINDOWS } from './positions.js';
import { SEQUENCES } from './sequences.js';
import { STYLES } from './styles.js';
import { SUBWINDOWS, WIDE } from './subwindows.js';
import { TERMINAL } from './terminal.js';

export const FAMILIES: readonly Family[] = [WINDOWS, STDSCR, STYLES, SUBWINDOWS, WIDE, LARGE, SEQUENCES, TERMINAL];
