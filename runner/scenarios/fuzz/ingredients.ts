import type { Call } from '../../../oracle/call.js';
import { ATTRIBUTES, isPlain, PLAIN, type Style } from '../../../oracle/cell.js';
import { CLAUSES } from '../../../oracle/clauses/clauses.js';
import { DEFAULT_COLOUR } from '../../../oracle/colours.js';
import type { Dialect } from '../../../oracle/dialect.js';
import type { Profile } from '../../../oracle/profiles.js';
import type { Form } from '../../../oracle/routine.js';
import { takesWindow } from '../../../oracle/routines.js';
import { LONGEST_CLUSTER } from '../../../oracle/scenario/sample-text.js';
import { scenarioOf } from '../../../oracle/scenario/scenario.js';
import { SMALL_SCREEN } from '../../../oracle/scenario/screen-for.js';
import type { Size } from '../../../oracle/state.js';
import { type Capabilities, SHOWN_ATTRIBUTES } from '../../adapters/capabilities.js';
import type { AdapterPool } from '../../adapters/pool.js';
import { distinct, Palette } from '../palette.js';
import { OTHER_TERMS, ROOMY_SCREEN } from '../terminals.js';

/** One way of fuzzing: windows alone, stdscr on one size of screen, or that with the terminal compared. */
export interface Mode {
  readonly screen: Size | undefined;
  readonly terminal: boolean;
  readonly term: string | undefined;
  /** What the adapter offers on that terminal. */
  readonly capabilities: Capabilities;
  /** The calls that define the colours of its styles. */
  readonly prelude: readonly Call[];
  readonly styles: readonly Style[];
  readonly backgrounds: readonly (readonly [character: string, style: Style])[];
}

/** All that the fuzzer may use with one adapter. */
export interface Ingredients {
  readonly capabilities: Capabilities;
  readonly usualScreen: Size;
  readonly anyScreen: boolean;
  /** A mode stands here as often as it should come up. */
  readonly modes: readonly Mode[];
  readonly windowForms: readonly Form[];
  readonly nullWindows: boolean;
}

const STDSCR_SIZES: readonly Size[] = [[2, 3], SMALL_SCREEN, [1, 5], [4, 2]];
/** Of every 200 scenarios, these many use windows alone, use stdscr, and compare the usual small terminal or another. */
const MIX = { windows: 120, stdscr: 32, terminal: 30, rarer: 18 };

/** With `terminalOnly`, every scenario compares the terminal. */
export async function ingredientsFor(
  { pool, profile, dialect }: { pool: AdapterPool; profile: Profile; dialect: Dialect },
  capabilities: Capabilities,
  terminalOnly: boolean,
): Promise<Ingredients> {
  const mode = (screen: Size | undefined, terminal: boolean): Mode =>
    modeOf({ screen, terminal, term: undefined, prelude: [] }, capabilities);
  const runnable = async (one: Mode): Promise<boolean> => (await pool.missingFor(scenarioOf([], [], one))).length === 0;

  const screens: Mode[] = [];
  for (const size of distinct(STDSCR_SIZES.map((wanted) => pool.screen(wanted)))) {
    if (!terminalOnly && (await runnable(mode(size, false)))) screens.push(mode(size, false));
  }
  const windowForms = capabilities.forms.filter(takesWindow);
  const terminal = mode(pool.screen(SMALL_SCREEN), true);
  const draws = capabilities.has('terminal') && (await runnable(terminal));
  const repeated = (modes: readonly Mode[], count: number): Mode[] =>
    modes.length === 0
      ? []
      : Array.from({ length: count }, (_, i) => modes[Math.floor((i * modes.length) / count)] as Mode);
  return {
    capabilities,
    usualScreen: pool.usualScreen,
    anyScreen: pool.anyScreen,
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
      ...repeated(draws ? [terminal] : [], MIX.terminal),
      ...repeated(draws ? await rarerTerminals(pool) : [], MIX.rarer),
    ],
  };
}

