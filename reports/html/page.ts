import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { packageFile, VERSION } from '../../cases/loader/package-file.js';
import type { ResultFile } from '../../runner/results/schema.js';
import { escapeMarkup, inertJson } from '../markup.js';
import { pageData } from './page-data.js';

const STYLES = ['page.css', 'problems.css', 'tables.css', 'panel.css', 'grids.css'];
/** Each after those that it imports. */
const SCRIPTS = [
  'data.js',
  'elements.js',
  'place.js',
  'filters.js',
  'grids.js',
  'finding.js',
  'problems.js',
  'panel.js',
  'tables.js',
  'keys.js',
  'main.js',
];

/** One page that needs no other file and no network: each run's problems, then the runs side by side, by clause, dialect and result. */
export function htmlReport(files: readonly ResultFile[]): string {
  const data = pageData(files);
  const style = STYLES.map(asset).join('\n');
  // The modules are joined into one, where they see each other's names without imports.
  const script = SCRIPTS.map((name) => asset(name).replace(/^import [^;]+;\n/gm, '')).join('\n');
  const subject = data.runs.length === 1 ? data.runs[0]?.name : `${data.runs.length} runs side by side`;
  const summary = data.runs
    .map(({ name, headline, problems, verdict, facts }) =>
      [`${headline}: ${name}`, ...problems.map(({ id, title }) => `${id}: ${title}`), facts[0], verdict].join('\n  '),
    )
    .join('\n\n');
  const slots: Readonly<Record<string, string>> = {
    policy: `default-src 'none'; style-src '${hashOf(style)}'; script-src '${hashOf(script)}'; img-src data:; base-uri 'none'`,
    title: escapeMarkup(`curses-conformance: ${subject}`),
    others: files.every(({ selection }) => selection.suite === 'clear')
      ? 'their <code>w</code> forms'
      : 'the other routines that make blanks',
    version: escapeMarkup(VERSION),
    summary: escapeMarkup(summary),
    style: `<style>${style}</style>`,
    data: `<script id="data" type="application/json">${inertJson(JSON.stringify(data)).replaceAll('<', '\\u003c')}</script>`,
    script: `<script type="module">${script}</script>`,
  };
  return asset('page.html').replace(/<!-- (\w+) -->|\{(\w+)\}/g, (whole, block, word) => slots[block ?? word] ?? whole);
}

/** A browser hashes the text with its line ends normalised. */
function asset(name: string): string {
  return readFileSync(packageFile('reports/assets/html', name), 'utf8').replaceAll('\r\n', '\n');
}

function hashOf(text: string): string {
  return `sha256-${createHash('sha256').update(text).digest('base64')}`;
}
