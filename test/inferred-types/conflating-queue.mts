import { ConflatingQueue, mergeFields, type PushResult } from '@keyq/conflating-queue';

type Quote = { symbol: string; bid: number };
const queue = new ConflatingQueue({ key: (quote: Quote) => quote.symbol, merge: mergeFields });

queue.push({ symbol: 'A', bid: 1 }) satisfies PushResult;
(await queue.take()).bid satisfies number;
queue.has('A');
// @ts-expect-error: keys are strings
queue.has(1);
// @ts-expect-error: items are quotes
queue.push({ symbol: 'A' });
