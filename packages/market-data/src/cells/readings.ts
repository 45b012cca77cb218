/**
 * What a cell means under each of two conventions: a decimal point or a decimal comma, day first or month first.
 * It is undefined under one that cannot have written the cell.
 */
export type Readings = readonly [first: number | undefined, second: number | undefined];

export const UNREADABLE: Readings = [undefined, undefined];

export function isReadable([first, second]: Readings): boolean {
  return first !== undefined || second !== undefined;
}
