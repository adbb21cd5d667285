import { forEachMember } from './json-source.ts';

/** How many levels `--deep` merges. Each level scans its text again, so there must be a limit. */
export const MAX_MERGE_DEPTH = 100;

/** Up to this many names, a search is quicker than a `Map`. */
const FEW = 16;

/** A member whose value is an object that later ones merge into. */
interface Nested {
  /** The name and the colon. */
  readonly label: string;
  /** Text, until another object comes. */
  readonly value: string | MergedObject;
}

/** A JSON object that takes on the members of others. Names and values are copied as text. */
export class MergedObject {
  /** About the length of its text. */
  length = 0;
  /** How many levels merge, counting this one. */
  readonly #depth: number;
  readonly #names: string[] = [];
  /** In step with `#names`. A string is the whole of `"name":value`. */
  readonly #members: (string | Nested)[] = [];
  /** The position of each name, once there are more than a few. */
  #positions: Map<string, number> | undefined;

  constructor(json: string, depth: number) {
    this.#depth = depth;
    this.merge(json);
  }

  /** A member replaces the one with its name, or merges into it if both are objects. */
  merge(json: string): void {
    let position = -1;
    forEachMember(json, (name, start, valueStart, end) => {
      // Updates mostly keep their order, which spares a look-up.
      position = this.#names[position + 1] === name ? position + 1 : this.#positionOf(name);
      const older = this.#members[position]!;
      this.length -= lengthOf(older);
      const member =
        this.#depth > 1 && json[valueStart] === '{'
          ? this.#nested(older, json.slice(start, valueStart), json.slice(valueStart, end))
          : json.slice(start, end);
      this.#members[position] = member;
      this.length += lengthOf(member);
    });
  }

  toString(): string {
    const members = this.#members.map((member) =>
      typeof member === 'string' ? member : `${member.label}${member.value}`,
    );
    // Joining copies, so the result keeps none of the records alive that its parts came from.
    return ['{', members.join(','), '}'].join('');
  }

  /** A new name goes last. */
  #positionOf(name: string): number {
    const names = this.#names;
    if (names.length > FEW) this.#positions ??= new Map(names.map((each, i) => [each, i]));
    const known = this.#positions ? (this.#positions.get(name) ?? -1) : names.indexOf(name);
    if (known >= 0) return known;
    this.#positions?.set(name, names.length);
    this.#members.push('');
    return names.push(name) - 1;
  }

  #nested(older: string | Nested, label: string, json: string): Nested {
    if (typeof older === 'string') return { label, value: json };
    const value =
      typeof older.value === 'string'
        ? new MergedObject(older.value, this.#depth - 1)
        : older.value;
    value.merge(json);
    return { label, value };
  }
}

function lengthOf(member: string | Nested): number {
  return typeof member === 'string' ? member.length : member.label.length + member.value.length;
}
