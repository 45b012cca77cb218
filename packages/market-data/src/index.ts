export { readDataset } from "./dataset/read-dataset.js";
export type { DatasetInput, DatasetRead, ReadOptions } from "./dataset/read-dataset.js";
export { readCells } from "./files/read-cells.js";
export { formatsSchema } from "./formats.js";
export type { Format, Formats } from "./formats.js";
export { csvText } from "./write/csv-text.js";
export type { CsvCell } from "./write/csv-text.js";
export { writeFiles } from "./write/write-files.js";
