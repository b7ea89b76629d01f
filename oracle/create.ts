import { blankGrid } from './cell.js';
import {
  freshWindow,
  isPad,
  type Position,
  type Size,
  type State,
  undecided,
  updated,
  type Window,
  windowOf,
} from './state.js';

/** newwin and newpad. */
export function createWindow(
  state: State,
  madeBy: 'newwin' | 'newpad',
  name: string,
  size: Size,
  begin: Position,
): State {
  const [rows, cols] = size;
  const at = { name, madeBy, parent: undefined, sheet: state.sheets.length, top: 0, left: 0, rows, cols, begin };
  const windows = added(state, freshWindow(at, startsCleared(state, size)));
  return {
    windows,
    sheets: [...state.sheets, blankGrid(rows, cols)],
    screen: state.screen,
    undecided: state.undecided,
  };
}

/** subwin, whose position is on the screen; derwin and subpad, whose position is in the parent. */
export function createSubwindow(
  state: State,
  madeBy: 'subwin' | 'derwin' | 'subpad',
  name: string,
  parentName: string,
  size: Size,
  position: Position,
): State {
  const parent = windowOf(state, parentName);
  const [rows, cols] = size;
  const [y, x] = madeBy === 'subwin' ? [position[0] - parent.begin[0], position[1] - parent.begin[1]] : position;
  if (isPad(parent) !== (madeBy === 'subpad'))
    throw new RangeError('a pad takes a subpad, and a window takes a subwin or derwin');
  if (y < 0 || x < 0 || y + rows > parent.rows || x + cols > parent.cols) {
    throw new RangeError(`${name} does not fit inside ${parentName}`);
  }
  const begin: Position = [parent.begin[0] + y, parent.begin[1] + x];
  const at = {
    name,
    madeBy,
    parent: parentName,
    sheet: parent.sheet,
    top: parent.top + y,
    left: parent.left + x,
    rows,
    cols,
    begin,
  };
  const { background, rendition, renditionKnown } = parent;
  const window = updated(freshWindow(at, startsCleared(state, size)), { background, rendition, renditionKnown });
  const made = { ...state, windows: added(state, window) };
  return parent.remapped ? undecided(made, 'a subwindow is made in one that mvderwin has moved') : made;
}

/** Some libraries set clearok on a new window as large as the screen. */
function startsCleared(state: State, [rows, cols]: Size): Window['clearok'] {
  const stdscr = windowOf(state, 'stdscr');
  return rows === stdscr.rows && cols === stdscr.cols ? 'open' : false;
}

function added(state: State, window: Window): Window[] {
  if (window.cols < 1 || window.rows < 1) throw new RangeError(`${window.name} has no cells`);
  if (state.windows.some(({ name }) => name === window.name)) throw new RangeError(`${window.name} exists already`);
  return [...state.windows, window];
}
