import { familyMarks, maybe, touched, withSpan, withSpareMarks } from './changes.js';
import type { Dialect } from './dialect.js';
import { wrefresh } from './refresh.js';
import { ancestorsOf, type State, updated, type Window, windowOf, withWindow } from './state.js';

/** What syncok and immedok do after a call has changed a window. `before` is the window as it was. */
export function afterChange(state: State, before: Window, draws: boolean, dialect: Dialect): State {
  const marked = withSpareMarks(state, before);
  // A library that draws first has nothing left to pass up.
  const synced = before.syncok ? syncUp(marked, before, !before.immedok, dialect) : marked;
  return draws ? wrefresh(synced, before.name, dialect) : synced;
}

function syncUp(state: State, before: Window, sure: boolean, dialect: Dialect): State {
  const window = windowOf(state, before.name);
  const lines = dialect['sync-lines'];

  const ancestors = ancestorsOf(state, window);
  if (lines !== 'under') {
    const loosened = (one: Window): Window => updated(one, { changes: one.changes.map(maybe) });
    return [loosened(window), ...ancestors.map(sure && lines === 'all' ? touched : loosened)].reduce(withWindow, state);
  }

  const marked = (ancestor: Window): Window => {
    const shift = window.left - ancestor.left;
    const changes = ancestor.changes.map((change, y) => {
      // Older marks, of this window and of those between, may go up with the new ones.
      if (!familyMarks(state, window.sheet, ancestor.top + y)) return change;
      const own = ancestor.top + y - window.top;
      const added = (sure && window.changes[own]?.spans.slice(before.changes[own]?.spans.length)) || [];
      return added.reduce((so, [from, to]) => withSpan(so, from + shift, to + shift), maybe(change));
    });
    return updated(ancestor, { changes });
  };
  return ancestors.map(marked).reduce(withWindow, state);
}
