import {
  type LineChange,
  MAYBE_CHANGED,
  type State,
  UNCHANGED,
  updated,
  type Window,
  windowOf,
  withWindow,
} from './state.js';

export function withSpan(change: LineChange, from: number, to: number): LineChange {
  if (from >= to) return maybe(change);
  return { spans: change.spans.length ? [...change.spans, [from, to]] : [[from, to]], maybe: change.maybe };
}

export function maybe(change: LineChange): LineChange {
  if (change === UNCHANGED) return MAYBE_CHANGED;
  return change.maybe ? change : { spans: change.spans, maybe: true };
}

export function touched(window: Window): Window {
  const whole: LineChange = { spans: [[0, window.cols]], maybe: false };
  return updated(window, { changes: window.changes.map(() => whole) });
}

/** No source forbids a change to mark more lines than it must, in its own window or in an ancestor. */
export function withSpareMarks(state: State, { name }: Window): State {
  let marked = state;
  for (let next: string | undefined = name; next !== undefined; ) {
    const window = windowOf(marked, next);
    if (window.changes.some(isUnmarked))
      marked = withWindow(marked, updated(window, { changes: window.changes.map(maybe) }));
    next = window.parent;
  }
  return marked;
}

function isUnmarked({ spans, maybe }: LineChange): boolean {
  return !maybe && spans.length === 0;
}

/** Whether any window on this sheet has this line of it marked. Libraries pass such marks on in different ways. */
export function familyMarks(state: State, sheet: number, line: number): boolean {
  return state.windows.some((window) => {
    const change = window.sheet === sheet ? window.changes[line - window.top] : undefined;
    return change !== undefined && (change.maybe || change.spans.length > 0);
  });
}
