/** The relative error of a 32-bit float, which is how Yahoo keeps prices. */
export const FLOAT_ERROR = 2 ** -24;
/** The relative error that a few operations on doubles leave. */
export const DOUBLE_ERROR = 1e-14;
/** So many of a column's values show how it was rounded. */
const SAMPLE = 500;

/** The figure with the fewest digits that is within an error of the value: 67.8 for 67.80000305175781. */
export function simplest(value: number, error: number): number {
  // Figures of this many digits are too far apart for two to be within the error, so fewer give the same one or none.
  const fewest = Math.floor(Math.log10(Math.abs(value) / (2 * error)));
  for (let digits = Math.max(1, fewest); digits < 17; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.abs(rounded - value) <= error) return rounded;
  }
  return value;
}

/**
 * The most by which each of a column's values may have been rounded, going by the most decimal places and the most
 * significant digits that any of them has.
 */
export function roundingOf(values: readonly number[]): (value: number) => number {
  // Round figures are more likely exact than rounded.
  let places = 2;
  let digits = 6;
  const stride = Math.ceil(values.length / SAMPLE);
  for (const value of values.filter((each, at) => at % stride === 0 && Number.isFinite(each))) {
    while (places < 12 && Number(value.toFixed(places)) !== value) places++;
    while (digits < 15 && Number(value.toPrecision(digits)) !== value) digits++;
  }
  return (value) => 0.5 * 10 ** Math.max(-places, Math.floor(Math.log10(value)) + 1 - digits);
}

/** The ratio of small whole numbers, such as 7:1, 3:2 or 1:15, that is within a relative error of the value. */
export function roundRatio(
  value: number,
  error: number,
  smallerSides: readonly number[] = [1, 2, 3, 4, 5, 10, 20],
): number | undefined {
  const larger = Math.max(value, 1 / value);
  for (const old of smallerSides) {
    const shares = Math.round(larger * old);
    if (Math.abs(shares / old / larger - 1) <= error) return value >= 1 ? shares / old : old / shares;
  }
  return undefined;
}
