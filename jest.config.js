const shared = {
  testEnvironment: 'node',
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: {
    // Not `.json.js`: libphonenumber-js has such a module beside each JSON file.
    '^(\\.{1,2}/.*)(?<!\\.json)\\.js$': '$1',
    // We import it and Apollo requires it. From Node 24.9 both get the ES module, which Jest takes for a cycle.
    '^lru-cache$': '<rootDir>/node_modules/lru-cache/dist/commonjs/node/index.min.js',
  },
  modulePathIgnorePatterns: ['<rootDir>/dist/'],
  transform: {
    '\\.ts$': [
      '@swc/jest',
      {
        jsc: {
          target: 'es2022',
          parser: { syntax: 'typescript', decorators: true },
          transform: { legacyDecorator: true, useDefineForClassFields: false },
        },
      },
    ],
  },
};

const project = (displayName, folders, options = {}) => ({
  ...shared,
  displayName,
  testMatch: folders.map((folder) => `<rootDir>/tests/${folder}/**/*.test.ts`),
  ...options,
});

export default {
  testTimeout: 120_000,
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
