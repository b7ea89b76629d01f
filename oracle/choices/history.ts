import type { Choice } from './choice.js';
import { value } from './choice.js';

/** Where libraries differ in the calls that give a window a history. */
export const HISTORY_CHOICES = {
  'mvderwin-cells': {
    clause: 'shared-cells',
    setUpCall: 'mvderwin',
    values: {
      'at-once': value("mvderwin gives a subwindow other cells of its parent's"),
      kept: value('mvderwin leaves a subwindow the cells that it has', ['ncurses', 'svr4']),
    },
  },
} as const satisfies Record<string, Choice>;
