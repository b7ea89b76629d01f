import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, afterEach, expect, test } from 'vitest';
import { CLAUSE_IDS, CLAUSES } from '../oracle/clauses/clauses.js';
import { cProgram } from '../reports/c-program.js';
import { groupedClauses } from '../reports/html/clause-groups.js';
import { htmlReport } from '../reports/html/page.js';
import { visible } from '../reports/plain-text.js';
import { resultFileSchema } from '../runner/results/schema.js';
import { requires } from './support/requires.js';
import {
  AWKWARD,
  failing,
  MINIMAL,
  passing,
  RAW_CONTROL,
  runOf,
  runSaying,
  setUpError,
  skipping,
} from './support/result-files.js';
import { scratchFile } from './support/scratch.js';

requires('chromium');

const GOOD = runOf(
  [
    passing('eol/mid'),
    passing('erase/all', ['erase-blanks'], { routines: ['erase'], title: 'zebra' }),
    skipping('pad/one', ['shared-cells']),
  ],
  { adapter: { name: 'good', version: '2.0', args: [] }, dialect: { 'erase-cursor': 'home', 'sync-lines': 'all' } },
);
const BAD = runOf(
  [
    failing('eol/mid'),
    failing('wrap/last', 'after-wrap', { verdict: 'expected', reason: 'Reported upstream.' }),
    setUpError('erase/all', ['erase-blanks']),
  ].map((result) => (result.id === 'erase/all' ? { ...result, routines: ['erase'] } : result)),
  { dialect: { 'erase-cursor': 'stays' } },
);
const ROWS = groupedClauses(CLAUSE_IDS.filter((id) => CLAUSES[id].suite !== 'blanks')).flatMap(({ ids }) => ids);
const PHONE = { viewport: { width: 360, height: 740 } };

let browser: Browser | undefined;
/** Script errors, what the page's own policy refused, and requests for anything but the page. */
const troubles = [];

async function open(files, hash = '', options = {}) {
  const executablePath = execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim();
  browser ??= await chromium.launch({ executablePath });
  const url = pathToFileURL(scratchFile('report.html', htmlReport(files))).href;
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 }, offline: true, ...options });
  page.on('pageerror', (error) => troubles.push(error));
  page.on('console', (message) => troubles.push(message.text()));
  page.on('request', (request) => request.url().startsWith(url) || troubles.push(request.url()));
  await page.goto(`${url}#${hash}`);
  return page;
}

afterEach(async () => {
  for (const context of browser?.contexts() ?? []) await context.close();
  expect(troubles.splice(0)).toEqual([]);
});
afterAll(() => browser?.close());

const eventually = (read) => expect.poll(read, { timeout: 30_000 });
const textsOf = (page, selector) => page.locator(selector).allTextContents();
const rowsOf = (page) => textsOf(page, 'tbody th code');
const cell = (page, name) => page.getByRole('link', { name });
const focused = (page) => page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.id);
const styleOf = (locator) =>
  locator.evaluate((element) => {
    const { color, backgroundColor, fontWeight } = getComputedStyle(element);
    return [color, backgroundColor, fontWeight];
  });

test('the matrix has each library with its version, and a word in every cell', async () => {
  const page = await open([GOOD, BAD]);
  expect(await textsOf(page, 'thead th')).toEqual(['Clause', 'good 2.0', 'toy 1.2']);
  expect(await rowsOf(page)).toEqual([...ROWS, '(no clause)']);
  const words = (id) => textsOf(page, `tr:has(code:text-is("${id}")) .word`);
  expect(
    await Promise.all(['clrtoeol-blanks', 'erase-blanks', 'after-wrap', 'shared-cells', '(no clause)'].map(words)),
  ).toEqual([
    ['passes', 'fails'],
    ['passes', 'blocked'],
    ['not tested', 'known'],
    ['not tested', 'not tested'],
    ['none', 'fails'],
  ]);
});