function modeOf(setting: Pick<Mode, 'screen' | 'terminal' | 'term' | 'prelude'>, capabilities: Capabilities): Mode {
  const { terminal, prelude } = setting;
  const palette = new Palette(capabilities);
  const { bold, underline, reverse, dim, altcharset } = ATTRIBUTES;
  const common = [
    PLAIN,
    palette.style(bold, 0),
    palette.style(reverse, 1),
    palette.style(0, 2),
    palette.style(underline | bold, 7),
  ];
  // Some libraries show bold only by a brighter colour, and have none for the Linux console's white or for the default.
  const noBold = setting.term === 'linux' || prelude[0]?.[0] === 'use_default_colors' ? bold : 0;
  // That console cannot show these in colour, and a library may give up either.
  const notInColour = setting.term === 'linux' ? underline | dim : 0;
  const showable = SHOWN_ATTRIBUTES & ~noBold & ~notInColour;
  const shown = [
    ...common.map(({ attrs, pair }) => ({ attrs: attrs & capabilities.shows & showable, pair })),
    ...palette.singles.filter(({ attrs }) => attrs & capabilities.exact & ~notInColour),
    ...prelude.flatMap((call) =>
      call[0] === 'init_pair' ? [0, capabilities.shows & reverse].map((attrs) => ({ attrs, pair: call[1] })) : [],
    ),
  ];
  const held = [
    ...common,
    ...palette.singles,
    ...palette.extended,
    palette.style(bold | dim, 0),
    palette.style(capabilities.attrs, 5),
  ];
  const styles = distinct(terminal ? shown : held);
  const characters = [' ', '.', ...(capabilities.hello.wide ? ['░', '·'] : [])];
  // Terminals differ in how they erase in colour, and a prelude is there for its own pairs.
  const isTelling = ({ pair }: Style): boolean =>
    prelude.length > 0 ? pair > 7 : setting.term !== undefined && pair > 0;
  const telling = styles.filter(isTelling);
  const backgrounds = [...styles, ...telling, ...telling, ...telling].flatMap((style) =>
    characters.map((character) => [character, style] as const),
  );
  if (capabilities.hello.wide && !terminal) backgrounds.push(['e\u0301', PLAIN], ['𝄞', PLAIN]);
  if (capabilities.hello.wide && !setting.screen) backgrounds.push([LONGEST_CLUSTER, PLAIN]);
  const lines = palette.style(terminal ? altcharset & capabilities.shows : altcharset, 0);
  return {
    ...setting,
    capabilities,
    styles,
    backgrounds: isPlain(lines) ? backgrounds : [...backgrounds, ['q', lines]],
  };
}

/** Larger screens, other terminals and more colours, as far as the adapter has them. */
async function rarerTerminals(pool: AdapterPool): Promise<Mode[]> {
  const roomy = pool.screen(ROOMY_SCREEN);
  const defaults: Call[] = [
    ['use_default_colors'],
    ['init_pair', 8, 1, DEFAULT_COLOUR],
    ['init_pair', 9, DEFAULT_COLOUR, 4],
  ];
  const settings = [
    { screen: pool.usualScreen },
    { screen: roomy, prelude: [['init_pair', 8, 208, 24]] as Call[] },
    { screen: pool.screen(SMALL_SCREEN), prelude: defaults },
    ...[...OTHER_TERMS, 'screen', 'vt100'].map((term) => ({ screen: roomy, term })),
  ].map((setting) => ({ term: undefined, prelude: [], terminal: true, ...setting }));
  const modes: Mode[] = [];
  for (const setting of settings) {
    const scenario = scenarioOf([], setting.prelude, setting);
    if ((await pool.missingFor(scenario)).length === 0)
      modes.push(modeOf(setting, (await pool.capabilitiesFor(pool.groupOf(scenario))) as Capabilities));
  }
  return modes;
}
