/** Far above the error of summing thousands of doubles, and so small that decimals are seldom needed. */
const DOUBT = 1e-11;

/** A positive double rounded half up, or undefined if it is so near a tie that only decimals can tell. */
export function roundedIfSure(value: number, places: number): number | undefined {
  const scale = 10 ** places;
  const scaled = value * scale;
  const units = Math.round(scaled);
  return 0.5 - Math.abs(scaled - units) > scaled * DOUBT ? units / scale : undefined;
}
