import type { InputRow, InputTables } from "@indexwright/core";
import { csvText } from "@indexwright/market-data";
import { type DemoMarket, demoMarket } from "@indexwright/testkit";

function configText({ starts }: DemoMarket): string {
  return `# Every company, price and decision in this dataset is invented. The levels say nothing about any real index.
invented: true
data: data
out: out
gates: true # publish holds a day whose data looks wrong
indices:
  - plugin: "@indexwright/index-buyjp"
    start: ${starts.BUYJP} # the data does not reach back to the guideline's base date
  - plugin: "@indexwright/index-buyjpuh" # starts with BUYJP, which it hedges
  - plugin: "@indexwright/index-solsdg"
    start: ${starts.SOLSDG}
  - plugin: "@indexwright/index-solqis"
    start: ${starts.SOLQIS}
    # params:
    #   adjustmentMonths: [2, 5, 8, 11]
  - plugin: "@indexwright/index-solfre"
    start: ${starts.SOLFRE}
`;
}

function tableText(rows: readonly InputRow[]): string {
  const columns = new Set<string>();
  for (const row of rows) for (const name in row) columns.add(name);
  const header = [...columns];
  return csvText(
    header,
    rows.map((row) => header.map((name) => row[name])),
  );
}

/** A dataset's tables as CSV, by their paths under `data`. */
export function datasetFiles(tables: InputTables): Record<string, string> {
  const filled = Object.entries(tables).filter(([, rows]) => rows?.length);
  return Object.fromEntries(filled.map(([name, rows]) => [`data/${name}.csv`, tableText(rows!)]));
}

/** The demo's config and dataset, by path. */
export function demoFiles(): Record<string, string> {
  const market = demoMarket();
  return { "indexwright.yaml": configText(market), ...datasetFiles(market.tables) };
}
