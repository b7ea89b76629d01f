import type { Size } from '../../cases/case.js';
import { type Form, takesWindow } from '../../oracle/call.js';
import { ATTRIBUTES, isPlain, PLAIN, type Style } from '../../oracle/cell.js';
import { CLAUSES } from '../../oracle/clauses.js';
import type { Judge } from '../judge.js';
import { type Offers, SHOWN_ATTRIBUTES } from '../offers.js';
import { SMALL_SCREEN } from '../rig.js';
import { scenarioOf } from '../staging.js';
import { distinct, Palette } from '../sweep/palette.js';

/** One way of fuzzing: windows alone, stdscr on one size of screen, or that with the terminal compared. */
export interface Mode {
  readonly screen: Size | undefined;
  readonly terminal: boolean;
  readonly styles: readonly Style[];
  readonly backgrounds: readonly (readonly [character: string, style: Style])[];
}

/** All that the fuzzer may use with one adapter. */
export interface Pantry {
  readonly offers: Offers;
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
export async function stockPantry(
  { rig, profile, dialect }: Judge,
  offers: Offers,
  terminalOnly: boolean,
): Promise<Pantry> {
  const palette = new Palette(offers);
  const { bold, underline, reverse, dim, altcharset } = ATTRIBUTES;
  const common = [
    PLAIN,
    palette.style(bold, 0),
    palette.style(reverse, 1),
    palette.style(0, 2),
    palette.style(underline | bold, 7),
  ];
  const mode = (screen: Size | undefined, terminal: boolean): Mode => {
    const shown = common.map(({ attrs, pair }) => ({ attrs: attrs & offers.shows & SHOWN_ATTRIBUTES, pair }));
    const styles = distinct(
      terminal ? shown : [...common, ...palette.singles, palette.style(bold | dim, 0), palette.style(offers.attrs, 5)],
    );
    const characters = [' ', '.', ...(offers.hello.wide ? ['░'] : [])];
    const backgrounds = styles.flatMap((style) => characters.map((character) => [character, style] as const));
    if (offers.hello.wide && !terminal) backgrounds.push(['e\u0301', PLAIN], ['𝄞', PLAIN]);
    const lines = palette.style(terminal ? altcharset & offers.shows : altcharset, 0);
    return { screen, terminal, styles, backgrounds: isPlain(lines) ? backgrounds : [...backgrounds, ['q', lines]] };
  };
  const runnable = async (one: Mode): Promise<boolean> => (await rig.missingFor(scenarioOf([], [], one))).length === 0;

  const screens: Mode[] = [];
  for (const size of distinct(STDSCR_SIZES.map((wanted) => rig.screen(wanted)))) {
    if (!terminalOnly && (await runnable(mode(size, false)))) screens.push(mode(size, false));
  }
  const windowForms = offers.forms.filter(takesWindow);
  const terminal = mode(rig.screen(SMALL_SCREEN), true);
  const repeated = (modes: readonly Mode[], count: number): Mode[] =>
    modes.length === 0
      ? []
      : Array.from({ length: count }, (_, i) => modes[Math.floor((i * modes.length) / count)] as Mode);
  return {
    offers,
    usualScreen: rig.usualScreen,
    windowForms,
    nullWindows:
      offers.has('null window') &&
      dialect['null-window'] === 'error' &&
      CLAUSES['null-window'].profiles.includes(profile),
    modes: [
      ...repeated(
        offers.has('newwin') && windowForms.length > 0 && !terminalOnly ? [mode(undefined, false)] : [],
        MIX.windows,
      ),
      ...repeated(screens, MIX.stdscr),
      ...repeated(offers.has('terminal') && (await runnable(terminal)) ? [terminal] : [], MIX.terminal),
    ],
  };
}
