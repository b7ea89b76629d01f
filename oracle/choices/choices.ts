import { BACKGROUND_CHOICES } from './backgrounds.js';
import { EDITING_CHOICES } from './editing.js';
import { HALF_CHOICES } from './halves.js';
import { HISTORY_CHOICES } from './history.js';
import { REFRESH_CHOICES } from './refresh.js';
import { WINDOW_CHOICES } from './window.js';

/** Every choice, by its stable id. A choice may depend on those before it. */
export const CHOICES = {
  ...WINDOW_CHOICES,
  ...REFRESH_CHOICES,
  ...HISTORY_CHOICES,
  ...HALF_CHOICES,
  ...BACKGROUND_CHOICES,
  ...EDITING_CHOICES,
};

export type ChoiceId = keyof typeof CHOICES;

export const CHOICE_IDS = Object.keys(CHOICES) as [ChoiceId, ...ChoiceId[]];
