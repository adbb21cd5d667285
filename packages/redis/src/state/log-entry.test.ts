import { expect, it } from 'vitest';
import { formatEntry, hasSameText, keyOf, stampOf } from './log-entry.ts';

it.for(['', 'BTC', 'a"b', 'a\\b', 'a\nb', '\0', 'é', '\ud800', 'twelve chars', 'thirteen chars'])(
  'reads the key %j back from an entry and from a tombstone',
  (key) => {
    const id = JSON.stringify(key);
    expect(keyOf(formatEntry('12345678', id, '{"a":"\\n"}'))).toBe(key);
    expect(keyOf(id)).toBe(key);
  },
);

it.for(['"', '"a', '"a"b"', '"a\\"', '"\t"', 'a"'])('finds no key in the damaged id %j', (id) => {
  expect(keyOf(formatEntry('12345678', id, '1'))).toBeUndefined();
});

it.for(['00000000', '01234567', '89abcdef', 'ffffffff'])('reads the stamp %s', (stamp) => {
  expect(stampOf(`${stamp}12345678"a"\n1`)).toBe(Number.parseInt(stamp, 16));
});

it('compares two entries by all but their stamps and sources', () => {
  const entry = formatEntry('12345678', '"a"', '10');
  expect(hasSameText(entry, formatEntry('abcdefgh', '"a"', '10'))).toBe(true);
  expect(hasSameText(entry, formatEntry('12345678', '"a"', '11'))).toBe(false);
});
