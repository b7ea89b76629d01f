import { type State as WholeState, type Window as WholeWindow, windowOf as wholeWindowOf } from './state.js';

export type { Call, Returned, Routine } from './call.js';
export { ATTRIBUTES, type Cell } from './cell.js';
export { CHOICES } from './choices.js';
export { CLAUSES } from './clauses.js';
export type { Step } from './clear.js';
export { type Dialect, MANUAL_DIALECT } from './dialect.js';
export type { Profile } from './profiles.js';
export { cellsOf, initialState, type State } from './state.js';
export { step } from './step.js';

/** What callers may rely on of a window. */
export type Window = Pick<
  WholeWindow,
  | 'name'
  | 'rows'
  | 'cols'
  | 'y'
  | 'x'
  | 'background'
  | 'rendition'
  | 'scrollRegion'
  | 'scrollok'
  | 'clearok'
  | 'immedok'
  | 'syncok'
>;

/** The window of this name. Throws a RangeError if there is none. */
export const windowOf: (state: WholeState, name: string) => Window = wholeWindowOf;
