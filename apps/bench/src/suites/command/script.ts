// What one would write for the job: the last line of each key of a JSON Lines file, with no limits,
// no check of the encoding, and numbers as keys rounded. Takes FILE --key FIELD.
import { createReadStream } from 'node:fs';

const [file, , field] = process.argv.slice(2) as [string, string, string];
const newest = new Map<unknown, string>();
let rest = '';
for await (const chunk of createReadStream(file, { encoding: 'utf8', highWaterMark: 2 ** 18 })) {
  const lines = (rest + chunk).split('\n');
  rest = lines.pop()!;
  for (const line of lines) newest.set(JSON.parse(line)[field], line);
}
process.stdout.write(`${[...newest.values()].join('\n')}\n`);
