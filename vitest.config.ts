import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Most tests start real processes. None measures time, so the limit only ends a hang.
    testTimeout: 240_000,
    hookTimeout: 240_000,
    maxWorkers: 2,
    projects: [
      { extends: true, test: { name: 'quick', include: ['test/*.test.ts'] } },
      { extends: true, test: { name: 'slow', include: ['test/slow/*.test.ts'] } },
    ],
  },
});
