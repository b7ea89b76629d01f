import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readBaseline } from '../runner/results/baseline/file.js';
import { formatBaseline } from '../runner/results/baseline/format.js';
import { packRecord, unpackRecord } from '../runner/results/record.js';
import { cli } from './support/command.js';
import { fuzzHere, runHere } from './support/in-process.js';
import { quirky, ran as ranOn } from './support/quirky.js';
import { caseFile, plainCase, toy, toyModule, toyProgram } from './support/samples.js';
import { scratch, scratchFile } from './support/scratch.js';

const wrong = (id, after = 'abc ') => plainCase(id, 'abcd', after);

/** A case file and a baseline written from it. */
async function recorded(...cases) {
  const [file, path] = [caseFile(...cases), join(scratch(), 'known.json')];
  const run = ({ adapter = toy(), ...options } = {}) => runHere(adapter, { files: [file], baseline: path, ...options });
  const update = (options) => run({ ...options, updateBaseline: true });
  return {
    first: await update(),
    run,
    update,
    file,
    path,
    text: () => readFileSync(path, 'utf8'),
    ids: () => readBaseline(path).problems.map(({ id }) => id),
    rewrite: (...others) => writeFileSync(file, JSON.stringify({ format: 1, cases: others })),
  };
}

it('an update writes the problems in order, and their results are then expected', async () => {
  const known = await recorded(wrong('b'), plainCase('ok'), wrong('a'));
  expect([known.first.status, known.ids()]).toEqual([0, ['case/a', 'case/b']]);
  const again = await known.run();
  expect([again.status, again.ids('expected')]).toEqual([0, ['a', 'b']]);
});

