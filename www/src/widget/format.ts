// Lever values as a reader sees them, and as places on a chart's axis.

import type { Lever, Value } from '../types.js';

const formats = new Map<string, Intl.NumberFormat>();

/** A number with separators and a true minus, to between `least` and `most` decimal places. */
export function formatNumber(value: number, least: number, most = least, signed = false): string {
  const key = `${least} ${most} ${signed}`;
  const options = { minimumFractionDigits: least, maximumFractionDigits: most };
  const format =
    formats.get(key) ?? new Intl.NumberFormat('en-US', { ...options, signDisplay: signed ? 'exceptZero' : 'negative' });
  formats.set(key, format);
  return format.format(value).replace('-', '−');
}

/** A written number with its unit: "$1,505 bn", "2.35%" or "−10 bp". */
export function withUnit(text: string, unit: string): string {
  if (unit.startsWith('$')) return `${text.replace(/^[+−]?/, (sign) => `${sign}$`)}\u00a0${unit.slice(2)}`;
  return unit === '%' || unit === '' ? text + unit : `${text}\u00a0${unit}`;
}

/** What a lever's field shows. A number that has to be rounded anyway is kept short enough to fit. */
export function fieldText(lever: Lever, value: number): string {
  const isExact = Math.abs(Number(value.toFixed(4)) - value) < 1e-12;
  return formatNumber(value, lever.step < 0.1 ? 2 : 0, isExact ? 4 : Math.abs(value) < 1 ? 3 : 2);
}

export function monthName(month: string): string {
  return new Date(`${month}-01T00:00Z`).toLocaleDateString('en-US', {
    month: 'long',
    year: 'numeric',
    timeZone: 'UTC',
  });
}

/** A lever's value in words. */
export function valueText(lever: Lever, value: Value): string {
  if (lever.kind === 'switch') return value === 1 ? 'on' : 'off';
  if (lever.kind === 'choice') return lever.options.find(({ name }) => name === value)?.label ?? String(value);
  if (typeof value === 'string') return monthName(value);
  const items = [value].flat().map((item) => (typeof item === 'string' ? item : fieldText(lever, item)));
  return withUnit(items.join(', ') || 'none', lever.unit);
}

/** Where a value lies on an axis. A month lies at its middle, in years. */
export function toAxis(value: Value): number {
  if (typeof value !== 'string') return Number(value);
  return Number(value.slice(0, 4)) + (Number(value.slice(5)) - 0.5) / 12;
}

/** The lever's notch that is nearest to `x` on an axis. */
export function fromAxis(lever: Lever, x: number): number | string {
  const within = (place: number): number => Math.min(Math.max(place, toAxis(lever.min)), toAxis(lever.max));
  if (lever.kind !== 'month') return within(Number((Math.round(x / lever.step) * lever.step).toFixed(6)));
  const months = Math.floor(within(x) * 12);
  return `${Math.floor(months / 12)}-${String((months % 12) + 1).padStart(2, '0')}`;
}

/** One notch of a lever, on an axis. */
export function notch(lever: Lever): number {
  return lever.kind === 'month' ? 1 / 12 : lever.step;
}

/** Where a key takes a lever from `value`, if it is one of a slider's keys. */
export function afterKey(lever: Lever, value: Value, key: string): number | string | undefined {
  const page = lever.kind === 'month' ? 12 : 10;
  const moves: Record<string, number> = {
    ArrowUp: 1,
    ArrowRight: 1,
    ArrowDown: -1,
    ArrowLeft: -1,
    PageUp: page,
    PageDown: -page,
  };
  if (key === 'Home' || key === 'End') return fromAxis(lever, toAxis(key === 'Home' ? lever.min : lever.max));
  const notches = moves[key];
  // From between two notches, the first press goes to the next one rather than past it.
  return notches === undefined
    ? undefined
    : fromAxis(lever, toAxis(value) + (notches - 0.49 * Math.sign(notches)) * notch(lever));
}

/** Every month that a month lever takes. */
export function monthsOf(lever: Lever): string[] {
  const count = Math.round((toAxis(lever.max) - toAxis(lever.min)) / notch(lever)) + 1;
  return Array.from({ length: count }, (_, index) => String(fromAxis(lever, toAxis(lever.min) + index * notch(lever))));
}
