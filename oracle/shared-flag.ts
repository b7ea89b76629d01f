import type { Dialect } from './dialect.js';
import { type State, updated } from './state.js';

/** Where all windows have one clearok flag, a call that sets or resets one window's may do so for every other. */
export function withFlagShared(before: State, after: State, dialect: Dialect): State {
  const changed = after.windows.find(({ clearok }, i) => clearok !== (before.windows[i]?.clearok ?? clearok));
  if (!changed || changed.clearok === 'open' || dialect['clear-scope'] === 'own') return after;
  const windows = after.windows.map((window) =>
    window.clearok === changed.clearok ? window : updated(window, { clearok: 'open' }),
  );
  return { ...after, windows };
}
