import { describe, expect, it } from 'vitest';
import { initialState, step } from '../oracle/index.js';
import { planRun } from '../runner/plan.js';

const isOfBlanks = (id) => /^(sweep\/)?blanks\//.test(id);

describe('the plan of a run', () => {
  it('has the clear routines alone by default, and each id in just one suite', () => {
    const [clear, blanks, all] = [undefined, 'blanks', 'all'].map((suite) => planRun({ suite }, true).ids);
    expect(clear.filter((id) => isOfBlanks(id) || /delch|bkgd-/.test(id))).toEqual([]);
    expect(blanks).toEqual(expect.arrayContaining(['header/mvwdelch', 'dialect/tab-cells', 'sweep/blanks/lines']));
    expect([...clear, ...blanks].sort()).toEqual([...all].sort());
  });

  it('looks in blanks only for a filter that the default suite does not match', () => {
    const planned = (...filter) => planRun({ filter }, false);
    expect(planned('*wrap*').ids.filter(isOfBlanks)).toEqual([]);
    expect(planned('blanks/tab').suite).toBe('blanks');
    expect(planned('wscrl/scroll-shifts').suite).toBe('blanks');
    expect(planned('blanks/tab', 'werase').suite).toBe('all');
    expect(() => planRun({ suite: 'clear', filter: ['blanks/tab'] }, false)).toThrow('matches nothing in that suite');
  });
});

it('the oracle refuses what a chtype cannot hold, and a new size for stdscr', () => {
  expect(() => step(initialState(2, 2), ['addch', 'é', 0, 0])).toThrow('a chtype holds only ASCII');
  expect(() => step(initialState(2, 2), ['wresize', 'stdscr', 1, 1])).toThrow('size of the screen');
});
