import { isObjectSource } from './json-source.ts';
import { MergedObject } from './merged-object.ts';

/** Roughly what a record costs beside its text: the object, the key and the queue's entry. */
const OVERHEAD = 128;

/** A record on its way to the output, kept as text so that it leaves as it came. */
export class WaitingRecord {
  readonly key: string | undefined;
  /** How many records without a key came before it. */
  readonly keylessBefore: number;
  /** About how many bytes it keeps alive. */
  weight: number;
  #text: string;
  /** While present, it supersedes `#text`. */
  #merged: MergedObject | undefined;

  constructor(key: string | undefined, text: string, keylessBefore: number) {
    this.key = key;
    this.keylessBefore = keylessBefore;
    this.#text = text;
    this.weight = text.length + OVERHEAD;
  }

  get text(): string {
    return this.#merged?.toString() ?? this.#text;
  }

  /** In place, so that the newer record dies young, which spares the garbage collector. */
  rewrite(text: string): this {
    this.#text = text;
    this.#merged = undefined;
    this.weight = text.length + OVERHEAD;
    return this;
  }

  /** Takes on the fields of a newer JSON record. Arrays have none, so the newer one wins. */
  merge(newer: WaitingRecord, depth: number): WaitingRecord {
    if (!isObjectSource(this.#text) || !isObjectSource(newer.#text)) return newer;
    this.#merged ??= new MergedObject(this.#text, depth);
    this.#merged.merge(newer.text);
    this.weight += newer.weight;
    // A member is a view of its record. Joining them lets go of records that are mostly superseded.
    return this.weight > 16 * (this.#merged.length + OVERHEAD) ? this.rewrite(this.text) : this;
  }
}
