import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../support/command.js';
import { fuzzHere, runHere } from '../support/in-process.js';

describe.each(['6x9', '2x16'])('a right port with a fixed screen of %s', (size) => {
  const adapter = { module: `${join(ROOT, 'test/adapters/fixed-screen.mjs')}?size=${size}` };

  it('passes what fits on it', async () => {
    const { status, ids, problemIds } = await runHere(adapter);
    expect([status, problemIds()]).toEqual([0, []]);
    expect(ids('pass')).toContain('sweep/stdscr');
  });

  it('is fuzzed', async () => {
    const { status, file } = await fuzzHere(adapter, { runs: 300 });
    expect([status, file.fuzz.runs]).toEqual([0, 300]);
  });
});
