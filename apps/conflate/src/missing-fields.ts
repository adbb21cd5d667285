import { escapeName, hasField, type KeyField } from './key-fields.ts';
import { shortened } from './wording.ts';

const MAX_NAMES = 40;
const MAX_NAME_LENGTH = 60;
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

  observe(record: unknown): void {
    if (this.#missing.length === 0) return;
    this.#hasRecords = true;
    this.#hasArrays ||= Array.isArray(record);
    this.#missing = this.#missing.filter((field) => !hasField(field, record));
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
    const seen = [...this.#seen].slice(0, MAX_NAMES);
    if (this.#seen.size > MAX_NAMES) seen.push('and more');
    const hint = this.#hasArrays ? ` To split an array into lines, use jq -c '.[]'` : '';
    return `${problem} Fields seen: ${seen.join(', ') || `none.${hint}`}`;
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
