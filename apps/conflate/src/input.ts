import { createReadStream, fstatSync, lstatSync, openSync, type Stats, statSync } from 'node:fs';
import { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { isatty, ReadStream } from 'node:tty';
import { InputError } from './errors.ts';
import { reasonOf } from './wording.ts';

export interface Input {
  readonly name: string;
  readonly stream: Readable;
  /** A regular file, all of which is there already, rather than a live source. */
  readonly isFile: boolean;
}

/** Opens a file, or standard input. A named pipe blocks until it has a writer. */
export function openInput(file: string | undefined): Input {
  const name = file ?? 'standard input';
  try {
    const fd = file === undefined ? 0 : openSync(file, 'r');
    const stats = fstatSync(fd);
    if (stats.isDirectory()) throw new Error('it is a directory');
    let stream: Readable;
    // A file stream would wait for a quiet pipe or terminal in a thread, which holds up the exit.
    if (file === undefined) stream = process.stdin;
    else if (stats.isFIFO()) stream = new Socket({ fd, readable: true, writable: false });
    else if (isatty(fd)) stream = new ReadStream(fd);
    else stream = createReadStream(file, { fd, highWaterMark: 2 ** 18 });
    return { name, stream, isFile: stats.isFile() };
  } catch (error) {
    throw unreadable(name, error);
  }
}

/** Nothing, if the path cannot be looked at. */
export function statsOf(path: string, followsLinks = true): Stats | undefined {
  try {
    return followsLinks ? statSync(path) : lstatSync(path);
  } catch {
    return undefined;
  }
}

export function unreadable(name: string, error: unknown): InputError {
  return new InputError(`cannot read ${name}: ${reasonOf(error)}`);
}
