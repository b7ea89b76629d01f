import { clipped } from './describe-result.js';
import { visible } from './plain-text.js';

const LONGEST_TEXT = 400;
const MOST_LINES = 120;

/** Text that stays text anywhere in a line of Markdown, a table's cell included. */
export function prose(text: string): string {
  return (
    clipped(visible(text).trim(), LONGEST_TEXT)
      // GitHub makes mentions, references, links and emoji of these after escapes are undone.
      .replace(/@(?=\w)|#(?=\d)|:(?=\/\/|[\w+-]+:)|www(?=\.)/gi, '$&\u200b')
      .replace(/[&<>|`]/g, (character) => `&#${character.charCodeAt(0)};`)
      .replace(/[\\*_[\]~$]|^[-+=#]|(?<=^\d+)[.)]|(?<= )#/g, '\\$&')
  );
}

/** An id as code. A table's cell cannot hold every text that way, so an unusual one is prose. */
export function code(id: string): string {
  return /^[\w./+-]{1,200}$/.test(id) ? `\`${id}\`` : prose(id);
}

/** A code block whose fence is longer than any run of backticks in it. */
export function fenced(lines: readonly string[]): string {
  const shown = lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), '…'] : lines;
  const text = shown.map((line) => clipped(visible(line), LONGEST_TEXT)).join('\n');
  const fence = '`'.repeat(Math.max(2, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence}text\n${text}\n${fence}`;
}

/** The cells are Markdown already. Rows beyond `most` are counted. */
export function table(headings: readonly string[], rows: readonly (readonly string[])[], most: number): string {
  const lines = [headings, headings.map(() => '---'), ...rows.slice(0, most)].map((row) => `| ${row.join(' | ')} |`);
  return lines.join('\n') + (rows.length > most ? `\n\nAnd ${rows.length - most} more.` : '');
}

export function folded(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}
