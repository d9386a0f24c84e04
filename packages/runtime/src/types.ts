/** An object that declares no properties and allows no others. */
export interface Empty {
  readonly "~empty"?: never;
}

/** What reading an absent property such as `constructor` gives, since every object inherits one. */
// biome-ignore lint/complexity/noBannedTypes: these are the members of `Object` itself
export type Inherited<Name extends string> = Name extends keyof Object ? Object[Name] : object;
