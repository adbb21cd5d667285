import { describeKey, reporter } from '@keyq/async/internal';
import type { Job } from './job.ts';

/** So that one error cannot flood a log. */
const MAX_JOBS_NAMED = 10;

/** `subject` is what the handler was given, if the error is the handler's. Never throws. */
export type Report = (error: unknown, subject?: unknown) => void;

function describeJobs(jobs: Job<unknown, unknown>[]): string {
  const named = jobs.slice(0, MAX_JOBS_NAMED).map(({ key, attempt }) => {
    return `${key === undefined ? 'a plain job' : `key ${describeKey(key)}`} on attempt ${attempt}`;
  });
  if (jobs.length > named.length) named.push(`and ${jobs.length - named.length} more`);
  return named.join(', ');
}

function log(error: unknown, subject?: unknown): void {
  const jobs = [subject].flat() as Job<unknown, unknown>[];
  const what = subject
    ? `a handler failed for ${describeJobs(jobs)}`
    : 'a call to the queue failed';
  // The first argument is a format, in which a key must stay text.
  console.error(`keyq: ${what.replaceAll('%', '%%')}`, error);
}

/** `onError` runs in the async context of this call. */
export function poolReporter(onError?: (error: unknown, subject: never) => unknown): Report {
  const handler = (onError as Report | undefined) ?? log;
  return reporter('a pool', (error: unknown, subject?: unknown) => handler(error, subject));
}