test('the page opens with the problems, and each leads to its example and its results', async () => {
  const page = await open([GOOD, BAD]);
  expect(await textsOf(page, '.headline b')).toEqual(['No problems found', '✕3 problems (2 new, 1 known)']);
  await cell(page, 'wclrtoeol/clrtoeol-blanks').click();
  await eventually(() => page.locator('.grid').count()).toBe(3);
  expect(page.url()).toMatch(/#problem=wclrtoeol\/clrtoeol-blanks&run=2$/);
  expect(await textsOf(page, '#panel .links a')).toEqual(['eol/mid']);
});

test('the column of a run that ended early says so', async () => {
  const page = await open([{ ...GOOD, endedEarly: 'It was interrupted.' }]);
  expect(await textsOf(page, 'thead .alerts')).toEqual(['ended early']);
});

test('the dialect table tells a forbidden value from an allowed one and an unseen one', async () => {
  const page = await open([GOOD, BAD]);
  await cell(page, 'Choices').click();
  await eventually(() => cell(page, 'erase-cursor in toy 1.2: stays, not allowed').count()).toBe(1);
  expect(await cell(page, 'sync-lines in good 2.0: all, differs, and is allowed').count()).toBe(1);
  expect(await cell(page, 'sync-lines in toy 1.2: not seen').count()).toBe(1);
});

test('a cell opens its failure: grids in colour, marks, clause and calls', async () => {
  const page = await open([GOOD, BAD]);
  expect(await page.locator('.grid').count()).toBe(0);
  await cell(page, 'clrtoeol-blanks in toy').click();
  await eventually(() => textsOf(page, '.grid .cell')).toEqual(['a', 'b', 'a', '.', 'a', 'b']);
  expect(await styleOf(page.locator('figure.expected .differs.cursor'))).toEqual([
    'rgb(205, 0, 205)',
    'rgb(60, 60, 245)',
    '700',
  ]);
  expect(await styleOf(page.locator('figure.before .cell').first())).toEqual([
    'rgb(205, 0, 0)',
    'rgb(0, 205, 0)',
    '400',
  ]);
  expect(await textsOf(page, '.grid .differs')).toEqual(['.', 'b']);
  expect(await page.textContent('#panel')).toContain('clrtoeol blanks the cell under the cursor');
  expect(await page.textContent('.blamed')).toContain('wclrtoeol(win)');
});

test.each([true, false])('the button copies the whole C program (clipboard API: %s)', async (modern) => {
  const page = await open([BAD], 'case=eol/mid', { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.evaluate(async (keep) => {
    await navigator.clipboard.writeText('nothing yet');
    if (!keep) navigator.clipboard.writeText = undefined;
  }, modern);
  await page.getByRole('button', { name: 'Copy C program' }).click();
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(cProgram(BAD.results[0].findings[0], BAD));
});

test('the filters narrow the rows, and last over a reload', async () => {
  const page = await open([GOOD, BAD]);
  await page.fill('#text', 'ZEBRA');
  expect(await rowsOf(page)).toEqual(['erase-blanks']);
  await page.fill('#text', '');
  await page.selectOption('#routine', 'erase');
  expect(await rowsOf(page)).toEqual(['erase-blanks', '(no clause)']);
  await page.selectOption('#verdict', 'fail');
  expect(await rowsOf(page)).toEqual(['(no clause)']);
  await page.selectOption('#routine', 'clear');
  expect(await page.textContent('#table')).toBe('Nothing matches the filters.');
  await page.selectOption('#routine', 'wclrtoeol');
  await page.reload();
  expect(await rowsOf(page)).toEqual(['clrtoeol-blanks']);
  await cell(page, 'Results').click();
  await eventually(() => rowsOf(page)).toEqual(['eol/mid']);
  await cell(page, 'Clear filters').click();
  await eventually(() => rowsOf(page)).toEqual(['eol/mid', 'erase/all', 'wrap/last', 'pad/one']);
});

test('a case has a link, which shows it in every run', async () => {
  const page = await open([GOOD, BAD], 'clause=clrtoeol-blanks&run=2');
  await cell(page, 'Link to this case').click();
  expect(page.url()).toMatch(/#case=eol\/mid&run=2$/);
  await page.reload();
  expect(await textsOf(page, '.result-head')).toEqual(['✕failstoy 1.2', '✓passesgood 2.0']);
  expect(await page.locator('.grid').count()).toBe(3);
  expect(await (await open([BAD], 'case=wrap/last')).textContent('#panel')).toContain('Reported upstream.');
  expect(await (await open([BAD], 'case=nothing&view=constructor&run=9')).textContent('#panel')).toContain(
    'No run in this report',
  );
});

test.each([
  ['a desktop', {}],
  ['a phone', PHONE],
])('the keyboard alone opens and closes a cell on %s', async (_, options) => {
  const page = await open([GOOD, BAD], '', options);
  await page.keyboard.press('/');
  expect(await focused(page)).toBe('Filter by text');
  for (const key of [
    'Tab',
    'Tab',
    'Tab',
    ...Array(ROWS.indexOf('clrtoeol-blanks')).fill('ArrowDown'),
    'ArrowRight',
    'ArrowRight',
  ])
    await page.keyboard.press(key);
  expect(await focused(page)).toBe('clrtoeol-blanks in toy 1.2: fails, 1 problem');
  await page.keyboard.press('Enter');
  await eventually(() => focused(page)).toBe('panel-title');
  await page.keyboard.press('Escape');
  expect([await page.isVisible('#panel'), await focused(page)]).toEqual([
    false,
    'clrtoeol-blanks in toy 1.2: fails, 1 problem',
  ]);
  expect(await page.locator('#table [tabindex="0"]').count()).toBe(1);
});

test("the theme is the system's until the reader switches it", async () => {
  const page = await open([GOOD], '', { colorScheme: 'dark' });
  const paper = async () => (await styleOf(page.locator('html')))[1];
  expect(await paper()).toBe('rgb(15, 18, 22)');
  await page.click('#theme');
  expect(await paper()).toBe('rgb(246, 247, 249)');
});

test('ten large runs fit a phone, and the results are drawn a part at a time', async () => {
  const large = runOf(Array.from({ length: 400 }, (_, i) => failing(`a/${'long'.repeat(20)}${i}`)));
  const page = await open(Array(10).fill(large), 'view=results', PHONE);
  const overflow = (selector) => page.$eval(selector, (element) => element.scrollWidth - element.clientWidth);
  expect([await overflow('html'), await page.locator('tbody tr').count()]).toEqual([0, 150]);
  await page.click('#more button');
  expect(await page.locator('tbody tr').count()).toBe(400);
  await page.locator('td a').first().click();
  await eventually(() => page.locator('.grid').count()).toBe(3);
  expect(await overflow('#panel')).toBe(0);
});

test('a file with only the required keys shows its failure, and no clause passes', async () => {
  const page = await open([{ ...resultFileSchema.parse(MINIMAL), problems: [] }], 'clause=(no clause)');
  expect(await textsOf(page, 'td .word')).toEqual([...ROWS.map(() => 'not tested'), 'fails']);
  expect(await page.textContent('#panel')).toMatch(/own\/fail.*no details/);
  expect(await page.innerText('body')).not.toContain('undefined');
});

test('without scripts the page still gives each verdict', async () => {
  const page = await open([BAD], '', { javaScriptEnabled: false });
  expect(await page.innerText('body')).toContain('Does not conform to the ncurses profile');
});

test('awkward text stays text', async () => {
  const awkward = Object.values(AWKWARD).join();
  const said = visible(awkward);
  const page = await open([runSaying(awkward)], 'view=results');
  expect(await rowsOf(page)).toContain(`f${said}`);
  await page.locator('td a').first().press('Enter');
  await page.getByText('Standalone C program').press('Enter');
  await page.locator('.program pre').waitFor();
  expect(await page.textContent('.message')).toBe(said);
  expect(await page.title()).toContain(said);
  for (const place of [
    'view=dialects&run=1',
    `${new URLSearchParams({ problem: `${said}/${said}` })}`,
    `${new URLSearchParams({ clause: said })}`,
  ]) {
    await page.evaluate(
      (hash) =>
        new Promise((done) => {
          addEventListener('hashchange', () => done(0), { once: true });
          location.hash = hash;
        }),
      place,
    );
    expect(await page.textContent('#panel')).toContain(said);
    expect(await page.textContent('body')).not.toMatch(RAW_CONTROL);
  }
  expect(await page.evaluate(() => [document.scripts.length, document.images.length, window.ran])).toEqual([
    2,
    0,
    undefined,
  ]);
});
