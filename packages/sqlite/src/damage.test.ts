import { expect, it } from 'vitest';
import { connect, open } from '../test/files.ts';

it.each([
  ['waiting', {}],
  ['delayed', { delay: 1 }],
])('runs the other entries when a %s row is removed by hand', async (_, options) => {
  const database = connect();
  const queue = open({ database });
  await queue.pushAll([...'abcde'].map((key) => ({ key, value: 1, ...options })));
  database.exec(`DELETE FROM keyq_entries WHERE id = '"c"'`);
  const leases = [];
  while (leases.length < 4) leases.push(...(await queue.takeBatch(10)));
  expect(leases.map(({ key }) => key)).toEqual([...'abde']);
  await Promise.all(leases.map((lease) => lease.ack()));
  await queue.idle({ timeout: 0 });
});
