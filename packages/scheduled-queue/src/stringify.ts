/**
 * `JSON.stringify` for looking at any value. A bigint becomes its digits, a `Map` or `Set` an
 * array, and an object inside itself `"[Circular]"`. One that merely occurs twice is shown twice.
 */
export function stringify(root: unknown): string {
  /** The objects on the way to the current value, innermost first: as found, and as written. */
  const path: [found: unknown, written: unknown][] = [];
  return JSON.stringify(root, function (this: Record<string, unknown>, name, value: unknown) {
    if (typeof value === 'bigint') return `${value}`;
    if (Object(value) !== value) return value;
    while (path[0] && path[0][1] !== this) path.shift();
    // Not `value`: a `toJSON` may make a new object each time.
    const found = this[name];
    if (path.some((step) => step[0] === found || step[1] === value)) return '[Circular]';
    const written = value instanceof Map || value instanceof Set ? [...value] : value;
    path.unshift([found, written]);
    return written;
  });
}
