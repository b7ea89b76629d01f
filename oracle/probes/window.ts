import type { Call } from '../call.js';
import { ATTRIBUTES, cell, cellsOfText } from '../cell.js';
import type { WINDOW_CHOICES } from '../choices/window.js';
import type { Action } from '../routine.js';
import { routineCall, windowForm } from '../routines.js';
import { letters } from '../scenario/sample-text.js';
import type { Scenario } from '../scenario/scenario.js';
import { scenarioOf } from '../scenario/scenario.js';
import type { WindowPlan } from '../scenario/set-up.js';
import type { Probe, Probes } from './probe.js';
import { onEachWindow, writeAt, writeCorner } from './probe.js';

function cutting(action: Action, edge: boolean): Probe[] {
  const background = cell('.');
  const over = (text: string, madeBy: 'derwin' | 'subwin'): Scenario => {
    const parent: WindowPlan = {
      name: 'win',
      madeBy: 'newwin',
      size: [1, 5],
      cells: [cellsOfText(text)],
      background: cell(','),
    };
    if (!edge) return scenarioOf([{ ...parent, cursor: [0, 2], background }], [['wclrtoeol', 'win']]);
    const sub: WindowPlan = { name: 'sub', madeBy, parent: 'win', at: [0, 2], size: [1, 2], background };
    return scenarioOf([parent, sub], [routineCall(windowForm(action), 'sub')]);
  };
  return (['derwin', 'subwin'] as const).flatMap((madeBy) =>
    ['a漢bc', 'd字ef'].map((text) => ({ scenario: over(text, madeBy), control: over('aXYbc', madeBy) })),
  );
}

export const WINDOW_PROBES: Probes<typeof WINDOW_CHOICES> = {
  'erase-cursor': (screen) => onEachWindow(screen, (on) => on.scenario({}, on.routine('erase'))),
  'clear-cursor': (screen) => onEachWindow(screen, (on) => on.scenario({}, on.routine('clear'))),
  'clear-flag': (screen) => onEachWindow(screen, (on) => on.scenario({}, ['clearok', on.name, 1]), 'cleared'),
  'null-window': () =>
    (['werase', 'wclear', 'wclrtobot', 'wclrtoeol'] as const).map((routine) => ({
      scenario: scenarioOf([], [[routine, null]]),
      observes: 'return values',
    })),
  'line-end': (screen) => onEachWindow(screen, (on) => on.scenario({}, ...writeAt(on, 0, on.size[1] - 1, 'X'))),
  'corner-cursor': (screen) => onEachWindow(screen, (on) => on.scenario({}, ...writeCorner(on))),
  'corner-half': (screen) =>
    onEachWindow(screen, (on) => on.scenario({}, ...writeAt(on, on.size[0] - 1, on.size[1] - 2, '漢'))),
  'corner-clrtoeol': (screen) =>
    onEachWindow(screen, (on) => on.scenario({}, ...writeCorner(on), on.routine('clrtoeol'))),
  'wrapped-clrtoeol': (screen) =>
    onEachWindow(screen, (on) => ({
      scenario: on.scenario({}, ...writeAt(on, on.size[0] - 2, on.size[1] - 1, 'XY'), on.routine('clrtoeol')),
      control: on.scenario({}, ...writeAt(on, on.size[0] - 1, 0, 'Y'), on.routine('clrtoeol')),
    })),
  'wattrset-background': (screen) =>
    onEachWindow(
      screen,
      (on) => {
        const underline: Call = ['wattrset', on.name, ATTRIBUTES.underline, 0];
        return {
          scenario: on.scenario({ background: cell(' ', ATTRIBUTES.bold) }, underline),
          control: on.scenario({}, underline),
        };
      },
      'rendition',
    ),
  'blank-rendition': (screen) =>
    onEachWindow(screen, (on) =>
      on.scenario({ rendition: { attrs: ATTRIBUTES.bold, pair: 0 } }, on.routine('clrtoeol')),
    ),
  'old-altcharset': (screen) =>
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
  'background-zero': (screen) =>
    onEachWindow(screen, (on) => {
      const settingTo = (text: string): Scenario =>
        on.scenario({ background: cell('.') }, ['wbkgdset', on.name, text, 0, 0], on.routine('erase'));
      return { scenario: settingTo(''), control: settingTo(' ') };
    }),
  'wide-background': (screen) =>
    onEachWindow(screen, (on) => ({
      scenario: on.scenario({ background: cell('░') }, on.routine('erase')),
      control: on.scenario({ background: cell('.') }, on.routine('erase')),
    })),
  'cut-at-cursor': () => cutting('clrtoeol', false),
  'cut-at-edge': () => cutting('clrtoeol', true),
  'cut-by-erase': () => cutting('erase', true),
};
