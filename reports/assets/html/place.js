/** The address holds all that the reader has chosen, so any view can be linked to. */
const KEYS = ['view', 'text', 'routine', 'verdict', 'problem', 'clause', 'case', 'run'];

export const CLOSED = { problem: '', clause: '', case: '', run: '' };

export function currentPlace() {
  const given = new URLSearchParams(location.hash.slice(1));
  return Object.fromEntries(KEYS.map((key) => [key, given.get(key) ?? '']));
}

export function addressOf(place) {
  const pairs = KEYS.filter((key) => place[key]).map((key) => [key, place[key]]);
  return `#${new URLSearchParams(pairs).toString().replaceAll('%2F', '/')}`;
}

/** The address that opens the panel on something, and keeps the table and its filters. */
export function opening(subject) {
  return addressOf({ ...currentPlace(), ...CLOSED, ...subject });
}

/** Changes the address without scrolling, and without a step in the history for every key typed. */
export function amend(changes) {
  history.replaceState(null, '', addressOf({ ...currentPlace(), ...changes }));
  dispatchEvent(new Event('hashchange'));
}
