import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { cli, judged } from './support/command.js';
import { caseFile, plainCase, toyCommand, toyModule } from './support/samples.js';
import { scratch, scratchFile } from './support/scratch.js';

const wrong = (id, after = 'abc ') => plainCase(id, 'abcd', after);

/** A case file and a baseline written from it. */
async function recorded(...cases) {
  const [file, path] = [caseFile(...cases), join(scratch(), 'known.json')];
  const run = (...args) =>
    judged([
      'run',
      file,
      '--baseline',
      path,
      ...(args.some((arg) => arg === '--adapter' || arg === '--') ? args : [...args, ...toyModule()]),
    ]);
  const first = await run('--update-baseline');
  return {
    first,
    run,
    path,
    text: () => readFileSync(path, 'utf8'),
    ids: () => JSON.parse(readFileSync(path, 'utf8')).failures.map(({ id }) => id),
    rewrite: (...others) => writeFileSync(file, JSON.stringify({ format: 1, cases: others })),
  };
}

it('an update writes the failures in order, and they are then expected', async () => {
  const known = await recorded(wrong('b'), plainCase('ok'), wrong('a'));
  expect([known.first.status, known.ids()]).toEqual([0, ['a', 'b']]);
  const again = await known.run();
  expect([again.status, again.ids('expected')]).toEqual([0, ['a', 'b']]);
});

it('an update keeps reasons, comments and $schema, and changes nothing else', async () => {
  const known = await recorded(wrong('a'), wrong('b'));
  const edited = known
    .text()
    .replace(/Not explained yet[^"]*/, 'Mine')
    .replace('{\n', '// about the file\n{\n  "$schema": "x.json",\n')
    .replace('    {\n      "id": "b"', '    /* about b */\n$&');
  writeFileSync(known.path, edited);
  expect((await known.run('--update-baseline')).result('a').reason).toBe('Mine');
  expect(known.text()).toBe(edited);
});

describe('the run fails', () => {
  it.each([
    ['for an entry that passes now', [plainCase('a'), plainCase('ok')], /STALE a: It passes now/],
    ['for an entry that names nothing', [plainCase('ok')], /STALE a: No case or check has this id/],
    [
      'for an entry that fails in another way',
      [wrong('a', 'a   '), plainCase('ok')],
      /STALE a: It fails in a different way/,
    ],
    ['for a new failure', [wrong('a'), wrong('ok')], /FAIL ok/],
  ])('%s', async (_, cases, message) => {
    const known = await recorded(wrong('a'), plainCase('ok'));
    known.rewrite(...cases);
    expect(await known.run()).toMatchObject({ status: 1, stdout: expect.stringMatching(message) });
  });

  it('for something that was compared and is skipped now', async () => {
    const erasing = { ...plainCase('erasing', 'abcd', '    '), calls: [['werase', 'win']] };
    const known = await recorded(plainCase('ok'), erasing);
    const ran = await known.run(...toyModule('only=newwin,wclrtoeol'));
    expect([ran.status, ran.stdout]).toEqual([
      1,
      expect.stringContaining('STALE erasing: It was compared, and is skipped now'),
    ]);
  });

  it('for a misspelt bundled id, even under a filter', async () => {
    const path = scratchFile('known.json', { format: 1, failures: [{ id: 'wclrtoeol/mid-lin', reason: '' }] });
    expect((await cli(['run', '--filter', 'clrtoeol/*', '--baseline', path, ...toyModule()])).status).toBe(1);
  });
});

describe('no entry is lost', () => {
  it.each([[['--filter', 'a']], [['--shard', '2/2']]])('by an update with %j', async (args) => {
    const known = await recorded(wrong('a'), wrong('b'), wrong('c'));
    expect((await known.run('--update-baseline', ...args)).status).toBe(0);
    expect(known.ids()).toEqual(['a', 'b', 'c']);
  });

  it('by shards that update at the same time', async () => {
    const known = await recorded(plainCase('a'), plainCase('b'), plainCase('c'));
    known.rewrite(wrong('a'), wrong('b'), wrong('c'));
    await Promise.all([1, 2, 3].map((index) => known.run('--update-baseline', '--shard', `${index}/3`)));
    expect(known.ids()).toEqual(['a', 'b', 'c']);
  });

  it.each(['always-crashes', 'newer-protocol'])('by an update whose adapter %s', async (defect) => {
    const known = await recorded(wrong('a'), ...Array.from({ length: 20 }, (_, i) => plainCase(`ok/${i}`)));
    const before = known.text();
    expect((await known.run('--update-baseline', ...toyCommand(defect))).status).not.toBe(0);
    expect(known.text()).toBe(before);
  });

  it('by an update from other case files, or from the fuzzer', async () => {
    const known = await recorded(wrong('a'));
    const update = ['--baseline', known.path, '--update-baseline', ...toyModule()];
    expect((await cli(['run', caseFile(wrong('other')), ...update])).status).toBe(0);
    expect((await cli(['fuzz', '--runs', '50', ...update])).status).toBe(0);
    expect(known.ids()).toEqual(['a', 'other']);
  });
});

it('a baseline that run wrote excuses the same fault in the fuzzer, and no other', async () => {
  const baseline = ['--baseline', join(scratch(), 'known.json')];
  const faulty = toyModule('defect=returns-nothing');
  const fuzz = (adapter) => judged(['fuzz', '--seed', '1', '--runs', '500', ...baseline, ...adapter]);
  await cli(['run', '--no-sweep', ...baseline, '--update-baseline', ...faulty]);
  const same = await fuzz(faulty);
  expect([same.status, same.ids('expected')]).toEqual([0, ['fuzz/wclrtoeol/returns-ok']]);
  expect((await fuzz(toyModule('defect=swaps-cursor'))).status).toBe(1);
});

it.each([
  [['--baseline', 'no-such-file.json'], /no such baseline. Add --update-baseline/],
  [['--update-baseline'], /Add --baseline FILE/],
])('%j is refused', async (args, message) => {
  expect(await cli(['run', ...args, ...toyModule()])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
