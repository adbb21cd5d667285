import { compositeKey } from '@keyq/conflating-queue';
import { UsageError } from './errors.ts';
import { sourceAt } from './json-source.ts';

export interface KeyField {
  /** As the user typed it. */
  readonly name: string;
  /** Where to look, in order: along the dots, then for one field with dots in its name. */
  readonly paths: readonly (readonly string[])[];
}

/** Parses `a,b.c`. A backslash makes the next character part of the name. */
export function parseKeyFields(list: string): KeyField[] {
  const fields: KeyField[] = [];
  let name = '';
  let path = [''];
  for (const token of [...(list.match(/\\.|\s*,\s*|./gs) ?? []), ',']) {
    if (token.trim() === ',') {
      if (name === '') throw new UsageError(`--key has an empty field name in "${list}"`);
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

/** The key of a line, given also its parsed value. `undefined` if it lacks any of the fields. */
export function keyOf(
  fields: readonly KeyField[],
  line: string,
  record: unknown,
): string | undefined {
  if (fields.length === 1) return keyPart(fields[0]!, line, record);
  const parts = fields.map((field) => keyPart(field, line, record));
  return parts.includes(undefined) ? undefined : compositeKey(...parts);
}

export function hasField(field: KeyField, record: unknown): boolean {
  return field.paths.some((path) => valueAt(record, path) !== undefined);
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
function detached(slice: string): string {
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
