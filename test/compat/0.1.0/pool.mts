import assert from 'node:assert/strict';
import { Pool, type PoolOptions } from '@keyq/pool';
import { check, is } from './check.mjs';

await check('Pool', () => {
  const options: PoolOptions<number[]> = {
    create: () => [0],
    reset: (item) => item.fill(0),
    capacity: 1,
    checked: true,
  };
  const pool = new Pool(options);
  const [kept, extra] = [pool.acquire(), pool.acquire()];
  kept[0] = 7;
  pool.release(kept);
  assert.throws(() => pool.release(kept));
  pool.release(extra);
  is(pool.size, 1);
  assert.equal(pool.acquire(), kept);
  is(kept, [0]);
  pool.release(kept);
  pool.clear();
  is(pool.size, 0);
});