it('an update keeps reasons, comments and $schema, and changes nothing else', async () => {
  const known = await recorded(wrong('a'), wrong('b'));
  const edited = known
    .text()
    .replace(/Not explained yet[^"]*/, 'Mine')
    .replace('{\n', '// about the file\n{\n  "$schema": "x.json",\n')
    .replace('    {\n      "id": "case/b"', '    /* about b */\n$&');
  expect(edited).toContain('about b');
  writeFileSync(known.path, edited);
  expect((await known.update()).result('a').reason).toBe('Mine');
  expect(known.text()).toBe(edited);
});

describe('the run fails', () => {
  it.each([
    [
      'for an entry that passes now',
      [plainCase('a'), plainCase('ok')],
      /^Mended since the baseline was written.*\n {2}case\/a$/m,
    ],
    ['for an entry that names nothing', [plainCase('ok')], /STALE case\/a: No case or check has the id of its example/],
    [
      'for an entry that fails in another way',
      [wrong('a', 'a   '), plainCase('ok')],
      /STALE case\/a: It fails in a different way/,
    ],
    ['for a new problem', [wrong('a'), wrong('ok')], /^2 problems \(1 new, 1 known\).*\n\n1\. case\/ok$/m],
  ])('%s', async (_, cases, message) => {
    const known = await recorded(wrong('a'), plainCase('ok'));
    known.rewrite(...cases);
    const { status, stdout } = await known.run();
    expect([status, stdout]).toEqual([1, expect.stringMatching(message)]);
  });

  it('for something that was compared and is skipped now', async () => {
    const erasing = { ...plainCase('erasing', 'abcd', '    '), calls: [['werase', 'win']] };
    const known = await recorded(plainCase('ok'), erasing);
    const ran = await known.run({ adapter: toy('only=newwin,wclrtoeol') });
    expect([ran.status, ran.file.stale]).toEqual([
      1,
      expect.arrayContaining([{ id: 'erasing', why: 'It was compared, and is skipped now for lack of werase.' }]),
    ]);
  });

  it.each([
    { format: 1, failures: [{ id: 'wclrtoeol/mid-lin', reason: '' }] },
    { format: 2, problems: [{ id: 'wclrtoeol/clrtoeol-blanks', example: 'wclrtoeol/mid-lin' }] },
  ])('for a misspelt bundled id in format $format, even under a filter', async (content) => {
    const ran = await runHere(toy(), { filter: ['clrtoeol/*'], baseline: scratchFile('known.json', content) });
    expect([ran.status, ran.file.stale]).toEqual([
      1,
      [expect.objectContaining({ why: expect.stringMatching(/^No case/) })],
    ]);
  });
});

describe('no entry is lost', () => {
  const ALL = ['case/a', 'case/b', 'case/c'];

  it.each([{ filter: ['a'] }, { shard: { index: 2, of: 2 } }])('by an update with %j', async (part) => {
    const known = await recorded(wrong('a'), wrong('b'), wrong('c'));
    expect((await known.update(part)).status).toBe(0);
    expect(known.ids()).toEqual(ALL);
    expect((await known.run()).status).toBe(0);
  });

  it('by shards that update at the same time', async () => {
    const known = await recorded(plainCase('a'), plainCase('b'), plainCase('c'));
    known.rewrite(wrong('a'), wrong('b'), wrong('c'));
    const update = ['run', known.file, '--baseline', known.path, '--update-baseline', ...toyModule()];
    await Promise.all([1, 2, 3].map((index) => cli([...update, '--shard', `${index}/3`])));
    expect(known.ids()).toEqual(ALL);
  });

  it('by an update whose adapter always crashes, or does not start', async () => {
    const known = await recorded(wrong('a'), ...Array.from({ length: 20 }, (_, i) => plainCase(`ok/${i}`)));
    const before = known.text();
    expect((await known.update({ adapter: toyProgram('always-crashes') })).status).not.toBe(0);
    await expect(known.update({ adapter: toyProgram('newer-protocol') })).rejects.toThrow(/protocol 2/);
    expect(known.text()).toBe(before);
  });

  it('by an update in which a broken set-up call blocks its example', async () => {
    const known = await recorded(wrong('a'));
    await known.update({ adapter: toy('defect=does-nothing') });
    expect(known.ids()).toContain('case/a');
  });

  it('by an update from other case files, or from the fuzzer', async () => {
    const known = await recorded(wrong('a'));
    expect((await known.update({ files: [caseFile(wrong('other'))] })).status).toBe(0);
    expect((await fuzzHere(toy(), { runs: 50, baseline: known.path, updateBaseline: true })).status).toBe(0);
    expect(known.ids()).toEqual(['case/a', 'case/other']);
  });
});

it('a baseline that run wrote excuses the same fault in the fuzzer, and no other', async () => {
  const baseline = join(scratch(), 'known.json');
  const faulty = toy('defect=returns-nothing');
  await runHere(faulty, { sweep: false, baseline, updateBaseline: true });
  const same = await fuzzHere(faulty, { runs: 500, baseline });
  expect([same.status, same.ids('expected')]).toEqual([0, ['fuzz/wclrtoeol/returns-ok']]);
  expect((await fuzzHere(toy('defect=swaps-cursor'), { runs: 500, baseline })).status).toBe(1);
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

it('an entry whose scenarios a later release puts down to another problem is a warning, and no mending', async () => {
  const path = join(scratch(), 'known.json');
  const options = { filter: ['werase/*'], baseline: path };
  const port = quirky('werase-spares-last-line');
  await ranOn(port, { ...options, updateBaseline: true });
  const baseline = readBaseline(path);
  const [entry] = baseline.problems;
  const older = { ...entry, id: 'werase/cursor-home', signs: ['erase cursor'] };
  const record = unpackRecord(baseline.records.get(entry.example));
  for (const mark of record.marks.values()) mark[0][0] = older.id;
  const records = new Map(baseline.records).set(entry.example, packRecord(record));
  writeFileSync(path, formatBaseline({ ...baseline, problems: [entry, older], records }, new Map()));
  const { status, file } = await ranOn(port, options);
  expect([status, file.warnings]).toEqual([0, [expect.stringContaining('werase/cursor-home no longer shows')]]);
});
