import { PriorityBuffer, UnboundedBuffer } from '@keyq/unbounded-buffer';

new UnboundedBuffer<string>().drain() satisfies string[];
(await new PriorityBuffer<string>().take()) satisfies string;
// @ts-expect-error: items are strings
new UnboundedBuffer<string>().push(1);
