import { type Coercer, integer, refuse } from "./coercers.ts";

export const port: Coercer<number> = {
  parse(text: string): number {
    const value = /^\+?\d(_?\d){0,8}$/.test(text) ? integer.parse(text) : -1;
    return value >= 0 && value <= 65535 ? value : refuse("is not a port from 0 to 65535");
  },
};

const TIME_UNITS: [RegExp, milliseconds: number][] = [
  [/^(ms|msecs?|milliseconds?)$/i, 1],
  [/^(s|secs?|seconds?)$/i, 1000],
  // A capital M may be meant as months.
  [/^(m|[mM]in(ute)?s?|MIN(UTE)?S?)$/, 60_000],
  [/^(h|hrs?|hours?)$/i, 3_600_000],
  [/^(d|days?)$/i, 86_400_000],
  [/^(w|weeks?)$/i, 604_800_000],
];

/** In milliseconds. */
export const duration: Coercer<number> = {
  parse(text: string): number {
    if (/^[\d.]+$/.test(text) && +text !== 0) refuse("has no unit: write it like 250ms, 30s or 1h30m");
    let total = 0;
    const rest = text.replace(/(\d+(?:\.\d+)?|\.\d+) *([a-z]+) */giy, (_, amount, unit) => {
      total += amount * (TIME_UNITS.find(([names]) => names.test(unit))?.[1] ?? Number.NaN);
      return "";
    });
    const isWhole = (text && !rest) || /^0+(\.0+)?$/.test(text);
    // Without the rounding, 1.1s would be 1100.0000000000002.
    return isWhole && total < 2 ** 53
      ? +total.toPrecision(15)
      : refuse("is not a duration such as 250ms, 30s, 1h30m or 2 days");
  },
};

export function inMilliseconds(value: unknown): unknown {
  return typeof value === "number" ? `${value}ms` : value;
}

export const bytes: Coercer<number> = {
  parse(text: string): number {
    const [, amount, prefix, binary, unit] =
      /^(\d+(?:\.\d+)?|\.\d+) *(?:([kmgtp])(i)?)?(b)?$/i.exec(text) ?? [];
    if (prefix && !unit)
      refuse("has an ambiguous unit: write kB or MB for powers of 1000, KiB or MiB for powers of 1024");
    const size = prefix
      ? Math.round(Number(amount) * (binary ? 1024 : 1000) ** " kmgtp".indexOf(prefix.toLowerCase()))
      : Number(amount);
    return Number.isSafeInteger(size) ? size : refuse("is not a size such as 512, 10kB or 64KiB");
  },
};
