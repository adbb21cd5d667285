import { forEachMember, isObjectSource } from './json-source.ts';

/** Roughly what a record costs beside its text: the object, the key and the queue's entry. */
const OVERHEAD = 128;

/** A record on its way to the output, kept as text so that it leaves as it came. */
export class WaitingRecord {
  readonly key: string | undefined;
  /** About how many bytes it keeps alive. */
  weight: number;
  #line: string;
  /** The text of each `"name":value`, by name. While present, it supersedes `#line`. */
  #members: Map<string, string> | undefined;
  #membersLength = 0;

  constructor(key: string | undefined, line: string) {
    this.key = key;
    this.#line = line;
    this.weight = line.length + OVERHEAD;
  }

  get line(): string {
    return this.#members ? `{${[...this.#members.values()].join(',')}}` : this.#line;
  }

  /** Takes on the top-level fields of a newer record. Arrays have none, so the newer one wins. */
  merge(newer: WaitingRecord): WaitingRecord {
    if (!isObjectSource(this.#line) || !isObjectSource(newer.#line)) return newer;
    if (!this.#members) this.#collect(this.#line);
    this.#collect(newer.#line);
    this.weight += newer.weight;
    // A member is a view of its line. Joining them lets go of lines that are mostly superseded.
    if (this.weight > 16 * (this.#membersLength + OVERHEAD)) {
      this.#line = this.line;
      this.#members = undefined;
      this.#membersLength = 0;
      this.weight = this.#line.length + OVERHEAD;
    }
    return this;
  }

  #collect(line: string): void {
    this.#members ??= new Map();
    const members = this.#members;
    forEachMember(line, (name, start, _valueStart, end) => {
      this.#membersLength += end - start - (members.get(name)?.length ?? 0);
      members.set(name, line.slice(start, end));
    });
  }
}
