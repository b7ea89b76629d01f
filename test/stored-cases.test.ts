import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { loadCases } from '../cases/loader/load.js';
import { packageFile } from '../cases/loader/package-file.js';
import { storedCases } from '../cases/loader/stored-cases.js';

const files = readdirSync(packageFile('cases'), { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.json'))
  .map((name) => name.split('/'))
  .sort((a, b) => (a.join('\0') < b.join('\0') ? -1 : 1))
  .map((parts) => packageFile('cases', ...parts));

it('the build stores just what reading the bundled cases gives', () => {
  const read = loadCases([packageFile('cases')]).map(({ source: _, ...one }) => one);
  expect(storedCases(files, 'all')).toEqual(read);
  expect(storedCases(files, 'blanks')).toEqual(read.filter(({ id }) => id.startsWith('blanks/')));
  expect(storedCases(files, 'clear')).toEqual(read.filter(({ id }) => !id.startsWith('blanks/')));
});

it('the stored cases are not used once the files differ', () => {
  expect(storedCases(files.slice(1), 'all')).toBeUndefined();
});
