import type { Call } from '../call.js';
import { ATTRIBUTES, type Cell, cell, PLAIN, type Style } from '../cell.js';
import type { BACKGROUND_CHOICES } from '../choices/backgrounds.js';
import { letters } from '../scenario/sample-text.js';
import type { Size } from '../state.js';
import type { Probe, Probes } from './probe.js';
import { controlledBy, onEachWindow, shown } from './probe.js';

const { bold, underline, reverse } = ATTRIBUTES;
/** bkgd from one background to another, in a window of letters whose first line starts with these cells. */
function changing(screen: Size, from: Cell, to: Cell, cells: readonly Cell[], style: Style = from): Probe[] {
  return onEachWindow(screen, (on) => {
    const grid = letters(on.size, () => style).map((line, y) => (y ? line : line.toSpliced(0, cells.length, ...cells)));
    return on.scenario({ cells: grid, background: from }, on.routine('bkgd', { character: to }));
  });
}

/** The same, with a control that has only the old background and letters to change. */
function over(screen: Size, from: Cell, to: Cell, ...cells: Cell[]): Probe[] {
  return controlledBy(changing(screen, from, to, [from, ...cells]), changing(screen, from, to, [from]));
}

export const BACKGROUND_PROBES: Probes<typeof BACKGROUND_CHOICES> = {
  'bkgd-spaces': (screen) => over(screen, cell('.'), cell(':'), cell(' ')),
  'bkgd-attributes': (screen) => over(screen, cell(' '), cell(' ', reverse), cell('X', bold)),
  'bkgd-coloured': (screen) => over(screen, cell(' '), cell(' ', reverse, 1), cell('X', bold, 2), cell('Y', 0, 4)),
  'bkgd-match': (screen) => over(screen, cell('.'), cell(':'), cell('.', underline)),
  'bkgd-same': (screen) =>
    controlledBy(
      changing(screen, cell(' ', reverse), cell(' ', reverse), [], cell(' ')),
      changing(screen, cell(' '), cell(' ', reverse), []),
    ),
  'bkgd-current': (screen) => {
    const under = (rendition: Style): Probe[] =>
      onEachWindow(screen, (on) => on.scenario({ rendition }, on.routine('bkgd', { character: cell(' ', reverse) })));
    return controlledBy(under({ attrs: bold, pair: 0 }), under(PLAIN));
  },
  'bkgd-zero': (screen) =>
    controlledBy(
      changing(screen, cell('.'), cell('', bold), [cell('.')]),
      changing(screen, cell('.'), cell(' ', bold), [cell('.')]),
    ),
  'resize-changes': (screen) => {
    const [refresh, write, widen]: [Call, Call, Call] = [
      ['wrefresh', 'win'],
      ['waddstr', 'win', 'X'],
      ['wresize', 'win', 2, 5],
    ];
    return controlledBy(
      shown(screen, {}, refresh, write, widen, refresh),
      shown(screen, {}, refresh, widen, ['touchwin', 'win'], write, refresh),
    );
  },
};
