import { ATTRIBUTES, cell, cellsOfText } from '../cell.js';
import type { Action } from '../routines.js';
import { routineCall } from '../routines.js';
import { letters } from '../scenario/sample-text.js';
import type { Scenario } from '../scenario/scenario.js';
import { scenarioOf } from '../scenario/scenario.js';
import type { WindowPlan } from '../scenario/set-up.js';
import type { Choice, ChoiceValue } from './choice.js';
import { NONE, NOT_NCURSES, value } from './choice.js';
import type { Probe } from './probe.js';
import { onEachWindow, writeAt, writeCorner } from './probe.js';

function cutValues(what: string): Record<'kept' | 'blanked' | 'other', ChoiceValue> {
  return {
    kept: value(`${what} keeps the left half`),
    blanked: value(`${what} blanks the left half too`),
    other: value(`${what} leaves something else in the left half`),
  };
}

function cutting(action: Action, edge: boolean): Probe[] {
  const background = cell('.');
  const over = (text: string, madeBy: 'derwin' | 'subwin'): Scenario => {
    const parent: WindowPlan = { name: 'win', madeBy: 'newwin', size: [1, 5], cells: [cellsOfText(text)] };
    if (!edge) return scenarioOf([{ ...parent, cursor: [0, 2], background }], [['wclrtoeol', 'win']]);
    const sub: WindowPlan = { name: 'sub', madeBy, parent: 'win', at: [0, 2], size: [1, 2], background };
    return scenarioOf([parent, sub], [routineCall(`w${action}`, 'sub')]);
  };
  return (['derwin', 'subwin'] as const).map((madeBy) => ({
    scenario: over('a漢bc', madeBy),
    control: over('aXYbc', madeBy),
  }));
}

/** Where libraries differ in what the clear routines do to a window. */
export const WINDOW_CHOICES = {
  'erase-cursor': {
    clause: 'cursor-home',
    values: {
      home: value('erase moves the cursor to 0,0'),
      stays: value('erase leaves the cursor where it is', ['xopen']),
    },
    probes: (screen) => onEachWindow(screen, (on) => on.scenario({}, on.routine('erase'))),
  },
  'clear-cursor': {
    clause: 'cursor-home',
    values: {
      home: value('clear moves the cursor to 0,0'),
      stays: value('clear leaves the cursor where it is', ['xopen']),
    },
    probes: (screen) => onEachWindow(screen, (on) => on.scenario({}, on.routine('clear'))),
  },
  'clear-flag': {
    clause: 'clear-repaints',
    values: {
      set: value('is_cleared shows a pending repaint'),
      hidden: value('is_cleared does not show a pending repaint'),
    },
    probes: (screen) => onEachWindow(screen, (on) => on.scenario({}, on.routine('clear')), 'cleared'),
  },
  'null-window': {
    clause: 'null-window',
    values: {
      error: value('a null window gives ERR'),
      other: value('a null window crashes or does not give ERR', NOT_NCURSES),
    },
    probes: () => [{ scenario: scenarioOf([], [['werase', null]]), observes: 'return values' }],
  },
  'line-end': {
    clause: 'after-wrap',
    values: {
      wraps: value('writing the last column wraps the cursor at once'),
      waits: value('writing the last column leaves the cursor past the edge, where clrtoeol clears nothing', NONE),
    },
    probes: (screen) =>
      onEachWindow(screen, (on) => on.scenario({}, ...writeAt(on, 0, on.size[1] - 1, 'X'), on.routine('clrtoeol'))),
  },
  'corner-cursor': {
    clause: 'about-to-wrap',
    values: {
      stays: value('writing the lower right cell leaves the cursor on it'),
      returns: value('writing the lower right cell sends the cursor to the start of that line', NOT_NCURSES),
    },
    probes: (screen) => onEachWindow(screen, (on) => on.scenario({}, ...writeCorner(on))),
  },
  'corner-clrtoeol': {
    clause: 'about-to-wrap',
    values: {
      refuses: value('wclrtoeol gives ERR when the cursor is about to wrap'),
      clears: value('wclrtoeol succeeds when the cursor is about to wrap', NOT_NCURSES),
    },
    probes: (screen) => onEachWindow(screen, (on) => on.scenario({}, ...writeCorner(on), on.routine('clrtoeol'))),
  },
  'wrapped-clrtoeol': {
    clause: 'after-wrap',
    values: {
      clears: value('wclrtoeol works after text has wrapped onto the last line'),
      refuses: value('wclrtoeol gives ERR and clears nothing after text has wrapped onto the last line', NONE),
    },
    probes: (screen) =>
      onEachWindow(screen, (on) =>
        on.scenario({}, ...writeAt(on, on.size[0] - 2, on.size[1] - 1, 'XY'), on.routine('clrtoeol')),
      ),
  },
  'blank-rendition': {
    clause: 'blank-is-background',
    values: {
      background: value("blanks take the background's rendition"),
      current: value('blanks take the current rendition', NONE),
    },
    probes: (screen) =>
      onEachWindow(screen, (on) =>
        on.scenario({ rendition: { attrs: ATTRIBUTES.bold, pair: 0 } }, on.routine('clrtoeol')),
      ),
  },
  'old-altcharset': {
    clause: 'blank-is-background',
    values: {
      dropped: value('a cleared cell loses A_ALTCHARSET'),
      kept: value('a cleared cell may keep A_ALTCHARSET', NONE),
    },
    probes: (screen) =>
      onEachWindow(screen, (on) => ({
        scenario: on.scenario(
          { cells: letters(on.size, () => ({ attrs: ATTRIBUTES.altcharset, pair: 0 })) },
          on.routine('clrtoeol'),
        ),
        control: on.scenario(
          { cells: letters(on.size, () => ({ attrs: ATTRIBUTES.bold, pair: 0 })) },
          on.routine('clrtoeol'),
        ),
      })),
  },
  'background-zero': {
    clause: 'blank-is-background',
    values: {
      space: value('background character 0 means a space'),
      previous: value('background character 0 keeps the previous character'),
    },
    probes: (screen) =>
      onEachWindow(screen, (on) => {
        const settingTo = (text: string): Scenario =>
          on.scenario({ background: cell('.') }, ['wbkgdset', on.name, text, 0, 0], on.routine('erase'));
        return { scenario: settingTo(''), control: settingTo(' ') };
      }),
  },
  'wide-background': {
    clause: 'blank-is-background',
    values: {
      kept: value('a non-ASCII background character is copied whole'),
      garbled: value('a non-ASCII background character is garbled', NONE),
    },
    probes: (screen) =>
      onEachWindow(screen, (on) => ({
        scenario: on.scenario({ background: cell('░') }, on.routine('erase')),
        control: on.scenario({ background: cell('.') }, on.routine('erase')),
      })),
  },
  'cut-at-cursor': {
    clause: 'wide-half',
    values: cutValues('clearing from the right half of a wide character'),
    probes: () => cutting('clrtoeol', false),
  },
  'cut-at-edge': {
    clause: 'wide-half',
    values: cutValues('clrtoeol or clrtobot at a subwindow edge that cuts one'),
    probes: () => cutting('clrtoeol', true),
  },
  'cut-by-erase': {
    clause: 'wide-half',
    values: cutValues('erase of a subwindow whose edge cuts one'),
    probes: () => cutting('erase', true),
  },
} as const satisfies Record<string, Choice>;
