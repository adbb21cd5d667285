import { forEachMember, isObjectSource } from './json-source.ts';

/** How many levels `--deep` merges. Each level scans its text again, so there must be a limit. */
export const MAX_MERGE_DEPTH = 100;

interface Member {
  /** The name and the colon. */
  readonly label: string;
  /** Text, until another object is merged into it. */
  readonly value: string | MergedObject;
}

/** A JSON object that takes on the members of others. Names and values are copied as text. */
export class MergedObject {
  /** About the length of its text. */
  length = 0;
  readonly #members = new Map<string, Member>();

  constructor(json: string) {
    this.merge(json, 1);
  }

  /** A member replaces the one with its name. Within `depth` levels, two objects merge instead. */
  merge(json: string, depth: number): void {
    forEachMember(json, (name, start, valueStart, end) => {
      const older = this.#members.get(name);
      if (older) this.length -= older.label.length + older.value.length;
      const label = json.slice(start, valueStart);
      const value = mergeValues(older?.value, json.slice(valueStart, end), depth - 1);
      this.#members.set(name, { label, value });
      this.length += label.length + value.length;
    });
  }

  toString(): string {
    // Joining copies, so the result keeps none of the records alive that its parts came from.
    const members = Array.from(this.#members.values(), ({ label, value }) => `${label}${value}`);
    return ['{', members.join(','), '}'].join('');
  }
}

function mergeValues(
  older: Member['value'] | undefined,
  newer: string,
  depth: number,
): Member['value'] {
  if (depth === 0 || older === undefined || !isObjectSource(newer)) return newer;
  if (typeof older === 'string' && !isObjectSource(older)) return newer;
  const merged = typeof older === 'string' ? new MergedObject(older) : older;
  merged.merge(newer, depth);
  return merged;
}
