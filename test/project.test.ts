import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadCases } from '../cases/loader/load.js';
import { readHello } from '../runner/adapters/protocol/hello.js';
import { replySchema, requestSchema } from '../runner/adapters/protocol/messages.js';
import { generatedFiles } from '../scripts/generated-files.js';
import { cli, ROOT } from './support/command.js';
import { toyCommand } from './support/samples.js';
import { scratchFile } from './support/scratch.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const under = (folder, ending) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

it.each([...generatedFiles()])('%s is what "npm run generate" writes', (path, text) => {
  expect(read(path)).toBe(text);
});

describe('imports run one way', () => {
  const LAYERS = ['oracle', 'cases', 'runner', 'reports', 'cli'];
  const importsOf = (folder, pattern = /(?:from|import\() ?'([^']+)'/g) =>
    under(folder, '.ts').flatMap((path) =>
      [...read(path).matchAll(pattern)].map(([, name]) =>
        name.startsWith('.') ? relative(ROOT, join(ROOT, dirname(path), name)) : name,
      ),
    );

  it.each(LAYERS)('%s imports no layer above it', (layer) => {
    const above = LAYERS.slice(LAYERS.indexOf(layer) + 1);
    expect(importsOf(layer).filter((name) => above.includes(name.split('/')[0]))).toEqual([]);
  });

  const STAGES = ['terminal', 'adapters', 'scenarios', 'judging', 'diagnosis', 'results', 'tasks'];

  it('runner/ has a folder for each stage, and with cases/ at most ten loose source files', () => {
    const entries = ['runner', 'cases'].map((folder) => readdirSync(join(ROOT, folder)));
    expect(entries[0].filter((name) => !name.endsWith('.ts')).sort()).toEqual(STAGES.toSorted());
    expect(entries.flat().filter((name) => name.endsWith('.ts')).length).toBeLessThanOrEqual(10);
  });

  it.each(STAGES)('runner/%s imports only the stages before it', (stage) => {
    const allowed = STAGES.slice(0, STAGES.indexOf(stage) + 1);
    const inRunner = importsOf(`runner/${stage}`).filter((name) => name.startsWith('runner/'));
    expect(inRunner.filter((name) => !allowed.includes(name.split('/')[1]))).toEqual([]);
  });

  it('no file imports itself by way of others, even for a type', () => {
    const files = [...LAYERS, 'api'].flatMap((layer) => under(layer, '.ts'));
    const imports = new Map(
      files.map((path) => [
        path,
        [...read(path).matchAll(/(?:from|import\() ?'(\.[^']+)\.js'/g)].map(
          ([, name]) => `${join(dirname(path), name)}.ts`,
        ),
      ]),
    );
    const reaches = (path, goal, seen = new Set()) =>
      imports.get(path)?.some((next) => next === goal || (!seen.has(next) && reaches(next, goal, seen.add(next))));
    expect(files.filter((path) => reaches(path, path))).toEqual([]);
  });

  it('in the oracle, the state and the choices come before the routines, and those before the clauses and probes', () => {
    expect(importsOf('oracle/choices').filter((name) => !/^oracle\/(choices\/|profiles|suites)/.test(name))).toEqual(
      [],
    );
    const citing = under('oracle', '.ts').filter((path) => /from '\.+\/(clauses|probes)\//.test(read(path)));
    expect(citing).toEqual(['oracle/index.ts']);
  });

  it('the oracle imports only a table of character widths', () => {
    expect(new Set(importsOf('oracle').filter((name) => !name.startsWith('oracle/')))).toEqual(
      new Set(['get-east-asian-width']),
    );
  });

  it('the TypeScript port shares no code with the oracle', () => {
    expect(importsOf('adapters/typescript').filter((name) => name.startsWith('oracle/'))).toEqual([]);
  });
});

describe('the docs', () => {
  const PAGES = ['README.md', ...under('docs', '.md')];
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );

  it.each(PAGES)('%s links only to files and sections that exist', (page) => {
    const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
      const path = file ? join(dirname(page), file) : page;
      return !existsSync(join(ROOT, path)) || (anchor && !anchorsOf(path).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });

  it("and --help leave the code's own words to docs/architecture.md", async () => {
    const helps = ['run', 'fuzz', 'report', 'doctor', 'init', 'driver', 'export', 'list', 'explain'].map(
      async (command) => (await cli([command, '--help'])).stdout,
    );
    const texts = [...PAGES.filter((page) => page !== 'docs/architecture.md').map(read), ...(await Promise.all(helps))];
    const prose = texts.join('\n').replace(/```.*?```|`[^`\n]*`/gs, '');
    expect(
      prose.match(/\b(premise|probe|dialect|deviation|twin|stand-in|symptom|finding|verdict|capabilit)\w*/gi),
    ).toBeNull();
  });

  it('show case files that load and pass', async () => {
    const files = [...read('docs/cases.md').matchAll(/```json\n(\{[^`]*)```/g)].map(([, text]) =>
      scratchFile('example.json', text),
    );
    expect(loadCases(files)).toHaveLength(2);
    expect(await cli(['run', ...files, '--adapter', 'typescript'])).toMatchObject({
      status: 0,
      stdout: expect.not.stringContaining('Warning'),
    });
  });

  it.each([
    ['the example conversation', async () => read('docs/protocol.md')],
    ['a real conversation', async () => (await cli(['doctor', '--trace', ...toyCommand('none')])).stderr],
  ])('have schemas that %s obeys', async (_, conversation) => {
    const lines = [...(await conversation()).matchAll(/^([<>]) (\{.*)$/gm)];
    expect(lines.length).toBeGreaterThanOrEqual(5);
    for (const [, direction, text] of lines) {
      const message = JSON.parse(text);
      if ('protocol' in message) expect(readHello(message)).toBeTypeOf('object');
      else expect((direction === '>' ? requestSchema : replySchema).safeParse(message).error).toBeUndefined();
    }
  });
});
