import { folderKeys, withKeys } from "../files/folder-keys.js";
import type { Sheet } from "../files/sheet.js";
import type { HeaderFinder } from "./header.js";

/** A folder's key counts only as a column that the file lacks. So `year=2024` is no security. */
function withNeededKeys(sheet: Sheet, file: string, finder: HeaderFinder): Sheet {
  const names = sheet.head[0]!;
  const own = finder.find([names])?.matches;
  const keys = folderKeys(file.split("/").slice(0, -1));
  const found = keys.length > 0 ? finder.find(withKeys(sheet, keys).head) : undefined;
  const needed = [...(found?.matches ?? [])].flatMap(([column, positions]) =>
    own?.has(column) ? [] : positions.filter((at) => found!.cells[at] !== ""),
  );
  return withKeys(
    sheet,
    keys.filter((_, nth) => needed.includes(names.length + nth)),
  );
}

/** In the wide layout, every other header would be taken for a security or a field. */
function withoutIndexNames(sheet: Sheet, finder: HeaderFinder): Sheet {
  const header = finder.find(sheet.head);
  if (header?.missing.length === 0 && !header.wide) return sheet;
  const used = [...(header?.matches.values() ?? [])].flat();
  const [names = [], ...rows] = sheet.head;
  const isIdle = (at: number): boolean =>
    sheet.rowIndexes!.includes(at) && (!used.includes(at) || names[at] === "index");
  const unnamed = { ...sheet, head: [names.map((name, at) => (isIdle(at) ? "" : name)), ...rows] };
  return finder.find(unnamed.head)?.wide ? unnamed : sheet;
}

/** A Parquet file's sheet with the columns that it has as a table. `file` is its path within the dataset. */
export function withTableColumns(sheet: Sheet, file: string, finder: HeaderFinder): Sheet {
  return sheet.rowIndexes ? withoutIndexNames(withNeededKeys(sheet, file, finder), finder) : sheet;
}
