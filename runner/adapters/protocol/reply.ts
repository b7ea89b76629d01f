import { quoted } from '../../../cases/loader/nearest.js';
import type { Request } from './request.js';

/** The results of the reply that is `due`. A string completes "The adapter ..." with what is wrong. */
export function readReply(
  message: Record<string, unknown>,
  due: number,
  request: Request | undefined,
): unknown[] | string {
  const { id, results } = message;
  if (!Array.isArray(results)) return `sent ${quoted(message)}. A reply is {"id": N, "results": [...]}`;
  if (!request || id !== due) {
    const which = typeof id !== 'number' ? 'with no "id"' : id < due ? 'too many' : 'for a later request';
    return `sent a reply ${which}. Answer each request once, in order, with its id`;
  }
  if (results.length !== request.count)
    return `sent ${results.length} results for ${request.count} calls. Give one for each, null if there is none`;
  return results;
}
