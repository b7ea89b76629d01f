import { cellsOfText } from '../cell.js';
import type { HALF_CHOICES } from '../choices/halves.js';
import type { Scenario } from '../scenario/scenario.js';
import { scenarioOf } from '../scenario/scenario.js';
import type { WindowPlan } from '../scenario/set-up.js';
import type { Probe, Probes } from './probe.js';

type Kind = 'derwin' | 'subwin';

const KINDS: readonly Kind[] = ['derwin', 'subwin'];

function parentOf(text: string): WindowPlan {
  const line = cellsOfText(text);
  return { name: 'win', madeBy: 'newwin', size: [1, line.length], cells: [line] };
}

/** Two subwindows meet between columns 4 and 5, and are erased from left to right. */
function sideBySide(madeBy: Kind, text: string): Scenario {
  const left: WindowPlan = { name: 'left', madeBy, parent: 'win', at: [0, 4], size: [1, 1] };
  const sub: WindowPlan = { name: 'sub', madeBy, parent: 'win', at: [0, 5], size: [1, 2] };
  return scenarioOf(
    [parentOf(text), left, sub],
    [
      ['werase', 'left'],
      ['werase', 'sub'],
    ],
  );
}

/** The parent is at column 0 and starts with a wide character, so that no search for a left half can leave the line. */
function onLoneHalf(madeBy: Kind): Probe[] {
  return ['漢ab字cd', '文ef語gh'].map((text) => ({
    scenario: sideBySide(madeBy, text),
    control: sideBySide(madeBy, text.replace(/[字語]/, 'XY')),
  }));
}

function movedIntoCharacter(madeBy: Kind): Probe[] {
  const from = (column: number, text: string): Scenario =>
    scenarioOf(
      [parentOf(text), { name: 'sub', madeBy, parent: 'win', at: [0, column], size: [1, 2] }],
      [
        ['mvderwin', 'sub', 0, 2],
        ['werase', 'sub'],
      ],
    );
  return ['a漢bc', 'd字ef'].map((text) => ({ scenario: from(0, text), control: from(1, text) }));
}

export const HALF_PROBES: Probes<typeof HALF_CHOICES> = {
  'lone-half': () => KINDS.flatMap(onLoneHalf),
  'cut-in-first-column': () => KINDS.flatMap(movedIntoCharacter),
};
