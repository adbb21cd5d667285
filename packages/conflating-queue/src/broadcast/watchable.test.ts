import { requireOption } from '@keyq/async/internal';
import { expect, it } from 'vitest';
import { aWatchable } from './watchable.ts';

const whole = { watch() {}, get() {}, has() {} };
const check = (value) => () => requireOption('follow', 'source', value, aWatchable);

it.each(Object.keys(whole))('refuses a source whose %s is no function', (member) => {
  expect(check(whole)).not.toThrow();
  expect(check({ ...whole, [member]: 1 })).toThrow('Cannot follow: source must be a Broadcast');
});
