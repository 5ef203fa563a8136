export default {
  mutate: [
    'src/domain/**/*.ts',
    'src/services/access/{permissions,rights,guards}.ts',
    'src/services/people/last-manager.ts',
    'src/services/audit/hidden-names.ts',
    'src/resolvers/field-rules.ts',
  ],
  plugins: ['./scripts/mutation-runner.js'],
  testRunner: 'in-process',
  // The property tests take longer than all the others together.
  inProcess: { tests: ['tests/unit/{domain,access}/**/*.test.ts', '!**/*.properties.test.ts'] },
  coverageAnalysis: 'perTest',
  // A mutant that times out counts as killed, so a busy machine must not cause that. Loops end at Stryker's hit limit.
  timeoutMS: 60_000,
  ignorePatterns: ['/dist', '/data'],
  disableTypeChecks: false,
  cleanTempDir: 'always',
  reporters: ['progress', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportTests: false, reportMutants: false },
  thresholds: { high: 95, low: 90, break: 90 },
};
