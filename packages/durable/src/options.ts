import { anObject, checkOption, type Rule, requireOption } from '@keyq/async/internal';
import type { WorkPolicy } from '@keyq/work-queue';
import { resolveSettings, type Settings } from '@keyq/work-queue/internal';
import { type Codec, type Combiner, Values } from './values.ts';

/** The options that every durable backend takes. Give all handles of one queue the same. */
export interface DurableOptions<V> extends WorkPolicy<V> {
  /** Handles with the same name share a queue. From 1 to 256 characters. */
  name: string;
  /** How long a lease outlives its holder's last sign of life. Default: 30,000. */
  leaseTimeout?: number | undefined;
  /** Default: JSON. */
  codec?: Codec<V> | undefined;
  /** The most bytes that one stored value may take, up to 64 MiB. Default: 1 MiB. */
  maxValueSize?: number | undefined;
}

/** The settings as a store sees them, which handles text and not values. */
export interface StoreRules extends Omit<Settings<never>, 'combine'> {
  readonly name: string;
  readonly leaseTimeout: number;
  readonly maxValueSize: number;
  readonly values: Combiner;
}

export interface DurableSettings<V> extends StoreRules {
  readonly values: Values<V>;
}

const MEBIBYTE = 2 ** 20;

export const aName: Rule<string> = [
  'string',
  'a string of 1 to 256 characters',
  (value) => value.length > 0 && value.length <= 256,
];

const aLeaseTimeout: Rule<number> = [
  'number',
  'from 10 to 2 ** 40',
  (value) => value >= 10 && value <= 2 ** 40,
];

const aSize: Rule<number> = [
  'number',
  `from 1 to ${64 * MEBIBYTE}`,
  (value) => value >= 1 && value <= 64 * MEBIBYTE,
];

const aCodec: Rule<Record<string, unknown>> = [
  'object',
  'an object with encode and decode functions',
  ({ encode, decode }) => typeof encode === 'function' && typeof decode === 'function',
];

/** Checks the options that durable backends share. `action` names the constructor in errors. */
export function resolveDurableSettings<V>(
  action: string,
  options: DurableOptions<V>,
): DurableSettings<V> {
  requireOption(action, 'options', options, anObject);
  const settings = resolveSettings(action, options);
  const { name, leaseTimeout = 30_000, maxValueSize = MEBIBYTE } = options;
  requireOption(action, 'name', name, aName);
  checkOption(action, 'leaseTimeout', leaseTimeout, aLeaseTimeout);
  checkOption(action, 'codec', options.codec, aCodec);
  checkOption(action, 'maxValueSize', maxValueSize, aSize);
  const values = new Values(options, maxValueSize, settings.onUpdate === 'duplicate');
  return { ...settings, name, leaseTimeout: Math.ceil(leaseTimeout), maxValueSize, values };
}
