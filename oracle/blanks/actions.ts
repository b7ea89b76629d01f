import type { Returned } from '../call.js';
import type { Dialect } from '../dialect.js';
import type { BlanksAction, RoutineDefinition } from '../routine.js';
import type { Window } from '../state.js';
import { addch, addchFails, addchReaches } from './add.js';
import { bkgd, bkgrnd } from './background.js';
import { delch, insch } from './characters.js';
import { deleteln, insdelln, insertln, refusesToScroll, scrl } from './lines.js';
import { isAdded, refusesSize, resize } from './resize.js';

const suite = 'blanks';
const everyCell = (): boolean => true;
const restOfLine = (window: Window, y: number, x: number): boolean => y === window.y && x >= window.x;
const linesFromCursor = (window: Window, y: number): boolean => y >= window.y;
const refusal = (dialect: Dialect): Returned => (dialect['scroll-refusal'] === 'ok' ? 'OK' : 'ERR');
const region = ({ scrollRegion: [top, bottom] }: Window, y: number): boolean => y >= top && y <= bottom;

/** The rows of the table of routines for the suite `blanks`. */
export const BLANKS_ACTIONS: Readonly<Record<BlanksAction, RoutineDefinition>> = {
  delch: { suite, moves: true, model: delch, reaches: restOfLine },
  insch: { suite, moves: true, takes: 'chtype', model: insch, reaches: restOfLine },
  deleteln: { suite, model: deleteln, reaches: linesFromCursor, mayBeMacro: true, builtOn: 'insdelln' },
  insertln: { suite, model: insertln, reaches: linesFromCursor, mayBeMacro: true, builtOn: 'insdelln' },
  insdelln: { suite, takes: 'count', model: insdelln, reaches: linesFromCursor },
  scroll: {
    suite,
    only: 'scroll',
    model: scrl,
    refuses: refusesToScroll,
    refusal,
    reaches: region,
    mayBeMacro: true,
    builtOn: 'scrl',
  },
  scrl: { suite, takes: 'count', model: scrl, refuses: refusesToScroll, refusal, reaches: region },
  addch: { suite, moves: true, takes: 'chtype', model: addch, fails: addchFails, reaches: addchReaches },
  bkgd: { suite, takes: 'chtype', model: bkgd, reaches: everyCell },
  bkgrnd: { suite, takes: 'cchar', profiles: ['ncurses', 'xopen'], model: bkgrnd, reaches: everyCell, builtOn: 'bkgd' },
  resize: {
    suite,
    only: 'wresize',
    takes: 'size',
    profiles: ['ncurses'],
    model: resize,
    refuses: refusesSize,
    reaches: isAdded,
  },
};
