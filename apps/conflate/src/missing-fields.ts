import { escapeName, hasField, type KeyField } from './key-fields.ts';
import { listed, MAX_NAME_LENGTH, MAX_NAMES, shortened } from './wording.ts';

const MAX_DEPTH = 4;

/** Watches for key fields that no record has, and notes the fields that records do have. */
export class MissingFields {
  #missing: readonly KeyField[];
  /** Holds one name more than is shown, to tell that there are more. */
  readonly #seen = new Set<string>();
  #hasRecords = false;
  #hasArrays = false;

  constructor(fields: readonly KeyField[]) {
    this.#missing = fields;
  }

  observe(record: unknown, hasKey: boolean): void {
    if (this.#missing.length === 0) return;
    this.#hasRecords = true;
    this.#hasArrays ||= Array.isArray(record);
    this.#missing = this.#missing.filter((field) => !hasKey && !hasField(field, record));
    this.#note(record, '', 1);
  }

  /** What to tell the user, if any field is missing. It is given once. */
  takeWarning(ended: boolean): string | undefined {
    if (!this.#hasRecords || this.#missing.length === 0) return undefined;
    const names = this.#missing.map((field) => `"${field.name}"`).join(' or ');
    this.#missing = [];
    const problem = ended
      ? `no record has the field ${names}, so nothing was conflated.`
      : `no record so far has the field ${names}, so nothing is being conflated.`;
    const seen = listed([...this.#seen]);
    const hint = ' An array on one line is one record; to read its elements, use --format json';
    const stop = this.#seen.size === 0 || this.#hasArrays ? '.' : '';
    return `${problem} Fields seen: ${seen}${stop}${this.#hasArrays ? hint : ''}`;
  }

  #note(value: unknown, prefix: string, depth: number): void {
    if (!hasFields(value)) return;
    for (const name of Object.keys(value)) {
      if (this.#seen.size > MAX_NAMES) return;
      const path = prefix + escapeName(name);
      const child = value[name];
      if (depth < MAX_DEPTH && hasFields(child)) this.#note(child, `${path}.`, depth + 1);
      else this.#seen.add(shortened(path, MAX_NAME_LENGTH));
    }
  }
}

function hasFields(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
