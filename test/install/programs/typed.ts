// Compiled under each way of resolving modules. Were a type `any`, its expected error would not come.
import { UniQueue } from '@keyq/uniqueue';
import { ConflatingQueue } from 'keyq';
import { WorkQueue } from 'keyq/work-queue';

export const prices = new ConflatingQueue({ key: (price: { symbol: string }) => price.symbol });
// @ts-expect-error
prices.push(1);
// @ts-expect-error
new WorkQueue<string, number>().push('a', 'b');
export const ids = new UniQueue<number>();
// @ts-expect-error
ids.push('a');
