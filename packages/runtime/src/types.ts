/** An object that declares no properties and allows no others. */
export interface Empty {
  readonly "~empty"?: never;
}

/** What reading an absent property such as `constructor` gives, since every object inherits one. */
export type Inherited<Name extends string> = Name extends keyof typeof Object.prototype
  ? (typeof Object.prototype)[Name]
  : object;
