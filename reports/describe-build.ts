import type { ResultFile } from '../runner/results/schema.js';
import { visible } from './plain-text.js';

/** The C driver's parts that are not named after the capability that they give. */
const PART_OF: Readonly<Record<string, string>> = { 'wide characters': 'wide', colour: 'colors' };
const MOST_REASONS = 2;

/** Why the C driver was built without the first few of these capabilities, in the compiler's words. */
export function describeLeftOut({ adapter }: ResultFile, wanted: readonly string[]): string[] {
  const reasons = new Map(Object.entries(adapter.leftOut ?? {}));
  const lines = wanted.flatMap((name) => {
    const reason = reasons.get(PART_OF[name] ?? name);
    return reason === undefined ? [] : [`${name}: ${reason}`];
  });
  if (lines.length === 0) return [];
  const more = lines.length > MOST_REASONS ? ' The result file has its other reasons.' : '';
  return [`The compiler left out ${lines.slice(0, MOST_REASONS).join('; and ')}.${more}`];
}

export function describeEnvironment({ adapter: { environment = [] } }: ResultFile): string[] {
  return environment.length > 0
    ? [`Set in the environment, and able to change a result: ${visible(environment.join(', '))}.`]
    : [];
}

/** Which library was judged, where its name could mislead. */
export function describeHeader({ adapter: { headerPath } }: ResultFile): string[] {
  return headerPath === undefined ? [] : [`Header: ${visible(headerPath)}`];
}
