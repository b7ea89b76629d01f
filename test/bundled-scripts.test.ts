import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { judged, ROOT } from './support/command.js';
import { requires } from './support/requires.js';

describe.each([
  { name: 'python', needs: 'python3', returns: 'skip' },
  { name: 'perl', needs: 'libcurses-perl', returns: 'pass' },
])('--adapter $name', ({ name, needs, returns }) => {
  requires(needs);
  const path = join(ROOT, 'adapters/baselines', `${name}.json`);
  const known = ['--adapter', name, '--baseline', path];

  test('run finds what the baseline explains, and nothing else', async () => {
    const { status, ids, result, file } = await judged(['run', ...known]);
    const { failures } = JSON.parse(readFileSync(path, 'utf8'));
    expect(ids('fail', 'error')).toEqual([]);
    expect(file.stale).toEqual([]);
    expect(ids('expected').sort()).toEqual(failures.map(({ id }) => id).sort());
    for (const { reason } of failures) expect(reason).not.toMatch(/^(Not explained|$)/);
    expect(result('sweep/terminal').verdict).toBe('pass');
    expect(result('dialect/immedok-return').verdict).toBe(returns);
    expect(status).toBe(0);
  });

  test('the same baseline serves the fuzzer', async () => {
    const { status, ids, file } = await judged(['fuzz', '--seed', '1', '--runs', '2000', ...known]);
    expect(ids('fail', 'error')).toEqual([]);
    expect(file.summary.scenarios).toBeGreaterThanOrEqual(2000);
    expect(status).toBe(0);
  });

  test("without the baseline, ncurses's wrap bug is named", async () => {
    const { status, stdout, findings } = await judged(['run', '--filter', 'wrap/**', '--adapter', name]);
    expect(new Set(findings().map(({ choice }) => choice))).toEqual(new Set(['wrapped-clrtoeol']));
    expect(stdout).toContain('FAIL wrap/onto-last-line');
    expect(stdout).toContain('Clause after-wrap');
    expect(status).toBe(1);
  });
});
