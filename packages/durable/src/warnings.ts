import { warnOnce } from '@keyq/async/internal';

/** For a push without `merge` that has replaced a value in a queue whose other handles merge. */
export function warnOfOverwrite(name: string): void {
  warnOnce(
    'KEYQ_MERGE_MISSING',
    `A handle without merge has overwritten a value in queue ${JSON.stringify(name)}, which ` +
      'another handle merges into. Give every handle of a queue the same merge',
  );
}
