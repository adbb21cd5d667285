import { bindContext } from '@keyq/async/internal';
import type { Job } from './job.ts';

/** So that one error cannot flood a log. */
const MAX_JOBS_NAMED = 10;
const MAX_KEY_LENGTH = 200;

/** Calls a user's callback, whose failure must neither break the pool nor go unhandled. */
export function guard(callback: () => unknown): void {
  (async () => callback())().catch((error: unknown) => {
    console.error('keyq: a callback of a pool threw', error);
  });
}

/** `subject` is what the handler was given, if the error is the handler's. Never throws. */
export type Report = (error: unknown, subject?: unknown) => void;

function describeKey(key: unknown): string {
  if (typeof key !== 'string' && typeof key !== 'object') return String(key);
  try {
    return JSON.stringify(key).slice(0, MAX_KEY_LENGTH);
  } catch {
    return '(an object)';
  }
}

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
export function reporter(onError?: (error: unknown, subject: never) => unknown): Report {
  if (!onError) return bindContext(log);
  return bindContext((error, subject) => guard(() => onError(error, subject as never)));
}
