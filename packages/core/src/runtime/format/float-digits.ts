// `toFixed` and its kin stop at 100 digits, switch to exponents at 1e21 and round ties differently
// from Ruby, so the digits come from the exact decimal expansion.

/** `digits` holds the significant digits; the first of them stands for 10 to the power `exponent`. */
interface Decimal {
  digits: string;
  exponent: number;
}

function expand(value: number): Decimal {
  let whole = value;
  let halvings = 0;
  for (; !Number.isInteger(whole); halvings++) whole *= 2;
  const digits = String(BigInt(whole) * 5n ** BigInt(halvings));
  return { digits, exponent: digits.length - 1 - halvings };
}

/**
 * For up to 14 digits Ruby takes a remainder within a few bits of one half for a tie, so 2.675 rounds to
 * 2.68 although the nearest double lies just below it.
 */
function isNearTie(value: number, exponent: number, count: number): boolean {
  if (count < 1 || count > 14 || Math.abs(exponent) > 300) return false;
  const power = Number(`1e${Math.abs(exponent)}`);
  let rest = exponent < 0 ? value * power : value / power;
  const tolerance = (2 * rest + 7) * Number.EPSILON * 10 ** (count - 1);
  for (let digit = 1; digit < count; digit++) rest = (rest % 1) * 10;
  return Math.abs((rest % 1) - 0.5) <= tolerance;
}

/** Rounds to `count` significant digits, ties to even. The result may be shorter than that. */
function round(value: number, { digits, exponent }: Decimal, count: number): Decimal {
  if (count >= digits.length) return { digits, exponent };
  if (count < 0) return { digits: "0", exponent: 0 };
  const kept = BigInt(digits.slice(0, count));
  const dropped = digits.slice(count);
  const isTie = /^50*$/.test(dropped) || isNearTie(value, exponent, count);
  const rounded = String(kept + (isTie ? kept % 2n : BigInt(dropped >= "5")));
  return rounded === "0"
    ? { digits: "0", exponent: 0 }
    : { digits: rounded, exponent: exponent + rounded.length - count };
}

function withPoint(whole: string, fraction: string, places: number, keepsPoint: boolean): string {
  return whole + (places > 0 || keepsPoint ? "." : "") + fraction.slice(0, places).padEnd(places, "0");
}

function fixed({ digits, exponent }: Decimal, places: number, keepsPoint: boolean): string {
  const padded = exponent < 0 ? "0".repeat(-exponent) + digits : digits.padEnd(exponent + 1, "0");
  const point = Math.max(exponent, 0) + 1;
  return withPoint(padded.slice(0, point), padded.slice(point), places, keepsPoint);
}

function scientific({ digits, exponent }: Decimal, places: number, keepsPoint: boolean): string {
  const power = String(Math.abs(exponent)).padStart(2, "0");
  return `${withPoint(digits.charAt(0), digits.slice(1), places, keepsPoint)}e${exponent < 0 ? "-" : "+"}${power}`;
}

/** Writes a finite, non-negative number for `%f`, `%e` or `%g`. `alternate` is the `#` flag. */
export function floatDigits(
  value: number,
  conversion: string,
  precision: number,
  alternate: boolean,
): string {
  const exact = expand(value);
  if (conversion === "f")
    return fixed(round(value, exact, exact.exponent + 1 + precision), precision, alternate);
  if (conversion === "e") return scientific(round(value, exact, precision + 1), precision, alternate);

  const count = precision || 1;
  const rounded = round(value, exact, count);
  let shown = alternate ? count : rounded.digits.length;
  if (!alternate) while (shown > 1 && rounded.digits[shown - 1] === "0") shown--;
  return rounded.exponent < -4 || rounded.exponent >= count
    ? scientific(rounded, shown - 1, alternate)
    : fixed(rounded, Math.max(shown - 1 - rounded.exponent, 0), alternate);
}
