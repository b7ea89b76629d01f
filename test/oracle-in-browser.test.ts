import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { expect, it } from 'vitest';
import { ROOT } from './support/command.js';
import { requires } from './support/requires.js';

requires('chromium');

const PAGE = `<script type="importmap">{"imports":{"get-east-asian-width":"/node_modules/get-east-asian-width/index.js"}}</script>
<script type="module">
  import { cellsOf, initialState, step } from '/dist/oracle/index.js';
  const calls = [['put', 'stdscr', 0, 0, 'a漢b', 0, 0], ['wmove', 'stdscr', 0, 1], ['clrtoeol']];
  const state = calls.reduce((now, call) => step(now, call).state, initialState(1, 4));
  document.title = cellsOf(state, 'stdscr')[0].map(({ text }) => text).join('|') + '|';
</script>`;

it('the oracle runs in a browser, as it is built', async () => {
  const browser = await chromium.launch({
    executablePath: execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
    args: ['--disable-background-networking'],
  });
  try {
    const page = await browser.newPage();
    // Every request is answered from the checkout: there is no server.
    await page.route('**/*', (route) => {
      const { pathname } = new URL(route.request().url());
      return route.fulfill(
        pathname === '/' ? { contentType: 'text/html; charset=utf-8', body: PAGE } : { path: join(ROOT, pathname) },
      );
    });
    await page.goto('http://localhost/');
    expect(await page.title()).toBe('a| | | |');
  } finally {
    await browser.close();
  }
});
