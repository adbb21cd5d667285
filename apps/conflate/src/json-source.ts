// Finds the source text of values in JSON that `JSON.parse` has already accepted, so nothing here
// checks syntax. Text that is copied, and never parsed and printed again, cannot be altered.

const QUOTE = 0x22;
const COMMA = 0x2c;
const BACKSLASH = 0x5c;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;
const SPACE = 0x20;

/** A member runs from `start` to `end`, and its value from `valueStart`. */
type Visit = (name: string, start: number, valueStart: number, end: number) => void;

export function isObjectSource(json: string): boolean {
  return json.charCodeAt(skipSpace(json, 0)) === OPEN_BRACE;
}

/** Visits the members of an object, or the elements of an array, which are named by index. */
export function forEachMember(json: string, visit: Visit): void {
  const named = isObjectSource(json);
  const hasEscapes = json.includes('\\');
  let at = skipSpace(json, skipSpace(json, 0) + 1);
  if (isCloser(json.charCodeAt(at))) return;
  for (let index = 0; ; index++) {
    const start = at;
    let name: string;
    if (named) {
      const nameEnd = endOfString(json, start);
      name = json.slice(start + 1, nameEnd - 1);
      if (hasEscapes && name.includes('\\')) name = JSON.parse(`"${name}"`) as string;
      at = skipSpace(json, skipSpace(json, nameEnd) + 1);
    } else {
      name = String(index);
    }
    const end = json.charCodeAt(at) === QUOTE ? endOfString(json, at) : endOfValue(json, at);
    visit(name, start, at, end);
    at = skipSpace(json, end);
    if (json.charCodeAt(at) !== COMMA) return;
    at = skipSpace(json, at + 1);
  }
}

/** The text of the value at a path that exists. Of two members with one name, the last counts. */
export function sourceAt(json: string, path: readonly string[]): string {
  // Without escapes a name has one spelling, so if that occurs once, there is nothing to search.
  const last = path.at(-1)!;
  const label = `"${last}"`;
  const at = /^\d/.test(last) || json.includes('\\') ? -1 : json.indexOf(label);
  if (at >= 0 && !json.includes(label, at + 1)) {
    const valueStart = skipSpace(json, skipSpace(json, at + label.length) + 1);
    return json.slice(valueStart, endOfValue(json, valueStart));
  }
  let source = json;
  for (const wanted of path) {
    const parent = source;
    forEachMember(parent, (name, _start, valueStart, end) => {
      if (name === wanted) source = parent.slice(valueStart, end);
    });
  }
  return source;
}

function skipSpace(json: string, start: number): number {
  let at = start;
  while (json.charCodeAt(at) <= SPACE) at++;
  return at;
}

function isCloser(code: number): boolean {
  return code === CLOSE_BRACE || code === CLOSE_BRACKET;
}

function endOfString(json: string, start: number): number {
  for (let at = start + 1; ; at++) {
    const code = json.charCodeAt(at);
    if (code === QUOTE) return at + 1;
    if (code === BACKSLASH) at++;
  }
}

/** Counts depth instead of recursing, so that no nesting overflows the stack. */
function endOfValue(json: string, start: number): number {
  let depth = 0;
  for (let at = start; ; ) {
    const code = json.charCodeAt(at);
    if (depth === 0 && (code === COMMA || code <= SPACE || isCloser(code))) return at;
    if (code === OPEN_BRACE || code === OPEN_BRACKET) depth++;
    else if (isCloser(code)) depth--;
    at = code === QUOTE ? endOfString(json, at) : at + 1;
  }
}
