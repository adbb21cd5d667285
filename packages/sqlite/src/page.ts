import { PAGE_BYTES } from '@keyq/durable';

/** The first of these rows, up to the one at which their sizes add up to a page. */
export function firstPage<Row extends { readonly size: number }>(rows: Row[]): Row[] {
  let bytes = 0;
  const last = rows.findIndex(({ size }) => {
    bytes += size;
    return bytes >= PAGE_BYTES;
  });
  return last < 0 ? rows : rows.slice(0, last + 1);
}

/** The entries that one page of a long change writes. In a large file, each costs several disk pages. */
export const CHANGED_PER_PAGE = 250;
