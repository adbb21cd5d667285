import { UniQueue } from '@keyq/uniqueue';

const queue = new UniQueue({ key: (command: { period: Date }) => command.period });

(await queue.take()).period satisfies Date;
queue.allowOnce(new Date());
// @ts-expect-error: keys are dates
queue.block('today');
// @ts-expect-error: items are commands
queue.push(new Date());
