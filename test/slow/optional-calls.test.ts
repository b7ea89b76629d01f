import { expect, test } from 'vitest';
import { judged } from '../support/command.js';

test.for([
  ['is_keypad-always-false', 'options', 'keypad/set-up/is_keypad'],
  ['mvwin-does-nothing', 'spans', 'mvwin/set-up'],
  ['mvderwin-keeps-column', 'history', 'mvderwin/set-up'],
  ['dupwin-shares-cells', 'history', 'dupwin/set-up'],
  ['redrawwin-only-touches', 'spans', 'redrawwin/set-up'],
  ['init_pair-has-8-colours', 'drawing', 'init_pair/set-up'],
  ['default-colour-is-black', 'drawing', 'init_pair/set-up/styled'],
  ['background-pair-is-a-short', 'limits', 'wbkgdset/set-up/extended-pairs'],
])('a port where %s has one set-up problem in sweep/%s, and no routine is blamed', async ([slip, family, id]) => {
  const adapter = `./test/adapters/slipping-port.mjs?slip=${slip}`;
  const { status, file } = await judged(['run', '--filter', `sweep/${family}`, '--adapter', adapter]);
  expect(file.problems.map((problem) => [problem.id, problem.kind])).toEqual([[id, 'set-up']]);
  expect(status).toBe(1);
});
