import { FORMAT } from '../cases/loader/check-shape.js';
import { groupName, isBad } from '../runner/results/result.js';
import type { ResultFile } from '../runner/results/schema.js';
import { cProgram } from './c-program.js';

/** For each failure, a case file that `run` replays and a standalone C program, by file name. */
export function savedFiles(file: ResultFile): Map<string, string> {
  const files = new Map<string, string>();
  const taken = new Set<string>();
  for (const { id, title, findings } of file.results.filter(isBad)) {
    for (const finding of findings) {
      const program = cProgram(finding, file);
      if (!program) continue;
      const wanted = (id.startsWith('sweep/') ? `${id}/${groupName(finding)}` : id)
        .replace(/[^\w]+/g, '-')
        .replace(/^-/, '')
        .slice(0, 150);
      let name = wanted;
      for (let copy = 2; !name || taken.has(name.toLowerCase()); copy++) name = `${wanted}${copy}`;
      taken.add(name.toLowerCase());
      files.set(`${name}.c`, program);
      const clauses = finding.clause ? [finding.clause] : [];
      if (finding.case)
        files.set(
          `${name}.json`,
          formatCase({
            id: `saved/${name}`,
            title: (!/^(sweep|dialect)\//.test(id) && title) || finding.message,
            clauses,
            ...finding.case,
          }),
        );
    }
  }
  return files;
}

/** Each window and each call on a line of its own. */
function formatCase(one: Record<string, unknown>): string {
  const keys = Object.entries(one).map(([key, value]) => {
    const head = `    ${JSON.stringify(key)}: `;
    if (key === 'calls' && Array.isArray(value))
      return `${head}[\n${value.map((call) => `      ${JSON.stringify(call)}`).join(',\n')}\n    ]`;
    if (key !== 'before' && key !== 'after') return head + JSON.stringify(value);
    const windows = Object.entries(value ?? {}).map(
      ([name, window]) => `      ${JSON.stringify(name)}: ${JSON.stringify(window)}`,
    );
    return `${head}{\n${windows.join(',\n')}\n    }`;
  });
  return `{\n  "format": ${FORMAT},\n  "cases": [{\n${keys.join(',\n')}\n  }]\n}\n`;
}
