import { ATTRIBUTES, type Cell, cell, PLAIN } from '../../../../oracle/cell.js';
import { letters } from '../../../../oracle/scenario/sample-text.js';
import { followedBy } from '../../../../oracle/scenario/scenario.js';
import type { WindowPlan } from '../../../../oracle/scenario/set-up.js';
import { distinct } from '../../palette.js';
import type { Family } from '../family.js';
import { callsOf, character, type Edit, eachFrom, everyEdit, scrolling, startOf, subjectOf } from './edits.js';

const { bold, underline, reverse } = ATTRIBUTES;
const suite = 'blanks';

/** Every library's chtype has room for these pairs. */
export const CHTYPE_PAIRS = 64;

export const STYLES: Family = {
  id: 'sweep/blanks/styles',
  suite,
  bounds:
    'Each routine with each attribute, and colour pairs at the edges of their fields: in the background, the current rendition, the cells, and the character given',
  needs: [],
  *scenarios(context) {
    const { palette } = context;
    const [plan, screen] = subjectOf([3, 4], context);
    const { name, size } = plan;
    const plain: WindowPlan = { ...plan, cells: letters(size), flags: scrolling(context) };
    const grows: Edit[] = name === 'stdscr' ? [] : [['resize', { size: [4, 5] }]];
    const calls = callsOf([...everyEdit(context), ...grows], name, context);
    for (const { attrs, pair } of palette.singles) {
      const variants: Partial<WindowPlan>[] = [
        { background: palette.background('.', attrs, pair) },
        { rendition: palette.rendition(attrs, pair) },
        { cells: letters(size, () => ({ attrs, pair })) },
      ];
      for (const variant of variants)
        yield* eachFrom(
          startOf([{ ...plain, ...variant }], screen, context),
          name,
          [
            [1, 1],
            [size[0] - 1, size[1] - 1],
          ],
          calls,
        );
      const actions = pair < CHTYPE_PAIRS ? (['insch', 'addch', 'bkgd', 'bkgrnd'] as const) : (['bkgrnd'] as const);
      const edits = actions.flatMap((action) => ['X', ' '].map((text): Edit => [action, character(text, attrs, pair)]));
      const dotted = startOf([{ ...plain, background: palette.background('.') }], screen, context);
      yield* eachFrom(dotted, name, [[1, 1]], callsOf(edits, name, context));
    }
  },
};

export const BACKGROUNDS: Family = {
  id: 'sweep/blanks/backgrounds',
  suite,
  bounds:
    'wbkgd and wbkgrnd from each of 15 backgrounds to each other one, over spaces, text and the old character in 7 renditions; character 0, and characters beyond ASCII',
  needs: [],
  *scenarios(context) {
    const { palette, capabilities } = context;
    const [plan, screen] = subjectOf([2, 3], context);
    const styles = distinct([
      PLAIN,
      palette.style(reverse, 0),
      palette.style(0, 1),
      palette.style(bold, 1),
      palette.style(underline, 2),
    ]);
    const styled = (texts: readonly string[]): Cell[] =>
      texts.flatMap((text) => styles.map(({ attrs, pair }) => cell(text, attrs, pair)));
    const beyondAscii = capabilities.hello.wide ? ['░', 'é', 'e\u0301'].map((text) => cell(text)) : [];
    const calls = callsOf(
      [
        ...styled([' ', '.', ':', '']).map((one): Edit => ['bkgd', { character: one }]),
        ...[...styled([' ', ':']), cell(''), ...beyondAscii].map((one): Edit => ['bkgrnd', { character: one }]),
      ],
      plan.name,
      context,
    );
    const olds = [...styled([' ', '.', ':']), ...beyondAscii.slice(0, 1)].map(({ text, attrs, pair }) =>
      palette.background(text, attrs, pair),
    );
    for (const background of distinct(olds)) {
      for (const { attrs, pair } of distinct([
        ...styles,
        palette.style(bold | reverse, 0),
        palette.style(bold | reverse, 3),
      ])) {
        const cells = [
          [background, cell('a', background.attrs, background.pair)],
          [' ', 'b', background.text].map((text) => cell(text, attrs, pair)),
        ];
        const start = startOf([{ ...plan, cells, background, cursor: [1, 1] }], screen, context);
        for (const call of calls) yield followedBy(start, call);
      }
    }
  },
};
