// Stands in for `vitest` inside a page: its real matchers, and just enough of a runner.
import {
  ASYMMETRIC_MATCHERS_OBJECT,
  chai,
  GLOBAL_EXPECT,
  JestAsymmetricMatchers,
  JestChaiExpect,
  JestExtend,
} from '@vitest/expect';

for (const plugin of [JestExtend, JestChaiExpect, JestAsymmetricMatchers]) chai.use(plugin);

export const { expect } = chai;
Object.assign(expect, globalThis[ASYMMETRIC_MATCHERS_OBJECT]);
globalThis[GLOBAL_EXPECT] = expect;

/** Each test's body, under the path of its name. */
export const tests = [];
const path = [];

export function describe(name, body) {
  path.push(name);
  body();
  path.pop();
}

export function it(name, body) {
  tests.push({ path: [...path, name], body });
}

it.each = (cases) => (name, body) => {
  for (const each of cases) it(`${name} [${each}]`, () => body(...[each].flat()));
};
