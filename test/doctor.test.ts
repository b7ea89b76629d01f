import { expect, it } from 'vitest';
import { cli } from './support/command.js';
import { toyCommand, toyModule } from './support/samples.js';

it('finds the bundled port sound, with everything on offer', async () => {
  const { status, stdout } = await cli(['doctor', '--adapter', 'typescript']);
  expect([status, stdout]).toEqual([0, expect.stringContaining('The adapter is sound')]);
  expect(stdout).not.toContain('Not on offer');
});

it('says what a partial port does not offer, and finds no fault in that', async () => {
  const { status, stdout } = await cli(['doctor', ...toyModule('fixed=1&only=clear')]);
  expect(status).toBe(0);
  expect(stdout).toContain('fixed at 24x80');
  expect(stdout).toMatch(/Not on offer.*newwin.*wclrtoeol/);
});

it.each([
  [
    toyModule('defect=swaps-cursor'),
    /WRONG {2}put, wmove and cursor\n.*expected 1,2, observed 2,1\n.*Positions are y, x/,
  ],
  [toyModule('defect=claims-bold'), /WRONG {2}attribute bold[\s\S]*Map bit 1/],
  [toyModule('defect=returns-nothing'), /WRONG {2}wclrtoeol\n.*Its result is null/],
  [
    toyCommand('misspelt-hello'),
    /"retruns" is not a key of the hello. The nearest is "returns"[\s\S]*The nearest is "wclrtoeol"/,
  ],
  [toyCommand('always-crashes'), /WRONG {2}cells\n.*SIGSEGV/],
])('names the fault and the remedy: %#', async (adapter, message) => {
  const { status, stdout } = await cli(['doctor', ...adapter]);
  expect([status, stdout]).toEqual([1, expect.stringMatching(message)]);
});

it('--trace shows the messages in both directions', async () => {
  const { stderr } = await cli(['doctor', '--trace', ...toyCommand('none')]);
  expect(stderr).toMatch(/^< \{"protocol":1/m);
  expect(stderr).toMatch(/^> \{"id":1,"calls":\[\["put"/m);
});
