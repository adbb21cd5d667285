import { escapeName, hasField, isWhole, type KeyField, type KeyFields } from './key-fields.ts';
import { listed, MAX_NAME_LENGTH, MAX_NAMES, shortened } from './wording.ts';

const MAX_DEPTH = 4;

/**
 * Watches for key fields that no record has, and notes the fields of records that lack a key. While
 * every record has one, nothing is amiss: a feed with no deletes has no use for its `--or-key`.
 */
export class MissingFields {
  readonly #keys: readonly KeyFields[];
  #missing: readonly KeyField[];
  /** Holds one name more than is shown, to tell that there are more. */
  readonly #seen = new Set<string>();
  #hasKeyed = false;
  #hasKeyless = false;
  #hasArrays = false;
  /** The array of objects that is likeliest to hold the real records. */
  #wrapped: { path: string[]; hasField: boolean } | undefined;

  constructor(keys: readonly KeyFields[]) {
    this.#keys = keys;
    this.#missing = keys.flat();
  }

  observe(record: unknown, hasKey: boolean): void {
    if (this.#missing.length === 0) return;
    this.#missing = this.#missing.filter((field) => !hasField(field, record));
    this.#hasKeyed ||= hasKey;
    // A null key is only the last resort, which a mistyped --or-key leads to.
    if (hasKey && this.#keys.some((fields) => isWhole(fields, record))) return;
    this.#hasKeyless = true;
    this.#hasArrays ||= Array.isArray(record);
    this.#note(record, []);
  }

  /** What to tell the user, if any field is missing. It is given once. */
  takeWarning(ended: boolean): string | undefined {
    if (!this.#hasKeyless || this.#missing.length === 0) return undefined;
    const names = [...new Set(this.#missing.map((field) => `"${field.name}"`))].join(' or ');
    this.#missing = [];
    let result = `nothing ${ended ? 'was' : 'is being'} conflated`;
    if (this.#hasKeyed) result = 'some records have no key, or a null one';
    const problem = `no record${ended ? '' : ' so far'} has the field ${names}, so ${result}.`;
    const hint = this.#hint();
    const stop = this.#seen.size === 0 || hint ? '.' : '';
    return `${problem} Fields seen: ${listed([...this.#seen])}${stop}${hint}`;
  }

  #hint(): string {
    if (this.#hasArrays) {
      return ' An array on one line is one record; to read its elements, use --format json';
    }
    if (!this.#wrapped || this.#hasKeyed) return '';
    const filter = jqElements(this.#wrapped.path).replaceAll("'", "'\\''");
    return ` If the records are inside an array, unwrap them first: jq -c '${filter}'`;
  }

  #note(value: unknown, parents: string[]): void {
    if (!hasFields(value)) return;
    for (const name of Object.keys(value)) {
      if (this.#seen.size > MAX_NAMES) return;
      const path = [...parents, name];
      const child = value[name];
      if (Array.isArray(child)) this.#noteArray(child[0], path);
      if (path.length < MAX_DEPTH && hasFields(child)) this.#note(child, path);
      else this.#seen.add(shortened(path.map(escapeName).join('.'), MAX_NAME_LENGTH));
    }
  }

  #noteArray(first: unknown, path: string[]): void {
    if (!hasFields(first) || this.#wrapped?.hasField) return;
    if (path.some((name) => name.length > MAX_NAME_LENGTH)) return;
    const found = this.#missing.some((field) => hasField(field, first));
    if (found || !this.#wrapped) this.#wrapped = { path, hasField: found };
  }
}

/** The jq filter for the elements of the array at a path. */
function jqElements(path: string[]): string {
  const steps = path.map((name) => (/^[a-z_]\w*$/i.test(name) ? name : JSON.stringify(name)));
  return `.${steps.join('.')}[]`;
}

function hasFields(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
