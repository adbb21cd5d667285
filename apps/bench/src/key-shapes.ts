// Strings shaped like the keys that programs have. Each function gives distinct keys for ids below
// 5,000, and `symbol` and `uuid` for every id.
import { seededRandom } from './statistics.ts';

/** Distinct for distinct ids, and not in sequence. */
export const scatter = (id: number): number => Math.imul(id + 1, 0x2545_f491) >>> 0;

/** An id's digits in a mixed radix, after a shuffle that keeps the busiest keys from being alike. */
function digits(id: number, ...radixes: number[]): number[] {
  let rest = (id * 3571) % radixes.reduce((product, radix) => product * radix);
  return radixes.map((radix) => {
    const digit = rest % radix;
    rest = Math.floor(rest / radix);
    return digit;
  });
}

const pad = (value: number, width: number): string => String(value).padStart(width, '0');

/** Three or four capitals, distinct for ids below 17,576. */
export function ticker(id: number): string {
  const letters = [...digits(id, 26, 26, 26), ...(id % 3 === 0 ? [id % 26] : [])];
  return String.fromCharCode(...letters.map((letter) => 65 + letter));
}

export const VENUES = ['binance', 'coinbase', 'kraken', 'okx', 'bybit'];
const QUOTES = ['USDT', 'USDC', 'USD', 'EUR'];
const EXPIRIES = ['270115', '270219', '270319', '270618', '271217'];
const METRICS = ['temperature', 'humidity', 'pressure', 'vibration', 'battery'];
const RESOURCES = ['orders', 'invoices', 'subscriptions', 'addresses', 'payment-methods'];
const FEATURES = 'account billing cart catalog checkout inbox orders reports search settings';
const WIDGETS = 'Banner Card Dialog Filter Footer Form Header List Summary Table';
const FILES = ['index.tsx', 'index.test.tsx', 'styles.module.css', 'stories.tsx', 'types.ts'];
const NAMESPACES = ['default', 'kube-system', 'monitoring', 'payments-prod', 'payments-staging'];
const word = (words: string, index: number): string => words.split(' ')[index]!;

/** `1K3F9ZQ` */
const symbol = (id: number): string => scatter(id).toString(36).toUpperCase();

/** `AAPL  270115C00150000`, as the Options Clearing Corporation writes them. */
function option(id: number): string {
  const [root, expiry, side, strike] = digits(id, 20, 5, 2, 25);
  const price = pad((40 + root! * 15 + strike! * 5) * 1000, 8);
  return `${ticker(root!).padEnd(6)}${EXPIRIES[expiry!]}${'CP'[side!]}${price}`;
}

/** `BTC-USDT-PERPETUAL` */
function pair(id: number): string {
  const [base, quote] = digits(id, 1250, 4);
  return `${ticker(base!)}-${QUOTES[quote!]}-PERPETUAL`;
}

/** `factory/plant-03/line-07/sensor-014/temperature` */
function topic(id: number): string {
  const [plant, line, sensor, metric] = digits(id, 4, 10, 25, 5);
  const device = `plant-${pad(plant!, 2)}/line-${pad(line!, 2)}/sensor-${pad(sensor!, 3)}`;
  return `factory/${device}/${METRICS[metric!]}`;
}

/** `https://api.example.com/v2/customers/482913/invoices?expand=items&limit=100` */
function url(id: number): string {
  const [customer, resource] = digits(id, 1000, 5);
  const path = `customers/${scatter(customer!) % 10_000_000}/${RESOURCES[resource!]}`;
  return `https://api.example.com/v2/${path}?expand=items&limit=100`;
}

/** `/srv/build/storefront/packages/cart/src/features/search/components/Dialog/index.tsx` */
function path(id: number): string {
  const [workspace, feature, widget, file] = digits(id, 10, 10, 10, 5);
  const folder = `${word(FEATURES, workspace!)}/src/features/${word(FEATURES, feature!)}`;
  const component = `components/${word(WIDGETS, widget!)}/${FILES[file!]}`;
  return `/srv/build/storefront/packages/${folder}/${component}`;
}

/** `payments-prod/checkout-7d9f8b6c5-x2k4q`, a Kubernetes pod. */
function pod(id: number): string {
  const [namespace, app] = digits(id, 5, 10);
  const replicaSet = scatter(namespace! * 10 + app!).toString(16);
  const suffix = scatter(id).toString(36).slice(-5);
  return `${NAMESPACES[namespace!]}/${word(FEATURES, app!)}-${replicaSet}-${suffix}`;
}

function uuid(id: number): string {
  const random = seededRandom(scatter(id));
  const part = (): string => (random() * 2 ** 32).toString(16).padStart(8, '0');
  const hex = part() + part() + part() + part();
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-4${hex.slice(13, 16)}-a${hex.slice(17, 20)}-${hex.slice(20)}`;
}

const SINGLE = { symbol, option, pair, topic, URL: url, path, 'namespace/name': pod, UUID: uuid };
const singles = Object.values(SINGLE);

export const KEY_SHAPES = {
  ...SINGLE,
  mix: (id: number): string => singles[id % singles.length]!(Math.floor(id / singles.length)),
};

export type KeyShape = keyof typeof KEY_SHAPES;
