// npm start: runs the suite on every bundled adapter that this machine can run.

import { packageFile } from '../cases/loader/package-file.js';
import { Refusal } from '../cases/loader/refusal.js';
import { interruption, print, wantsColour } from '../cli/terminal.js';
import { consoleReport } from '../reports/console.js';
import { describeProblemCount } from '../reports/describe-problem.js';
import { describeCounts, libraryOf } from '../reports/describe-run.js';
import { htmlReport } from '../reports/html/page.js';
import { visibleLines } from '../reports/plain-text.js';
import { BUNDLED, bundledBaseline } from '../runner/adapters/bundled.js';
import { formatResults } from '../runner/results/file.js';
import { exitStatus } from '../runner/results/result.js';
import type { ResultFile } from '../runner/results/schema.js';
import { writeAtomically } from '../runner/results/write-atomically.js';
import { run } from '../runner/run.js';

const signal = interruption();
const files: ResultFile[] = [];

for (const [name, { about, install }] of BUNDLED) {
  if (signal.aborted) break;
  try {
    const file = await run({ adapter: { module: name }, suite: 'all', baseline: bundledBaseline(name), signal });
    files.push(file);
    writeAtomically(packageFile('out', `${name}.json`), formatResults(file));
    if (exitStatus(file) === 0)
      print([
        `ok       ${name.padEnd(11)}${libraryOf(file)}`,
        ...[describeProblemCount(file), describeCounts(file)].map((line) => `${' '.repeat(20)}${line}`),
      ]);
    else
      process.stdout.write(
        `FAILED   ${name}\n\n${consoleReport(file, { colour: wantsColour(process.stdout), verbose: false })}\n`,
      );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const lines = visibleLines(error.message);
    const cause = lines.find((line) => /error|cannot|can't|no module/i.test(line)) ?? lines[0];
    const remedy = error.message.includes('node-pty') ? lines.slice(1) : [`To get it, ${install}`];
    print([`not run  ${name.padEnd(11)}${about}`, ...[cause, ...remedy].map((line) => `${' '.repeat(20)}${line}`)]);
  }
}

if (files.length > 0) {
  const report = packageFile('out/report.html');
  writeAtomically(report, htmlReport(files));
  print(['', 'Known problems are listed, with their reasons, in adapters/baselines/.', `Report: ${report}`]);
}
process.exitCode ||= files.length === 0 ? 2 : Math.max(...files.map(exitStatus));
