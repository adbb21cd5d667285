import { ScheduledQueue } from '@keyq/scheduled-queue';

const queue = new ScheduledQueue<string, number>({ capacity: 4 });

for await (const { key, value } of queue) [key, value] satisfies [string, number];
// @ts-expect-error: values are numbers
queue.push('pods', 'three');
