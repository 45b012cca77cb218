export { BASKET_COLUMNS } from "./licensees/baskets.js";
export type { BasketRow } from "./licensees/baskets.js";
export { licenseeRows } from "./licensees/files.js";
export type { LicenseeRows } from "./licensees/files.js";
export { NOTICE_COLUMNS } from "./licensees/notices.js";
export type { NoticeRow } from "./licensees/notices.js";
