import type { Dialect } from './dialect.js';
import { type State, updated, type Window } from './state.js';

/** Where all windows have one clearok flag, a call that sets or resets one window's may do so for every other. */
export function withFlagShared(before: State, after: State, dialect: Dialect): State {
  let at = 0;
  while (at < before.windows.length && after.windows[at]?.clearok === before.windows[at]?.clearok) at++;
  const changed = at < before.windows.length ? after.windows[at] : undefined;
  return !changed || changed.clearok === 'open' || dialect['clear-scope'] === 'own' ? after : opened(after, changed);
}

function opened(after: State, changed: Window): State {
  const windows = after.windows.map((window) =>
    window.clearok === changed.clearok ? window : updated(window, { clearok: 'open' }),
  );
  return { ...after, windows };
}
