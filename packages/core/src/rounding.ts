/** Looked up, as `10 ** n` is slow in an inner loop. A double holds each of them exactly. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/**
 * A non-negative double rounded half up, as the double nearest to that decimal. Undefined unless every value within
 * the relative `error` of it rounds the same way.
 */
export function roundedIfSure(value: number, places: number, error: number): number | undefined {
  const scale = POWERS_OF_TEN[places] ?? NaN;
  const scaled = value * scale;
  const units = Math.round(scaled);
  return 0.5 - Math.abs(scaled - units) > scaled * error ? units / scale : undefined;
}
