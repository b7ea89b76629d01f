import * as z from 'zod';
import { type Complain, JsonFile, type Path, refuseMistakes } from './json-file.js';
import { nearest, quoted } from './nearest.js';

/** The newest format of case files and of result files that this release reads. */
export const FORMAT = 1;

/**
 * Checks a value against a schema and complains of each mistake. Returns the value without the parts
 * that were wrong, so that further checks can run, or undefined if too little is left.
 */
export function checkShape<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  complain: Complain,
): z.output<Schema> | undefined {
  const parsed = schema.safeParse(value, { reportInput: true });
  if (parsed.success) return parsed.data;
  const rest = structuredClone(value);
  for (const issue of parsed.error.issues) {
    if (issue.code === 'unrecognized_keys') {
      const known = keysAt(schema, issue.path);
      for (const key of issue.keys) {
        complain([...issue.path, key], `${quoted(key)} is not a key here.${nearest(key, known)}`);
        remove(rest, [...issue.path, key]);
      }
    } else {
      complain(issue.path, describeIssue(issue));
      remove(rest, issue.path);
    }
  }
  return schema.safeParse(rest).data;
}

/** Whether the file is of a format that this release reads. Complains if it is newer. */
export function checkFormat(file: JsonFile, newest: number = FORMAT): boolean {
  const { value } = file;
  const format = typeof value === 'object' && value !== null && 'format' in value ? value.format : undefined;
  if (typeof format !== 'number' || format <= newest) return true;
  file.complain(
    ['format'],
    `format ${format} is newer than this release reads (${newest}). Upgrade curses-conformance.`,
  );
  return false;
}

/** Reads a whole file of one schema, and refuses it with all its mistakes, those of `check` too. */
export function readChecked<Schema extends z.ZodType>(
  path: string,
  schema: Schema,
  check: (value: z.output<Schema>, complain: Complain) => void,
  newest: number = FORMAT,
): z.output<Schema> {
  const file = new JsonFile(path);
  const value = checkFormat(file, newest) ? checkShape(schema, file.value, file.complain) : undefined;
  if (value !== undefined) check(value, file.complain);
  refuseMistakes(file.mistakes());
  return value as z.output<Schema>;
}

export function describeIssue(issue: z.core.$ZodIssue): string {
  const key = issue.path.findLast((part) => typeof part === 'string');
  const name = key === undefined ? 'this' : quoted(key);
  if (issue.input === undefined && issue.code !== 'custom') return `${name} is missing. Add it.`;
  if (issue.code === 'invalid_value') {
    if (issue.values.length === 1 || issue.values.every((value) => typeof value === 'number'))
      return `${name} must be ${issue.values.map((value) => quoted(value)).join(' or ')}, not ${quoted(issue.input)}.`;
    return `${quoted(issue.input)} is not valid in ${name}.${nearest(issue.input, issue.values.map(String))}`;
  }
  if (issue.code === 'invalid_type')
    return `${name}: expected ${issue.expected === 'tuple' ? 'array' : issue.expected}, found ${quoted(issue.input)}.`;
  const message = issue.code === 'invalid_key' ? (issue.issues[0]?.message ?? issue.message) : issue.message;
  return `${name}: ${message.replace(/^[A-Z]/, (first) => first.toLowerCase())}; found ${quoted(issue.input)}.`;
}

/** Deletes the innermost key on the path. Deleting from a list would shift the places of later mistakes. */
function remove(value: unknown, path: Path): void {
  const last = path.findLastIndex((part) => typeof part === 'string');
  const holder = path
    .slice(0, last)
    .reduce<unknown>((at, key) => (at as Record<PropertyKey, unknown> | undefined)?.[key], value);
  if (last >= 0 && typeof holder === 'object' && holder !== null) Reflect.deleteProperty(holder, path[last] as string);
}

function keysAt(schema: unknown, path: Path): string[] {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault || schema instanceof z.ZodNullable) {
    return keysAt(schema.unwrap(), path);
  }
  const [first, ...rest] = path;
  if (schema instanceof z.ZodArray) return keysAt(schema.element, rest);
  if (schema instanceof z.ZodRecord) return keysAt(schema.valueType, rest);
  if (!(schema instanceof z.ZodObject)) return [];
  return first === undefined ? Object.keys(schema.shape) : keysAt(schema.shape[first as string], rest);
}

export function complainOfDuplicateIds(items: readonly { id: string }[], key: string, complain: Complain): void {
  const seen = new Set<string>();
  items.forEach(({ id }, index) => {
    if (seen.has(id)) complain([key, index, 'id'], `the id ${quoted(id)} is listed twice. Keep one entry.`);
    seen.add(id);
  });
}
