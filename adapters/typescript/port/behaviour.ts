/**
 * The points on which this port can imitate other libraries. The first value is its own behaviour.
 * A port of your own needs nothing like this.
 */
export const SWITCHES = {
  'erase-cursor': ['home', 'stays'],
  'clear-cursor': ['home', 'stays'],
  'corner-clrtoeol': ['refuses', 'clears'],
  'background-zero': ['space', 'previous'],
  'cut-at-cursor': ['kept', 'blanked'],
  'cut-at-edge': ['kept', 'blanked'],
  'cut-by-erase': ['blanked', 'kept'],
  'sync-lines': ['under', 'all'],
  'clear-repaint': ['screen', 'window'],
  'pad-repaint': ['screen', 'window'],
  'touchwin-stdscr': ['marks', 'repaints'],
  'immedok-repaint': ['later', 'at-once'],
  'immedok-return': ['ok', 'count'],
} as const;

export type Behaviour = { readonly [Name in keyof typeof SWITCHES]: (typeof SWITCHES)[Name][number] };

/** Throws on a switch or a value that does not exist. */
export function behaviourOf(options: Readonly<Record<string, string>>): Behaviour {
  const known = new Map<string, readonly string[]>(Object.entries(SWITCHES));
  for (const [name, value] of Object.entries(options)) {
    const values = known.get(name);
    if (!values) throw new Error(`there is no switch "${name}". The switches are ${[...known.keys()].join(', ')}`);
    if (!values.includes(value)) throw new Error(`the switch ${name} is ${values.join(' or ')}, not "${value}"`);
  }
  return Object.fromEntries([...known].map(([name, values]) => [name, options[name] ?? values[0]])) as Behaviour;
}
