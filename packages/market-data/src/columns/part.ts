/** The rows of a table that came from one file. */
export interface Part {
  readonly file: string;
  readonly from: number;
  to: number;
  readonly separator: string | undefined;
  /** Its header and separator. Files that share them are taken to come from one export. */
  readonly origin: string;
  /** In a wide file, the column that its cells belong to. A blank one says nothing. */
  readonly wideValue: string | undefined;
}
