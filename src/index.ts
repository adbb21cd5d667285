// What `import 'keyq'` gives: every in-memory package. `npm run sync` writes this file.
export * from '@keyq/async';
export * from '@keyq/cache';
export * from '@keyq/conflating-queue';
export * from '@keyq/controller';
export * from '@keyq/keyed-index';
export * from '@keyq/pool';
export * from '@keyq/scheduled-queue';
export * from '@keyq/threads';
export * from '@keyq/unbounded-buffer';
export * from '@keyq/uniqueue';
export * from '@keyq/work-queue';
export * from '@keyq/workers';
