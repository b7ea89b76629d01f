import type { AdapterChoice } from './adapter-choice.js';
import { BUNDLED } from './bundled.js';

/** Whether the adapter is one of ours, so that whatever is wrong is the library's doing. */
export function isBundled(adapter: AdapterChoice): boolean {
  return 'cc' in adapter || ('module' in adapter && BUNDLED.has(adapter.module.replace(/\?.*/s, '')));
}
