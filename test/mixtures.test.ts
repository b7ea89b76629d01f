import { it } from 'vitest';
import { expectTrueOf, mixtures } from './support/mixtures.js';

it.each(mixtures(7, 3))('a port with $faults, and $lacks, has no innocent call named and no fault lost', expectTrueOf);
