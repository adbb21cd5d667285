import { createRequire } from 'node:module';
import { posix } from 'node:path';

// Imported, Node would scan all of the compiler for its exports.
export const ts = createRequire(import.meta.url)('typescript');

/** JavaScript or declarations, with each imported or required specifier put through `rewrite`. */
export function rewriteImports(text, rewrite) {
  // From the last, so that the positions of the others hold.
  const imports = ts.preProcessFile(text, true, true).importedFiles.sort((a, b) => b.pos - a.pos);
  let result = text;
  for (const { fileName, pos } of imports) {
    result = result.slice(0, pos) + result.slice(pos).replace(fileName, () => rewrite(fileName));
  }
  return result;
}

/** The specifier by which one file imports another. */
export const relativeSpecifier = (from, to) =>
  posix.relative(posix.dirname(from), to).replace(/^(?!\.\.\/)/, './');
