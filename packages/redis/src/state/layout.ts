import { escapeName } from '../partitions.ts';

// All of this is part of state format 1, which docs/state-format.md describes.

/** In the order of `KEYS` in `partition.lua`. */
const PARTS = ['meta', 'log', 'index', 'deletions'];

export function keysOf(name: string, partition: number): string[] {
  return PARTS.map((part) => `keyq:state:{${escapeName(name)}:${partition}}:${part}`);
}

export function channelOf(name: string): string {
  return `keyq:state:${escapeName(name)}`;
}
