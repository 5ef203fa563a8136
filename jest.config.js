const shared = {
  testRunner: '<rootDir>/tests/support/runner/run-file.js',
  transform: {},
  injectGlobals: false,
  modulePathIgnorePatterns: ['<rootDir>/dist/'],
};

const project = (displayName, folders, options = {}) => ({
  ...shared,
  displayName,
  testMatch: folders.map((folder) => `<rootDir>/tests/${folder}/**/*.test.ts`),
  ...options,
});

export default {
  testTimeout: 120_000,
  testSequencer: '<rootDir>/tests/support/runner/slow-first.js',
  projects: [
    // Apart, so that `npm test` is quick enough to run at every change.
    project('default', ['unit', 'contract', 'scenarios', 'store'], { testPathIgnorePatterns: ['rules\\.test\\.ts$'] }),
    project('integration', ['scenarios', 'api', 'cli', 'upgrade'], {
      testPathIgnorePatterns: ['numbered\\.test\\.ts$'],
    }),
    project('faults', ['faults']),
    project('connections', ['connections']),
    project('live', ['contract', 'scenarios', 'browser/console/live'], { globals: { LIVE: true } }),
    project('browser', ['browser']),
    project('package', ['package']),
    project('chaos', ['chaos']),
  ],
};
