// A process that pushes into one key for each turn that it is sent, and answers with the count.
import { RedisWorkQueue } from '@keyq/redis';
import type { Turn } from './hot-key.ts';

process.on('message', async ({ url, name, merges, seconds }: Turn) => {
  const merge = merges ? (older: number, newer: number): number => older + newer : undefined;
  const queue = new RedisWorkQueue<number>({ url, name, merge });
  await queue.counts();
  let pushes = 0;
  for (const end = performance.now() + seconds * 1000; performance.now() < end; pushes++) {
    await queue.push('hot', 1);
  }
  await queue.close();
  process.send!(pushes);
});
