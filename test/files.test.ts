import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadCases } from '../cases/loader/load.js';
import { readBaseline } from '../runner/results/baseline/file.js';
import { readResults } from '../runner/results/file.js';
import { cli, ROOT } from './support/command.js';
import { caseFile, EXAMPLE, plainCase, toyModule } from './support/samples.js';
import { scratchFile } from './support/scratch.js';

const released = (name) => readFileSync(join(ROOT, 'test/released', name), 'utf8');
const READERS = {
  cases: [(path) => loadCases([path]).map((one) => ({ ...one, source: '' })), released('cases-1.json')],
  baseline: [(path) => ({ ...readBaseline(path), $schema: '' }), released('baseline-1.json')],
  results: [readResults, released('results-1.json')],
};
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe.each(Object.keys(READERS))('%s', (kind) => {
  const [read, clean] = READERS[kind];

  it.each([
    ['a byte-order mark', (text) => `\ufeff${text}`],
    ['UTF-16LE', (text) => utf16(`\ufeff${text}`)],
    ['UTF-16BE', (text) => utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 with no mark', utf16],
    ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
    ['comments', (text) => `// first\n${text.replace('{', '{ /* inside */')}// last`],
    ['trailing commas', (text) => text.replace(/\]\s*\}\s*$/, ',],}')],
    ['a $schema key', (text) => text.replace('{', '{ "$schema": "x.json",')],
  ])('with %s read as the clean file does', (_, save) => {
    expect(read(scratchFile('dossier été/my file.json', save(clean)))).toEqual(read(scratchFile('clean.json', clean)));
  });

  it.each([
    [
      'a newer format',
      (text) => text.replace('"format": 1', '"format": 4'),
      /a\.json:\d+:\d+: format 4 is newer .* Upgrade/,
    ],
    [
      'a key given twice',
      (text) => text.replace('"format": 1', '"format": 1,\n"format": 1'),
      /a\.json:\d+:1: the key "format" is given twice/,
    ],
    ['half a file', (text) => text.slice(0, text.length >> 1), /a\.json:\d+:\d+: this is not JSON/],
    ['no text', () => '', /a\.json:1:1: the file is empty/],
    ['Latin-1', () => Buffer.from('{\n"é": 1}', 'latin1'), /a\.json:2: this is not valid UTF-8/],
    ['deep nesting', () => '['.repeat(100_000), /nested over the limit of 32/],
    ['too many bytes', () => Buffer.alloc(64 * 2 ** 20 + 1, ' '), /over the limit of 64 MiB/],
    ['a list', () => '[]', /a\.json:1:1: .*expected object/],
  ])('with %s are refused', (_, save, message) => {
    expect(() => read(scratchFile('a.json', save(clean)))).toThrow(message);
  });
});

describe('a mistake in a case is named with its remedy', () => {
  const win = (change) => ({ ...EXAMPLE, before: { win: { ...EXAMPLE.before.win, ...change } } });

  it.each([
    [win({ rows: ['abcd', 'efg', 'ijkl'] }), /this row has 3 columns and the first has 4/],
    [win({ cursor: [3, 0] }), /the cursor \[3, 0\] is outside/],
    [win({ curser: [0, 0] }), /"curser" is not a key here. The nearest is "cursor"/],
    [win({ rows: ['ab\tc', 'efgh', 'ijkl'] }), /U\+0009 cannot stand here/],
    [win({ background: { char: '漢' } }), /one single-width character/],
    [win({ rendition: 'q' }), /the style "q" is not in "styles"/],
    [win({ rows: undefined, size: [3, 1001] }), /the limit is 1000/],
    [win({ rows: ['a'.repeat(1001)] }), /over the limit of 1000 columns/],
    [win({ parent: 'wn' }), /"parent" must name another window/],
    [{ ...EXAMPLE, styles: { r: { attrs: ['revers'] } } }, /The nearest is "reverse"/],
    [{ ...EXAMPLE, calls: [['wclrtoeoll', 'win']] }, /is not a call. The nearest is "wclrtoeol"/],
    [{ ...EXAMPLE, calls: [['wclrtoeol', 'wn']] }, /no window "wn" in "before". The nearest is "win"/],
    [{ ...EXAMPLE, calls: [['wclrtoeol']] }, /Write it as \["wclrtoeol", window or null\]/],
    [{ ...EXAMPLE, calls: [['clrtoeol']] }, /Add "stdscr" to "before"/],
    [{ ...EXAMPLE, calls: [['wmove', 'win', 9, 9], ...EXAMPLE.calls] }, /wmove cannot be made: 9,9 is outside win/],
    [{ ...EXAMPLE, returns: ['OK', 'OK'] }, /one for each routine under test/],
    [{ ...EXAMPLE, clauses: ['returns-okay'] }, /The nearest is "returns-ok"/],
    [{ ...EXAMPLE, after: { win: { rows: ['abcd'] } } }, /They must be 3 by 4/],
    [{ ...EXAMPLE, after: undefined, returns: undefined }, /expects nothing/],
    [{ ...EXAMPLE, id: 'sweep/windows' }, /are taken/],
  ])('%#', (one, message) => {
    expect(() => loadCases([caseFile(one)])).toThrow(message);
  });

  it('all at once, each with its file and line, and status 2', async () => {
    const text = `{ "format": 1, "cases": [
      { "id": "a", "titel": "",
        "before": { "win": { "rows": ["ab", "c"] } },
        "calls": [["wrease", "win"]], "returns": ["OK"] },
      { "id": "a", "before": { "win": { "rows": ["ab"], "cursor": [0, 2] } },
        "calls": [["werase", "win"]], "returns": ["OK"] }] }`;
    const path = scratchFile('many.json', text);
    const { status, stderr } = await cli(['run', path, ...toyModule()]);
    expect(status).toBe(2);
    expect(
      stderr
        .trim()
        .split('\n')
        .map((line) => line.replace(`${path}:`, '').replace(/:\d+: (\S+ \S+).*/, ' $1')),
    ).toEqual(['2 "titel" is', '3 this row', '4 "wrease" is', '5 the id', '5 the cursor']);
  });
});

it('a folder stands for the case files below it, each read once', () => {
  const path = scratchFile('deep/er/a.json', { format: 1, cases: [plainCase('one')] });
  expect(loadCases([dirname(dirname(path)), path]).map(({ id }) => id)).toEqual(['one']);
});

it('a subwindow may be given before its parent, but not be its own ancestor', () => {
  const one = plainCase('one');
  const sub = { parent: 'win', size: [1, 1] };
  const calls = (before) => loadCases([caseFile({ ...one, before })])[0].scenario.calls;
  expect(calls({ sub, ...one.before })).toEqual(calls({ ...one.before, sub }));
  expect(() => calls({ sub, win: { parent: 'sub', size: [1, 4] } })).toThrow(/"parent" must name another window/);
});

it('a window may have the name of anything in JavaScript', () => {
  const named = JSON.parse(JSON.stringify(plainCase('one')).replaceAll('"win"', '"constructor"'));
  expect(loadCases([caseFile(named)])[0].stated.windows.has('constructor')).toBe(true);
});
