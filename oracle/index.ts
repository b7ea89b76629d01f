export type { Call, Returned, Routine } from './call.js';
export { ATTRIBUTES, type Cell } from './cell.js';
export { CHOICES } from './choices.js';
export { CLAUSES } from './clauses.js';
export type { Step } from './clear.js';
export { type Dialect, MANUAL_DIALECT } from './dialect.js';
export type { Profile } from './profiles.js';
export { cellsOf, initialState, type State, type Window, windowOf } from './state.js';
export { step } from './step.js';
