import type { Dialect } from './dialect.js';
import { doupdate, wnoutrefresh } from './refresh.js';
import { ancestorsOf, type LineChange, type State, type Window, windowOf, withWindow } from './state.js';

export function withSpan(change: LineChange, from: number, to: number): LineChange {
  if (from >= to) return maybe(change);
  return { spans: change.spans.length ? [...change.spans, [from, to]] : [[from, to]], maybe: change.maybe };
}

export function maybe(change: LineChange): LineChange {
  return change.maybe ? change : { spans: change.spans, maybe: true };
}

export function touched(window: Window): Window {
  const whole: LineChange = { spans: [[0, window.cols]], maybe: false };
  return { ...window, changes: window.changes.map(() => whole) };
}

/**
 * What syncok and immedok do after a call has changed a window.
 * `before` is the window as it was. Only a `sure` call is held to syncok.
 */
export function afterChange(
  state: State,
  before: Window,
  syncs: 'sure' | 'maybe',
  draws: boolean,
  dialect: Dialect,
): State {
  // A library that draws first has nothing left to pass up.
  const synced = before.syncok ? syncUp(state, before, syncs === 'sure' && !before.immedok, dialect) : state;
  return draws ? doupdate(wnoutrefresh(synced, before.name, dialect)) : synced;
}

function syncUp(state: State, before: Window, sure: boolean, dialect: Dialect): State {
  const window = windowOf(state, before.name);
  const lines = dialect['sync-lines'];

  const marked = (ancestor: Window): Window => {
    if (lines === 'all') return sure ? touched(ancestor) : { ...ancestor, changes: ancestor.changes.map(maybe) };
    const shift = window.left - ancestor.left;
    const changes = ancestor.changes.map((change, y) => {
      const own = ancestor.top + y - window.top;
      const now = window.changes[own];
      if (!now || (!now.maybe && now.spans.length === 0)) return change;
      const added = sure && lines === 'under' ? now.spans.slice(before.changes[own]?.spans.length) : [];
      return added.reduce((so, [from, to]) => withSpan(so, from + shift, to + shift), maybe(change));
    });
    return { ...ancestor, changes };
  };
  return ancestorsOf(state, window).map(marked).reduce(withWindow, state);
}
