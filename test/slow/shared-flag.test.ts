import { expect, it } from 'vitest';
import { judged } from '../support/command.js';
import { smallPort } from '../support/small-port.js';

const onFixedScreen = (command, words, ...args) =>
  judged([command, '--jobs', '1', ...args, ...smallPort(`-DFIXED_SCREEN ${words}`)]);

it('a port with a fixed screen and a clearok flag for each window passes', async () => {
  const ran = await onFixedScreen('run', '', '--no-sweep');
  expect([ran.status, ran.file.lacks.includes('any screen size')], ran.stdout).toEqual([0, true]);
  expect(ran.ids('pass')).toEqual(expect.arrayContaining(['dialect/clear-scope', 'terminal/not-on-other-refresh']));
});

it.each([
  ['run', '--filter', 'terminal/*', '--filter', 'sweep/terminal'],
  ['fuzz', '--seed', '1', '--runs', '2000'],
])('with one flag for all windows, %s names that and nothing else', async (command, ...args) => {
  const ran = await onFixedScreen(command, '-DONE_CLEAR_FLAG', ...args);
  expect([ran.status, ran.file.problems], ran.stdout).toMatchObject([
    1,
    [{ id: 'wrefresh/repaint-once', choice: 'clear-scope', hint: expect.stringContaining('one clearok flag') }],
  ]);
});
