import type { Command } from 'commander';
import { addOutputOptions, type OutputFlags, writeReports } from './outputs.js';

interface ReportFlags extends OutputFlags {
  readonly against?: string[];
}

export function addReport(program: Command): void {
  const command = program
    .command('report')
    .summary('make reports from result files, merge shards, or compare with an older run')
    .description(
      'Make reports from result files. Shards are merged, and several libraries are shown side by side. It exits as the run would, or with --against, 1 on a regression.',
    )
    .argument('<results...>', 'result files written by --json, or folders of them')
    .option(
      '--against <old>',
      'say what changed since this result file or folder; may be repeated',
      (path, paths: string[] = []) => [...paths, path],
    );
  addOutputOptions(command)
    .addHelpText(
      'after',
      `
Examples:
  curses-conformance report mine.json ncursesw.json --html report.html
  curses-conformance report shards/ --json merged.json --junit junit.xml
  curses-conformance report new.json --against old.json --markdown -`,
    )
    .action(async (paths: string[], flags: ReportFlags) => {
      const { readRuns } = await import('../reports/read-runs.js');
      const { compareRuns } = await import('../reports/changes/compare-runs.js');
      const files = readRuns(paths);
      await writeReports(files, flags, flags.against && compareRuns(readRuns(flags.against), files));
    });
}
