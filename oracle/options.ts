/** The options that no routine under test heeds. They bear on input, or on how a refresh draws. */
export const BYSTANDING_OPTIONS = ['leaveok', 'keypad', 'nodelay', 'notimeout', 'idlok', 'idcok'] as const;

/** The options that `is_leaveok` and its kin read back. clearok is apart, as routines and refreshes change it. */
export const LASTING_OPTIONS = ['scrollok', 'immedok', 'syncok', ...BYSTANDING_OPTIONS] as const;

export type LastingOption = (typeof LASTING_OPTIONS)[number];

/** The options that a scenario has set, on or off. Libraries differ in how the others start. */
export type OptionValues = Readonly<Partial<Record<LastingOption, boolean>>>;

export function readerOf(option: LastingOption): `is_${LastingOption}` {
  return `is_${option}`;
}

export function isOption(name: string): boolean {
  return name === 'clearok' || (LASTING_OPTIONS as readonly string[]).includes(name);
}
