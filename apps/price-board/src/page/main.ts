import { ConflatingQueue, frames } from '@keyq/conflating-queue';
import type { Meter, Row } from '../protocol.ts';
import { drawChart, SPAN } from './chart.ts';
import { connect } from './connection.ts';
import { LagGauge, type Reading } from './lag.ts';
import { PriceTable } from './table.ts';

/** Rows a second at each stop of the slider. */
const SPEEDS = [20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 20_000];

const element = <E extends HTMLElement>(id: string): E => document.getElementById(id) as E;
const count = (value: number): string => Math.round(value).toLocaleString('en');
const seconds = (ms: number): string => `${(ms / 1000).toFixed(1)} s`;

const slider = element<HTMLInputElement>('speed');
const speed = (): number => SPEEDS[slider.valueAsNumber]!;
function showSpeed(): void {
  element('speed-value').textContent = count(speed());
  slider.ariaValueText = `${speed()} rows a second`;
}
slider.addEventListener('input', showSpeed);
showSpeed();

const unpainted = new ConflatingQueue({ key: (row: Row) => row.key });
let table = new PriceTable(element('prices'), []);
let gauge = new LagGauge();
let readings: Reading[] = [];

function showStatus(status: 'live' | 'ended' | 'reconnecting'): void {
  element('status').textContent = document.body.dataset.status = status;
}

function showMeter(meter: Meter): void {
  readings = readings.filter(({ time }) => time >= meter.time - SPAN);
  readings.push(gauge.read(meter, speed()));
  const recent = readings.slice(-5);
  const feedRate = recent.reduce((sum, reading) => sum + reading.feedRate, 0) / recent.length;
  element('feed-rate').textContent = count(feedRate);
  element('skipped').textContent = count(meter.pushed - meter.added);
  drawChart(element('backlog'), readings, 'backlog', count);
  drawChart(element('staleness'), readings, 'staleness', seconds);
  showStatus(meter.ended && meter.taken === meter.added ? 'ended' : 'live');
}

connect({
  speed,
  lost: () => showStatus('reconnecting'),
  receive(message) {
    if (message.type === 'rows') {
      unpainted.pushAll(message.rows);
    } else if (message.type === 'meter') {
      showMeter(message);
    } else {
      unpainted.clear();
      table = new PriceTable(element('prices'), message.keyFields);
      gauge = new LagGauge();
      readings = [];
      element('title').textContent = message.title;
      element('summary').textContent = table.summary;
      showStatus('live');
    }
  },
});

for await (const rows of frames(unpainted)) {
  for (const row of rows) table.show(row);
  element('summary').textContent = table.summary;
}
