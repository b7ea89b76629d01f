import { deflateRawSync, inflateRawSync } from 'node:zlib';
import * as z from 'zod';

const mark = z.tuple([z.array(z.string()), z.record(z.string(), z.number()), z.array(z.string()).optional()]);
const packedMarks = z.tuple([z.array(mark), z.array(z.int().min(0))]);

/** The problems that showed in one scenario, how much was wrong in it by aspect, and what it calls. */
export type Mark = z.output<typeof mark>;

/** What a result's scenarios showed, one by one. */
export interface ScenarioRecord {
  /** The same for the same list of scenarios. Only then can two records be compared. */
  readonly digest: string;
  /** By a scenario's place in that list. One that was right has none. */
  readonly marks: ReadonlyMap<number, Mark>;
}

const MOST_BYTES = 256 * 2 ** 20;

export function squeeze(value: unknown): string {
  return deflateRawSync(JSON.stringify(value), { level: 9 }).toString('base64url');
}

/** Undefined if the text is not what `squeeze` gives for such a value. */
export function unsqueeze<Schema extends z.ZodType>(text: string, schema: Schema): z.output<Schema> | undefined {
  try {
    return schema.safeParse(
      JSON.parse(inflateRawSync(Buffer.from(text, 'base64url'), { maxOutputLength: MOST_BYTES }).toString()),
    ).data;
  } catch {
    return undefined;
  }
}

/** The distinct marks, then for each marked scenario the distance from the last one and the number of its mark. */
export function packRecord({ digest, marks }: ScenarioRecord): string {
  if (marks.size === 0) return digest;
  const distinct = new Map<string, number>();
  const steps: number[] = [];
  let last = 0;
  for (const [index, one] of [...marks].sort(([a], [b]) => a - b)) {
    const key = JSON.stringify(one);
    if (!distinct.has(key)) distinct.set(key, distinct.size);
    steps.push(index - last, distinct.get(key) as number);
    last = index;
  }
  return `${digest}:${squeeze([[...distinct.keys()].map((key): unknown => JSON.parse(key)), steps])}`;
}

export function digestOf(record: string | undefined): string | undefined {
  return record?.split(':')[0];
}

/** Undefined if the text is damaged. */
export function unpackRecord(text: string): ScenarioRecord | undefined {
  const [digest = '', rest] = text.split(':');
  const [distinct, steps] = rest === undefined ? [[], []] : (unsqueeze(rest, packedMarks) ?? []);
  if (!distinct || !steps) return undefined;
  const marks = new Map<number, Mark>();
  for (let i = 0, index = 0; i < steps.length; i += 2) {
    index += steps[i] as number;
    marks.set(index, distinct[steps[i + 1] as number] ?? [[], {}]);
  }
  return { digest, marks };
}

/** With `bare`, what the scenarios call is left out, which only the newer of two runs needs. */
export function withProblemsRenamed(text: string, names: ReadonlyMap<string, string>, bare = false): string {
  const record = text.includes(':') ? unpackRecord(text) : undefined;
  if (!record) return text;
  const marks = [...record.marks].map(([index, [ids, wrong, subjects]]): [number, Mark] => {
    const renamed = [...new Set(ids.map((id) => names.get(id) ?? id))];
    return [index, bare || !subjects ? [renamed, wrong] : [renamed, wrong, subjects]];
  });
  return packRecord({ digest: record.digest, marks: new Map(marks) });
}
