/** In the order in which they are looked for. */
export const CONFIG_NAMES = ["ts", "mts", "js", "mjs", "json"].map((extension) => `brandwright.config.${extension}`);
