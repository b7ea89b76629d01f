import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, extname, isAbsolute, join, normalize } from 'node:path';
import { type Command, Option } from 'commander';
import { join as shellWords } from 'shlex';
import { packageFile } from '../cases/loader/package-file.js';
import { causeOf, Refusal } from '../cases/loader/refusal.js';
import { print } from './terminal.js';

interface Language {
  /** The first is the template's. */
  readonly extensions: readonly [string, ...string[]];
  /** The words that select the adapter, given the path of its source. */
  adapter(path: string): string[];
  /** For a compiled language: the program that the source becomes, and the command that makes it. */
  build?(path: string): { readonly program: string; readonly words: string[] };
}

const programOf = (path: string): string => path.slice(0, -extname(path).length);

const LANGUAGES = {
  ts: { extensions: ['.ts', '.mts'], adapter: (path) => ['--adapter', path] },
  // Not .js, which is an ES module only where a package.json says so.
  js: { extensions: ['.mjs'], adapter: (path) => ['--adapter', path] },
  python: { extensions: ['.py'], adapter: (path) => ['--', 'python3', path] },
  rust: {
    extensions: ['.rs'],
    adapter: (path) => ['--', programOf(path)],
    build(path) {
      const program = programOf(path);
      // rustc names the crate after the file, and refuses a name that is no identifier.
      const crate = /^[a-z][\w-]*$/.test(basename(program)) ? [] : ['--crate-name', 'adapter'];
      return { program, words: ['rustc', '-O', ...crate, '-o', program, path] };
    },
  },
} as const satisfies Record<string, Language>;

export function addInit(program: Command): void {
  program
    .command('init')
    .summary('write an adapter to start from')
    .description('Write a small working adapter round a toy port, with the places to edit marked.')
    .argument('[folder or file]', 'where to write it', '.')
    .addOption(new Option('--lang <name>', "your port's language").choices(Object.keys(LANGUAGES)))
    .addHelpText('after', '\nA C library needs no adapter:\n  curses-conformance run --cc "-Iinclude libmycurses.a"')
    .action((place: string, { lang }: { lang?: keyof typeof LANGUAGES }) => {
      if (!lang) throw new Refusal(`Name your port's language: --lang ${Object.keys(LANGUAGES).join('|')}`);
      const language: Language = LANGUAGES[lang];
      const path = pathFor(place, language);
      const build = language.build?.(path);
      if (build && existsSync(build.program) && !existsSync(path))
        throw new Refusal(`Building ${path} would replace ${build.program}. Name another folder or file.`);
      writeNew(path, readFileSync(packageFile('adapters/templates', `adapter${language.extensions[0]}`)));
      print([
        `Wrote ${path}, an adapter round a toy port. Run it:`,
        '',
        ...(build ? [`  ${shellWords(build.words)}`] : []),
        `  ${shellWords(['npx', 'curses-conformance', 'run', ...language.adapter(path)])}`,
        '',
        'Then put your port in at the places marked EDIT. If it does not start, try doctor in place of run.',
      ]);
    });
}

/** A relative path starts with a dot, so that it cannot be taken for a flag, a bundled adapter or a program on PATH. */
function pathFor(place: string, { extensions }: Language): string {
  const isFolder = !extname(place) || place.endsWith('/') || (existsSync(place) && statSync(place).isDirectory());
  if (!isFolder && !extensions.includes(extname(place))) {
    throw new Refusal(
      `${place} does not end in ${extensions.join(' or ')}. Name the file ${programOf(place)}${extensions[0]}, or end a folder's name with /.`,
    );
  }
  const path = isFolder ? join(place, `adapter${extensions[0]}`) : normalize(place);
  return isAbsolute(path) || path.startsWith('../') ? path : `./${path}`;
}

function writeNew(path: string, content: Buffer): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content, { flag: 'wx' });
  } catch (error) {
    throw new Refusal(
      existsSync(path)
        ? `${path} exists already, and is left as it is. Name another folder or file, or delete it first.`
        : `${path} cannot be written: ${causeOf(error)}. Name another folder or file.`,
    );
  }
}
