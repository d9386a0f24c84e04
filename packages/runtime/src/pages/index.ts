export { linkHeaderPager, nextUrlPager } from "./links.js";
export { eachItem, eachPage } from "./loops.js";
export type { Page, PageParam, PagePosition, Pager } from "./pager.js";
export { fetchPage, type ItemAt, nextPage, pageItems } from "./steps.js";
export { cursorPager, lastItemPager, offsetPager, pageNumberPager } from "./styles.js";
