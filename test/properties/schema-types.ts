export type Keywords = Record<string, unknown>;
export type Schema = Keywords | boolean;
