import { ConflatingQueue, frames, Replica } from '@keyq/conflating-queue';
import type { Meter, Row } from '../protocol.ts';
import { drawChart, SPAN } from './chart.ts';
import { connect } from './connection.ts';
import { Controls } from './controls.ts';
import { element } from './element.ts';
import { LagGauge, type Reading } from './lag.ts';
import { PriceTable } from './table.ts';

/** Rows a second at each stop of the slider. */
const SPEEDS = [20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 20_000];

const count = (value: number): string => Math.round(value).toLocaleString('en');
const seconds = (ms: number): string => `${(ms / 1000).toFixed(1)} s`;
const size = (bytes: number): string =>
  bytes < 1e6 ? `${count(bytes / 1000)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

const slider = element<HTMLInputElement>('speed');
const speed = (): number => SPEEDS[slider.valueAsNumber]!;
function showSpeed(): void {
  element('speed-value').textContent = count(speed());
  slider.ariaValueText = `${speed()} rows a second`;
}
slider.addEventListener('input', showSpeed);
showSpeed();

/** It outlives each socket, so the rows stay on the screen through a reconnect. */
const rows = new Replica<string, Row>();
const repaints = new ConflatingQueue<true>({ key: () => 'table' });
rows.subscribe(() => repaints.push(true));
const table = new PriceTable(element('prices'));
let gauge = new LagGauge();
let readings: Reading[] = [];
/** The last second's, of this socket. */
let meters: Meter[] = [];

function showStatus(status: 'live' | 'ended' | 'stale' | 'reconnecting', whyStale = ''): void {
  element('stale').textContent = whyStale && `These prices may be out of date. ${whyStale}`;
  element('status').textContent = document.body.dataset.status = status;
}

function showBytes({ bytesSent, bytesOfEverything }: Meter): void {
  const most = Math.max(bytesSent, bytesOfEverything, 1);
  for (const [id, bytes] of [
    ['sent', bytesSent],
    ['everything', bytesOfEverything],
  ] as const) {
    element(id).querySelector('b')!.textContent = size(bytes);
    element(id).querySelector('i')!.style.width = `${(bytes / most) * 100}%`;
  }
}

function showMeter(meter: Meter): void {
  if (meter.view !== meters.at(-1)?.view) {
    gauge = new LagGauge();
    readings = [];
  }
  meters = [...meters.slice(-5), meter];
  readings = readings.filter(({ time }) => time >= meter.time - SPAN);
  readings.push(gauge.read(meter, speed()));
  const { time, updates } = meters[0]!;
  element('feed-rate').textContent = count(
    ((meter.updates - updates) * 1000) / (meter.time - time || 1),
  );
  element('skipped').textContent = count(meter.pushed - meter.added);
  drawChart(element('backlog'), readings, 'backlog', count);
  drawChart(element('staleness'), readings, 'staleness', seconds);
  showBytes(meter);
  const hasEnded = meter.ended && meter.taken === meter.added && rows.isSynced;
  if (meter.whyStale) showStatus('stale', meter.whyStale);
  else showStatus(hasEnded ? 'ended' : 'live');
}

function greet(title: string, keyFields: string[]): void {
  table.setKeyFields(keyFields);
  repaints.push(true);
  element('title').textContent = title;
}

const controls = new Controls(() => {
  sendSelection();
  repaints.push(true);
});

const sendSelection = connect({
  speed,
  selection: () => controls.selection,
  lost() {
    meters = [];
    showStatus('reconnecting');
  },
  receive(message) {
    if (message.type === 'changes') rows.apply(message.changes);
    else if (message.type === 'meter') showMeter(message);
    else greet(message.title, message.keyFields);
  },
});

for await (const _ of frames(repaints)) {
  table.show(rows, (key) => controls.isWatched(key));
  controls.showAbsent((key) => rows.isSynced && !rows.has(key));
  element('summary').textContent = table.summary;
}
