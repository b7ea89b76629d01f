import type { Size } from '../../oracle/state.js';
import type { CaseExpectation, WindowAfter } from './case.js';
import { type Drawing, sizeOf } from './drawing.js';
import type { Complain, Path } from './json-file.js';
import { nearest, quoted } from './nearest.js';
import type { ExpectationText, WindowAfterText } from './schema.js';

export interface Surroundings {
  readonly sizes: ReadonlyMap<string, Size>;
  readonly screen: Size | undefined;
  /** How many routines under test are called; undefined while a call is misspelt. */
  readonly clears: number | undefined;
  readonly drawing: Drawing;
  readonly complain: Complain;
}

/** The `returns`, `after` and `terminal` of a case or of one of its outcomes. */
export function readExpected(text: ExpectationText, path: Path, around: Surroundings): CaseExpectation {
  const { sizes, screen, clears, complain } = around;
  const { returns, after = {}, terminal } = text;
  if (returns && clears !== undefined && returns.length !== clears) {
    complain(
      [...path, 'returns'],
      `"returns" has ${returns.length} entries. Give one for each routine under test in "calls": ${clears}.`,
    );
  }
  const windows = new Map<string, WindowAfter>();
  for (const [name, window] of Object.entries(after)) {
    const size = sizes.get(name);
    if (size) windows.set(name, readWindow(window, size, [...path, 'after', name], around));
    else
      complain(
        [...path, 'after', name],
        `there is no window ${quoted(name)} in "before".${nearest(name, [...sizes.keys()])}`,
      );
  }
  return {
    windows,
    ...(returns && { returns }),
    ...(terminal && screen && { terminal: readWindow(terminal, screen, [...path, 'terminal'], around) }),
  };
}

function readWindow(text: WindowAfterText, size: Size, path: Path, { drawing, complain }: Surroundings): WindowAfter {
  const { cursor, background, rendition, touched, marked, cleared, options } = text;
  const cells = drawing.grid(text, path, true);
  if (cells && String(sizeOf(cells)) !== String(size)) {
    complain(
      [...path, 'rows'],
      `these rows are ${sizeOf(cells).join(' by ')}. They must be ${size.join(' by ')}, as the window is.`,
    );
  }
  drawing.inside(cursor, size, [...path, 'cursor']);
  for (const key of ['touched', 'marked'] as const)
    if (text[key]?.some((y) => y >= size[0])) complain([...path, key], `the lines here are 0 to ${size[0] - 1}.`);
  return {
    ...(cells && { cells }),
    ...(cursor && { cursor }),
    ...(background && { background: drawing.background(background, [...path, 'background']) }),
    ...(rendition !== undefined && { rendition: drawing.style(rendition, [...path, 'rendition']) }),
    ...(touched && { touched }),
    ...(marked && { marked }),
    ...(cleared !== undefined && { cleared }),
    ...(options && { options }),
  };
}
