import type { CHOICES } from '../choices/choices.js';
import { BACKGROUND_PROBES } from './backgrounds.js';
import { EDITING_PROBES } from './editing.js';
import { HALF_PROBES } from './halves.js';
import { HISTORY_PROBES } from './history.js';
import type { Probes } from './probe.js';
import { REFRESH_PROBES } from './refresh.js';
import { WINDOW_PROBES } from './window.js';

/** How a port's value of each choice is found out. */
export const PROBES: Probes<typeof CHOICES> = {
  ...BACKGROUND_PROBES,
  ...EDITING_PROBES,
  ...REFRESH_PROBES,
  ...WINDOW_PROBES,
  ...HALF_PROBES,
  ...HISTORY_PROBES,
};
