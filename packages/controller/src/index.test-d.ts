// Checked by `tsc`, and never run.
import { Registry } from '@keyq/workers';
import { Controller, type WorkCounts } from './index.ts';

declare const controller: Controller<string, number>;

const registry = new Registry();
registry.register('controller', controller) satisfies Controller<string, number>;
for (const [, member] of registry) {
  if (member instanceof Controller) member.isSynced satisfies boolean;
}
controller.counts() satisfies WorkCounts;
