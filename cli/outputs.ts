import { join } from 'node:path';
import type { Command } from 'commander';
import { consoleReport } from '../reports/console.js';
import { counted, visible } from '../reports/plain-text.js';
import { savedFiles } from '../reports/saved-files.js';
import { formatResults } from '../runner/results/file.js';
import { exitStatus } from '../runner/results/result.js';
import type { ResultFile } from '../runner/results/schema.js';
import { writeAtomically } from '../runner/write-atomically.js';
import { wantsColour } from './terminal.js';

export interface OutputFlags {
  readonly json?: string;
  readonly save?: string;
  readonly verbose?: boolean;
}

export function addOutputOptions(command: Command): Command {
  return command
    .optionsGroup('Reports (a file named - is standard output):')
    .option('--json <file>', 'write the result file, from which every report can be made')
    .option('--save <folder>', 'write each failure as a case file and as a standalone C program')
    .option('--verbose', 'draw every failure, known ones too, and print the whole dialect');
}

/** Prints and writes every report that the flags ask for, and sets the exit status. */
export function writeOutputs(file: ResultFile, flags: OutputFlags): void {
  const screen = flags.json === '-' ? process.stderr : process.stdout;
  screen.write(consoleReport(file, { colour: wantsColour(screen), verbose: flags.verbose ?? false }));
  if (flags.json === '-') process.stdout.write(formatResults(file));
  else if (flags.json !== undefined) writeAtomically(flags.json, formatResults(file));
  if (flags.save !== undefined) {
    const files = savedFiles(file);
    for (const [name, text] of files) writeAtomically(join(flags.save, name), text);
    screen.write(`Saved ${counted(files.size, 'file')} in ${visible(flags.save)}\n`);
  }
  process.exitCode ||= exitStatus(file);
}
