import { compositeKey } from '@keyq/conflating-queue';
import { UsageError } from './errors.ts';
import { sourceAt } from './json-source.ts';

export interface KeyField {
  /** As the user typed it. */
  readonly name: string;
  /** Where to look, in order: along the dots, then for one field with dots in its name. */
  readonly paths: readonly (readonly string[])[];
}

/** The fields that together make a key. */
export type KeyFields = readonly KeyField[];

/** Parses `a,b.c`. A backslash makes the next character part of the name. */
export function parseKeyFields(flag: string, list: string): KeyField[] {
  const fields: KeyField[] = [];
  let name = '';
  let path = [''];
  for (const token of [...(list.match(/\\.|\s*,\s*|./gs) ?? []), ',']) {
    if (token.trim() === ',') {
      if (name === '') throw new UsageError(`${flag} has an empty field name in "${list}"`);
      fields.push({ name, paths: path.length > 1 ? [path, [path.join('.')]] : [path] });
      name = '';
      path = [''];
      continue;
    }
    name += token;
    if (token === '.') path.push('');
    else path[path.length - 1] += token.at(-1)!;
  }
  return fields;
}

/** The way to name a field in `--key`. */
export function escapeName(name: string): string {
  return name.replace(/[\\.,]/g, '\\$&');
}

/**
 * The key of a JSON text, given also its parsed value, under the first of `keys` whose fields it has.
 * One with a `null` field counts only if no later one is whole.
 */
export function keyOf(
  keys: readonly KeyFields[],
  line: string,
  record: unknown,
): string | undefined {
  if (keys.length === 1) return keyUnder(keys[0]!, line, record);
  const present = keys.filter((fields) => fields.every((field) => hasField(field, record)));
  const whole = present.find((fields) => isWhole(fields, record));
  const fields = whole ?? present[0];
  return fields && keyUnder(fields, line, record);
}

function keyUnder(fields: KeyFields, line: string, record: unknown): string | undefined {
  if (fields.length === 1) return keyPart(fields[0]!, line, record);
  const parts = fields.map((field) => keyPart(field, line, record));
  return parts.includes(undefined) ? undefined : compositeKey(...parts);
}

/** Are all the fields present, and not `null`? */
export function isWhole(fields: KeyFields, record: unknown): boolean {
  return fields.every((field) => (fieldOf(field, record) ?? null) !== null);
}

export function hasField(field: KeyField, record: unknown): boolean {
  return fieldOf(field, record) !== undefined;
}

function fieldOf(field: KeyField, record: unknown): unknown {
  return field.paths.map((path) => valueAt(record, path)).find((value) => value !== undefined);
}

/** Begins every part but an ordinary string, which is its own key at no cost. */
const TAG = '\0';

function keyPart(field: KeyField, line: string, record: unknown): string | undefined {
  for (const path of field.paths) {
    const value = valueAt(record, path);
    if (value === undefined) continue;
    if (typeof value === 'string') return value[0] === TAG ? `${TAG}"${value}` : value;
    // Parsing may have rounded a number, so the key is its text.
    return TAG + detached(sourceAt(line, path));
  }
  return undefined;
}

/** V8 makes a slice of 13 characters or more a view, which would keep its whole line alive. */
export function detached(slice: string): string {
  return slice.length < 13 ? slice : Buffer.from(slice).toString();
}

/** Follows only what the JSON text holds: nothing inherited, and not an array's `length`. */
function valueAt(record: unknown, path: readonly string[]): unknown {
  let value = record;
  for (const name of path) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, name)) return;
    if (name === 'length' && Array.isArray(value)) return;
    value = (value as Record<string, unknown>)[name];
  }
  return value;
}
