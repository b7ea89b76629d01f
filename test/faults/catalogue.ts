import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/command.js';

export const FOLDER = join(ROOT, 'test/faults');
export const SOURCES = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.c'))
  .map((name) => join(FOLDER, name));

/** The faults that no case shows, by the family of the sweep that does. This only saves time. */
const SWEPT = {
  'sweep/styles': [
    'werase_drops_italic_of_background',
    'wclear_keeps_pair_in_a_byte',
    'wclear_drops_marks_of_background',
    'wclear_keeps_old_blink_in_pads',
    'wclrtoeol_loses_pairs_16_to_63',
    'wclrtoeol_cuts_background_to_16_bits',
    'wclrtoeol_drops_dim_beside_bold',
    'wclrtobot_takes_current_invis',
    'wclrtobot_keeps_line_drawing',
    'wclear_takes_current_pair',
  ],
  'sweep/subwindows': ['wclear_skips_one_column_subpad', 'wclrtobot_short_in_nested_window'],
  'sweep/large': [
    'werase_counts_columns_in_a_byte',
    'werase_counts_cells_in_a_short',
    'wclear_drops_a_line_in_tall_windows',
    'wclrtoeol_drops_last_block_of_16',
    'wclrtoeol_short_at_width_37',
    'wclrtoeol_subtracts_window_origin',
    'wclrtobot_keeps_cursor_row_in_a_byte',
    'wclrtobot_restores_column_from_a_byte',
    'wclrtobot_marks_only_32_lines',
    'werase_skips_corner_of_screen',
    'wclrtoeol_stops_at_column_128',
  ],
  'sweep/sequences': [
    'wclear_uses_background_of_stdscr',
    'wclrtoeol_caches_background_across_windows',
    'wclrtobot_ignores_background_under_syncok',
    'erase_function_acts_on_last_window',
    'wclear_returns_early_if_repaint_pending',
    'wclrtoeol_runs_to_edge_of_parent_pad',
    'wclear_also_blanks_stdscr',
    'wclear_fails_for_immedok_subwindow',
    'wclrtoeol_refuses_but_clears_in_pads',
    'wclrtoeol_idle_after_wrap_in_subwindow',
    'wclear_keeps_column_in_subpad',
    'wclear_resets_scroll_region',
    'wclrtoeol_turns_scrollok_on',
    'wclrtoeol_leaves_syncok_off',
    'wclear_leaves_immedok_off',
    'werase_keeps_wrap_flag',
    'wclrtoeol_leaves_blank_line_unmarked',
    'wclrtobot_ignores_syncok_in_subpad',
    'wclrtoeol_syncs_only_one_level',
    'wclear_toggles_repaint',
    'wclrtobot_cancels_repaint_of_parent',
  ],
  'sweep/terminal': [
    'wclrtobot_from_home_repaints',
    'wclrtoeol_cancels_repaint_of_curscr',
    'wclrtobot_flushes_queued_update',
    'werase_queues_its_window',
    'wclrtoeol_inherits_immedok',
    'wclrtobot_syncok_beats_immedok',
    'wclrtobot_marks_lower_lines_from_cursor',
    'wclrtoeol_forgets_earlier_changes',
    'wclrtoeol_draws_reverse_blanks_plain',
  ],
};

/** The faults of these files are shown by the family of the same name. */
function familyNamedAs(path) {
  return /(options|history|limits|spans|drawing|halves)\.c$/.exec(path)?.[1].replace(/^/, 'sweep/');
}

/** The calls that a finding may name. The macros without `w` reach the `w` routines, and `put` is made with waddch. */
function routinesOf(name, wrapped) {
  if (wrapped === 'waddch') return ['put', 'waddstr'];
  return /^w.*_(of|repaints)_stdscr$/.test(name) ? [wrapped, wrapped.slice(1)] : [wrapped];
}

/** Every fault that the C files define. A fault of a set-up call has no clause. */
export const FAULTS = SOURCES.flatMap((path) =>
  [...readFileSync(path, 'utf8').matchAll(/^\w*FAULT\((\w+), (\w+), "([\w-]*)"/gm)].map(
    ([, name, wrapped, clause]) => ({
      name,
      routines: routinesOf(name, wrapped.toLowerCase()),
      clause: clause || undefined,
      family: Object.keys(SWEPT).find((family) => SWEPT[family].includes(name)) ?? familyNamedAs(path),
    }),
  ),
);

export function faultNamed(name) {
  const fault = FAULTS.find((one) => one.name === name);
  if (!fault) throw new Error(`There is no fault ${name}`);
  return fault;
}

/** Whether this finding blames the fault's routine and cites its clause. */
export function names(finding, { routines, clause }) {
  return routines.includes(finding.routine) && [finding.clause, ...(finding.also ?? [])].includes(clause);
}

/** The part of a whole run that should show the fault. */
export function partFor({ family }) {
  return family ? { filter: [family] } : { sweep: false };
}
