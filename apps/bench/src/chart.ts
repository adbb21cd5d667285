import { formatNumber } from './report.ts';
import type { RatioChart } from './suite.ts';

const LABEL_WIDTH = 270;
const PANEL_WIDTH = 300;
const ROW_HEIGHT = 18;
const TOP = 60;

function text(x: number, y: number, content: string, attributes = ''): string {
  const escaped = content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return `<text x="${Math.round(x)}" y="${y}" ${attributes}>${escaped}</text>`;
}

/** An SVG bar chart, with a line at 1. Bars that fall short of it have another colour. */
export function drawRatios({ title, labels, panels }: RatioChart): string {
  const width = LABEL_WIDTH + panels.length * PANEL_WIDTH;
  const bottom = TOP + labels.length * ROW_HEIGHT;
  const scale = (PANEL_WIDTH - 55) / Math.max(1, ...panels.flatMap(({ ratios }) => ratios));
  const top = (row: number): number => TOP + row * ROW_HEIGHT;
  const bars = panels.flatMap((panel, column) => {
    const left = LABEL_WIDTH + column * PANEL_WIDTH;
    return [
      text(left, TOP - 10, panel.title, 'font-weight="bold"'),
      ...panel.ratios.flatMap((ratio, row) => [
        `<rect x="${left}" y="${top(row) + 2}" width="${Math.round(ratio * scale)}" height="14" fill="${ratio < 1 ? '#d9730d' : '#2b7bba'}"/>`,
        text(left + Math.max(1, ratio) * scale + 5, top(row) + 13, `${formatNumber(ratio)}×`),
      ]),
      `<path d="M${Math.round(left + scale)} ${TOP}V${bottom}" stroke="#222"/>`,
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${bottom + 12}" width="${width}" font-family="sans-serif" font-size="12">`,
    `<title>${title}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(12, 24, title, 'font-size="15" font-weight="bold"'),
    ...labels.map((label, row) => text(LABEL_WIDTH - 8, top(row) + 13, label, 'text-anchor="end"')),
    ...bars,
    '</svg>\n',
  ].join('\n');
}
