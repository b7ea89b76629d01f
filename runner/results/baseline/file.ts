import { parseTree, visit } from 'jsonc-parser';
import { z } from 'zod';
import { complainOfDuplicateIds, FORMAT, readChecked } from '../../../cases/loader/check-shape.js';

const entry = z.strictObject({
  id: z.string(),
  reason: z.string().default('').describe('Why this failure is accepted. Yours to write; updates keep it.'),
  source: z.string().optional().describe("The file or folder that a user's case came from."),
  breaks: z.array(z.string()).optional().describe('ROUTINE/CLAUSE of each finding. The fuzzer excuses the same ones.'),
  choice: z
    .string()
    .optional()
    .describe('The deviation that explains the failure. The fuzzer models it, and excuses nothing for it.'),
  fingerprint: z.string().optional().describe('Changes when the result fails in another way.'),
});

export const baselineSchema = z.strictObject({
  $schema: z.string().optional(),
  format: z.literal(FORMAT),
  lacks: z.array(z.string()).optional().describe('What the adapter lacked. Lacking anything else fails the run.'),
  failures: z.array(entry),
});

export type Baseline = z.output<typeof baselineSchema>;
export type Entry = z.output<typeof entry>;

export function readBaseline(path: string): Baseline {
  return readChecked(path, baselineSchema, ({ failures }, complain) =>
    complainOfDuplicateIds(failures, 'failures', complain),
  );
}

/** One key on each line, for small diffs. The comments of `oldText` stay, each above its entry or at the top. */
export function formatBaseline({ $schema, format, lacks = [], failures }: Baseline, oldText = ''): string {
  const comments = commentsByEntry(oldText);
  const above = (id: string | undefined, indent: string): string =>
    (comments.get(id) ?? []).map((text) => `${indent}${text}\n`).join('');
  const list = (items: readonly string[]): string => (items.length === 0 ? '[]' : `[\n${items.join(',\n')}\n  ]`);
  const entries = failures.map((one) => {
    const keys = Object.entries(one).flatMap(([key, value]) =>
      value === undefined ? [] : [`      "${key}": ${JSON.stringify(value)}`],
    );
    return `${above(one.id, '    ')}    {\n${keys.join(',\n')}\n    }`;
  });
  const keys = [
    ...($schema ? [`"$schema": ${JSON.stringify($schema)}`] : []),
    `"format": ${format}`,
    `"lacks": ${list(lacks.map((name) => `    ${JSON.stringify(name)}`))}`,
    `"failures": ${list(entries)}`,
  ];
  return `${above(undefined, '')}{\n  ${keys.join(',\n  ')}\n}\n`;
}

function commentsByEntry(text: string): Map<string | undefined, string[]> {
  const member = (node: ReturnType<typeof parseTree>, key: string) =>
    node?.children?.find((pair) => pair.children?.[0]?.value === key)?.children?.[1];
  const list = member(parseTree(text, [], { allowTrailingComma: true }), 'failures');
  const comments = new Map<string | undefined, string[]>();
  const onComment = (offset: number, length: number): void => {
    // A comment on the line where an entry ends is that entry's.
    const owner =
      list && offset > list.offset
        ? list.children?.find((node) => !text.slice(node.offset + node.length, offset).includes('\n'))
        : undefined;
    const id = member(owner, 'id')?.value as string | undefined;
    comments.set(id, [...(comments.get(id) ?? []), text.slice(offset, offset + length)]);
  };
  visit(text, { onComment }, { allowTrailingComma: true });
  return comments;
}
