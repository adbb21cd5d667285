/** Bytes in use, on the heap and in array buffers, after garbage has been collected. */
export async function liveBytes(): Promise<number> {
  // Array buffers are freed a little after the collection that finds them dead.
  for (let i = 0; i < 3; i++) {
    globalThis.gc!();
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
