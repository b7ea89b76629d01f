import { ATTRIBUTES, isPlain, PLAIN, type Style } from '../../../oracle/cell.js';
import { CLAUSES } from '../../../oracle/clauses/clauses.js';
import type { Dialect } from '../../../oracle/dialect.js';
import type { Profile } from '../../../oracle/profiles.js';
import type { Form } from '../../../oracle/routines.js';
import { takesWindow } from '../../../oracle/routines.js';
import type { Size } from '../../../oracle/scenario/scenario.js';
import { scenarioOf } from '../../../oracle/scenario/scenario.js';
import { SMALL_SCREEN } from '../../../oracle/scenario/screen-for.js';
import { type Capabilities, SHOWN_ATTRIBUTES } from '../../adapters/capabilities.js';
import type { AdapterPool } from '../../adapters/pool.js';
import { distinct, Palette } from '../palette.js';

/** One way of fuzzing: windows alone, stdscr on one size of screen, or that with the terminal compared. */
export interface Mode {
  readonly screen: Size | undefined;
  readonly terminal: boolean;
  readonly styles: readonly Style[];
  readonly backgrounds: readonly (readonly [character: string, style: Style])[];
}

/** All that the fuzzer may use with one adapter. */
export interface Ingredients {
  readonly capabilities: Capabilities;
  readonly usualScreen: Size;
  /** A mode stands here as often as it should come up. */
  readonly modes: readonly Mode[];
  readonly windowForms: readonly Form[];
  readonly nullWindows: boolean;
}

const STDSCR_SIZES: readonly Size[] = [[2, 3], SMALL_SCREEN, [1, 5], [4, 2]];
/** Of every 20 scenarios, these many use windows alone, use stdscr, and compare the terminal. */
const MIX = { windows: 14, stdscr: 5, terminal: 1 };

/** With `terminalOnly`, every scenario compares the terminal. */
export async function ingredientsFor(
  { pool, profile, dialect }: { pool: AdapterPool; profile: Profile; dialect: Dialect },
  capabilities: Capabilities,
  terminalOnly: boolean,
): Promise<Ingredients> {
  const palette = new Palette(capabilities);
  const { bold, underline, reverse, dim, altcharset } = ATTRIBUTES;
  const common = [
    PLAIN,
    palette.style(bold, 0),
    palette.style(reverse, 1),
    palette.style(0, 2),
    palette.style(underline | bold, 7),
  ];
  const mode = (screen: Size | undefined, terminal: boolean): Mode => {
    const shown = common.map(({ attrs, pair }) => ({ attrs: attrs & capabilities.shows & SHOWN_ATTRIBUTES, pair }));
    const styles = distinct(
      terminal
        ? shown
        : [...common, ...palette.singles, palette.style(bold | dim, 0), palette.style(capabilities.attrs, 5)],
    );
    const characters = [' ', '.', ...(capabilities.hello.wide ? ['░'] : [])];
    const backgrounds = styles.flatMap((style) => characters.map((character) => [character, style] as const));
    if (capabilities.hello.wide && !terminal) backgrounds.push(['e\u0301', PLAIN], ['𝄞', PLAIN]);
    const lines = palette.style(terminal ? altcharset & capabilities.shows : altcharset, 0);
    return { screen, terminal, styles, backgrounds: isPlain(lines) ? backgrounds : [...backgrounds, ['q', lines]] };
  };
  const runnable = async (one: Mode): Promise<boolean> => (await pool.missingFor(scenarioOf([], [], one))).length === 0;

  const screens: Mode[] = [];
  for (const size of distinct(STDSCR_SIZES.map((wanted) => pool.screen(wanted)))) {
    if (!terminalOnly && (await runnable(mode(size, false)))) screens.push(mode(size, false));
  }
  const windowForms = capabilities.forms.filter(takesWindow);
  const terminal = mode(pool.screen(SMALL_SCREEN), true);
  const repeated = (modes: readonly Mode[], count: number): Mode[] =>
    modes.length === 0
      ? []
      : Array.from({ length: count }, (_, i) => modes[Math.floor((i * modes.length) / count)] as Mode);
  return {
    capabilities,
    usualScreen: pool.usualScreen,
    windowForms,
    nullWindows:
      capabilities.has('null window') &&
      dialect['null-window'] === 'error' &&
      CLAUSES['null-window'].profiles.includes(profile),
    modes: [
      ...repeated(
        (capabilities.has('newwin') || capabilities.readyMade.length > 0) && windowForms.length > 0 && !terminalOnly
          ? [mode(undefined, false)]
          : [],
        MIX.windows,
      ),
      ...repeated(screens, MIX.stdscr),
      ...repeated(capabilities.has('terminal') && (await runnable(terminal)) ? [terminal] : [], MIX.terminal),
    ],
  };
}
