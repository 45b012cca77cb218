import type { TableSchema } from "@indexwright/core";
import { type Column, prepareTable, type Table } from "@indexwright/core/host";
import { grown } from "../columns/reader.js";
import { LIMITS } from "../limits.js";
import { hasRivalSpellings } from "./spellings.js";
import type { TableRead } from "./table-builder.js";

/** It releases `first`, so that a large table is never held twice. */
function joined<Values extends Int32Array | Float64Array>(first: Values, second: Values): Values {
  const both = grown(first, first.length + second.length);
  both.set(second, first.length);
  structuredClone(undefined, { transfer: [first.buffer as ArrayBuffer] });
  return both;
}

function joinedColumn(first: Column, second: Column): Column {
  if (first.type !== "text" || second.type !== "text")
    return { ...first, values: joined(first.values, second.values) } as Column;
  const codes = second.values.map((code) => (code < 0 ? code : code + first.dictionary.length));
  const dictionary = [...first.dictionary, ...second.dictionary];
  return { type: "text", values: joined(first.values, codes), dictionary };
}

function joinedTable(first: Table, second: Table): Table {
  const [ofFirst, ofSecond] = [first.source!, second.source!];
  const filesOf = ({ length, source }: Table): Int32Array => source!.file ?? new Int32Array(length);
  const columns = Object.entries(first.columns).map(
    ([name, column]) => [name, joinedColumn(column!, second.columns[name]!)] as const,
  );
  return {
    length: first.length + second.length,
    columns: Object.fromEntries(columns),
    source: {
      files: [...ofFirst.files, ...ofSecond.files],
      file: joined(
        filesOf(first),
        filesOf(second).map((file) => file + ofFirst.files.length),
      ),
      row: joined(ofFirst.row!, ofSecond.row!),
    },
  };
}

/**
 * What reading the files of both together would give, from each read alone. Undefined unless that is certain, and
 * there is nothing to report. It takes over the arrays of `earlier`.
 */
export function appended(schema: TableSchema, earlier: TableRead, later: TableRead): TableRead | undefined {
  const [first, second] = [earlier.table, later.table];
  if (!earlier.standsAlone || !later.standsAlone || first.length + second.length > LIMITS.tableRows)
    return undefined;
  if (Object.keys(first.columns).join() !== Object.keys(second.columns).join()) return undefined;
  const { table, findings } = prepareTable(schema, joinedTable(first, second));
  if (findings.length > 0 || hasRivalSpellings(schema, table)) return undefined;
  return { table, findings, standsAlone: true };
}
