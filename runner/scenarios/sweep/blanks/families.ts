import type { Family } from '../family.js';
import { FORMS, SEQUENCES } from './forms.js';
import { CHARACTERS, LARGE, LINES, WIDE } from './positions.js';
import { BACKGROUNDS, STYLES } from './styles.js';
import { RESIZE, SUBWINDOWS } from './subwindows.js';
import { TERMINAL } from './terminal.js';

export const BLANKS_FAMILIES: readonly Family[] = [
  CHARACTERS,
  LINES,
  FORMS,
  STYLES,
  BACKGROUNDS,
  RESIZE,
  SUBWINDOWS,
  WIDE,
  LARGE,
  SEQUENCES,
  TERMINAL,
];
