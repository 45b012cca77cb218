const MIB = 1024 * 1024;

/** Set well above real use, so that a wrong or damaged file is refused before it exhausts the machine. */
export const LIMITS = {
  rowBytes: 16 * MIB,
  columns: 100_000,
  tableRows: 100_000_000,
  textBytes: 8192 * MIB,
  /** Tables of prices shrink about 5 times, and sparse wide ones 100 times. gzip itself stops near 1,000. */
  gzipRatio: 300,
  /** Up to this unpacked size, any ratio passes. */
  gzipGraceBytes: 64 * MIB,
  workbookBytes: 500 * MIB,
  workbookCells: 50_000_000,
  /** The header has to be among so many rows. */
  headRows: 100,
} as const;

export function describeBytes(bytes: number): string {
  return bytes >= 1024 * MIB ? `${bytes / 1024 / MIB} GiB` : `${bytes / MIB} MiB`;
}

export function describeCount(count: number): string {
  return count.toLocaleString("en-US");
}
