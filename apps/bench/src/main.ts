import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { drawRatios } from './chart.ts';
import { formatNumber, formatTable, formatTargets, replaceSection } from './report.ts';
import { compare, probe } from './runner.ts';
import { loadSuite, type Target } from './suite.ts';

const PAGE = new URL('../../../docs/performance.md', import.meta.url);
const suites = readdirSync(new URL('./suites', import.meta.url));

const USAGE = `Usage: npm run bench -- [SUITE...] [--only REGEX] [--rounds N] [--write] [--brief]

  SUITE     ${suites.join(', ')} (default: all)
  --only    run only the rows and probes whose names match, and judge no targets
  --rounds  timed rounds per contender (default: 9, or 5 with --brief)
  --write   put a suite's summary and chart, if it has them, into docs/performance.md
  --brief   fewer rounds, and of conflating only the headline rows`;

function refuse(problem: string): never {
  console.error(`${problem}\n\n${USAGE}`);
  process.exit(2);
}

interface Settings {
  chosen: string[];
  only: RegExp | undefined;
  rounds: number;
  write: boolean;
  brief: boolean;
}

function readSettings(): Settings {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      only: { type: 'string' },
      rounds: { type: 'string' },
      write: { type: 'boolean', default: false },
      brief: { type: 'boolean', default: false },
      help: { type: 'boolean' },
    },
  });
  if (values.help) {
    console.log(USAGE);
    process.exit();
  }
  const unknown = positionals.find((name) => !suites.includes(name));
  if (unknown) refuse(`There is no suite "${unknown}"`);
  const { rounds = values.brief ? '5' : '9' } = values;
  if (!/^[1-9]\d*$/.test(rounds)) refuse(`--rounds must be a positive integer, got ${rounds}`);
  if (values.write && values.only) refuse('--write needs whole suites, so it excludes --only');
  return {
    chosen: positionals.length > 0 ? positionals : suites,
    only: values.only ? new RegExp(values.only) : undefined,
    rounds: Number(rounds),
    write: values.write,
    brief: values.brief,
  };
}

/** Runs a suite, with progress on standard error, and returns its report as Markdown. */
async function run(name: string, { only, rounds, write, brief }: Settings): Promise<string> {
  const parts: string[] = [];
  const targets: Target[] = [];
  await (await loadSuite(name)).report({
    brief,
    wants: (row) => only?.test(row) ?? true,
    async compare(row, context) {
      const times = await compare(name, row, context, rounds);
      const list = Object.entries(times).map(([who, time]) => `${who} ${formatNumber(time)}`);
      console.error(`${row.name}: ${list.join(', ')}`);
      return times;
    },
    probe: (probeName, context) => probe(name, probeName, context),
    table(title, header, rows) {
      if (rows.length > 0) parts.push(title, formatTable(header, rows));
    },
    summary(header, rows) {
      const table = formatTable(header, rows);
      parts.unshift(table);
      const section = `${name}:node${Number.parseInt(process.versions.node, 10)}`;
      if (write) writeFileSync(PAGE, replaceSection(readFileSync(PAGE, 'utf8'), section, table));
    },
    chart(chart) {
      if (write) writeFileSync(new URL(`images/${name}.svg`, PAGE), drawRatios(chart));
    },
    target: (target) => targets.push(target),
    note: (text) => parts.push(text),
  });
  const machine = `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model.trim()}`;
  const method = `\`npm run bench -- ${name}${brief ? ' --brief' : ''}\` on ${machine}; median of ${rounds} rounds.`;
  const verdicts = only || targets.length === 0 ? [] : [formatTargets(targets)];
  return [method, ...verdicts, ...parts].join('\n\n');
}

let settings: Settings;
try {
  settings = readSettings();
} catch (error) {
  refuse((error as Error).message);
}
for (const name of settings.chosen) {
  console.log(`\n## ${name}\n\n${await run(name, settings)}`);
}
