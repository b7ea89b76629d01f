import { takeCoverage } from 'node:v8';
import { afterAll } from 'vitest';

// Vitest ends its workers with a signal, which would lose their counts. Without NODE_V8_COVERAGE this does nothing.
afterAll(() => takeCoverage());
