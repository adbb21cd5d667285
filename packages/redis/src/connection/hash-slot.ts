export const SLOTS = 16_384;

/** A key's slot in a cluster: the CRC-16 (XMODEM) of its `{tag}`, or of all of it if it has none. */
export function hashSlot(key: string): number {
  let crc = 0;
  for (const byte of Buffer.from(/^[^{]*\{([^}]+)\}/.exec(key)?.[1] ?? key)) {
    crc ^= byte << 8;
    for (let bit = 0; bit < 8; bit++) crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
  }
  return crc % SLOTS;
}
