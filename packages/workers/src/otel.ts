export { type InstrumentOptions, instrument } from './monitoring/otel.ts';
