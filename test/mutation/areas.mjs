const own = (name) => `packages/${name}/src/**/*`;
const testsOf = (...names) => names.map((name) => `${own(name)}.test.ts`);

/** What is mutated together, and the tests that must notice. Fewer tests make a run much quicker. */
const AREAS = {
  'keyed-index': { source: `${own('keyed-index')}.ts`, tests: testsOf('keyed-index') },
  // The base queue is abstract, so it is tested through a real one.
  async: {
    source: `${own('async')}.ts`,
    tests: [...testsOf('async'), 'packages/conflating-queue/src/conflating-queue*.test.ts'],
  },
  'conflating-queue': {
    source: `${own('conflating-queue')}.ts`,
    tests: testsOf('conflating-queue'),
  },
  'work-queue': { source: `${own('work-queue')}.ts`, tests: testsOf('work-queue') },
  // The Kubernetes adapter is tested against a real server, which is too slow to repeat per mutant.
  controller: {
    source: 'packages/controller/src/{informer,controller}/*.ts',
    tests: testsOf('controller'),
    testTimeout: 3000,
  },
  // The durable handle needs a store.
  durable: {
    source: `${own('durable')}.ts`,
    tests: testsOf('durable', 'sqlite'),
    // Many of its mutants leave a promise waiting, and a test that gives up is quicker than a restart.
    testTimeout: 3000,
  },
};

const name = process.env.KEYQ_AREA;
if (!Object.hasOwn(AREAS, name)) {
  throw new Error(`KEYQ_AREA must be one of ${Object.keys(AREAS).join(', ')}, got ${name}`);
}

export const area = { name, ...AREAS[name] };
