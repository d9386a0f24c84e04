// What the generator tells the mocks about an API.
import type { Check } from "../checks/context.js";
import type { ByName } from "../client/operation.js";
import type { Path } from "../pages/pager.js";
import type { Recipe } from "./recipe.js";

/** All that it takes to make a value. */
export interface Schemas {
  /** By the names of the models. */
  readonly recipes: ByName<Recipe>;
  /** A model's check has the model's name. */
  readonly checks: ByName<Check>;
}

export interface ApiDescription {
  readonly servers: readonly string[];
  readonly entities: ByName<EntityDescription>;
  readonly operations: ByName<OperationDescription>;
}

/** A kind of thing that the mock API stores. */
export interface EntityDescription {
  /** Its fullest form. */
  readonly recipe: Recipe;
  /** Absent for an entity that is no model. */
  readonly check?: string;
  /** The properties by which it is looked up. The first is its ID. */
  readonly keys: readonly (readonly [property: string, recipe: Recipe])[];
  /** Each property that lists the entities which point back to this one, by their property `via`. */
  readonly children?: readonly (readonly [property: string, entity: string, via: string])[];
}

export interface OperationDescription {
  readonly method: string;
  readonly url: string;
  readonly parameters?: readonly ParameterDescription[];
  readonly body?: { readonly required?: boolean; readonly contents: readonly BodyDescription[] };
  /** Successes come first, and the one to prefer before them all. */
  readonly responses: readonly ResponseDescription[];
  /** The entities that the path leads through. */
  readonly parents?: readonly Parent[];
  readonly action?: Action;
}

export interface Styled {
  readonly style?: string;
  readonly explode?: boolean;
  /** The value is one JSON text. */
  readonly json?: boolean;
  /** For lists inside a list: what stands between the items at each inner level. */
  readonly innerSeparators?: readonly string[];
}

export interface ParameterDescription extends Styled {
  readonly name: string;
  readonly in: "path" | "query" | "headers" | "cookies" | "querystring";
  readonly required?: boolean;
  readonly spansSegments?: boolean;
  /** For a whole query string that is a form. */
  readonly fields?: ByName<Styled>;
  readonly recipe: Recipe;
  readonly check: string;
}

export interface BodyDescription {
  readonly type: string;
  readonly kind: "json" | "form" | "multipart" | "lines" | "raw" | "bytes";
  readonly fields?: ByName<Styled>;
  readonly recipe: Recipe;
  /** Absent where the caller encodes the body itself. */
  readonly check?: string;
}

export interface ResponseDescription {
  /** Three digits, a range such as `4XX`, or `default`. */
  readonly status: string;
  readonly contents?: readonly ContentDescription[];
  readonly headers?: readonly HeaderDescription[];
}

export interface ContentDescription {
  readonly type: string;
  readonly kind: "json" | "text" | "blob" | "anyBody" | "lines" | "events" | "jsonEvents";
  /** Of the body, or of a stream's item. Absent for a response that only a handler gives. */
  readonly recipe?: Recipe;
}

export interface HeaderDescription {
  readonly name: string;
  readonly recipe?: Recipe;
  readonly separator?: string;
  readonly json?: boolean;
}

/** Finds the entity whose property `by` equals an argument. */
export interface Lookup {
  /** Without it, the first entity is meant, as in `/me`. */
  readonly argument?: Path;
  readonly entity: string;
  readonly by: string;
}

export interface Parent extends Lookup {
  /** The property of the operation's own entity that points to this one. */
  readonly via?: string;
}

/** What an operation does to the store. `at` leads to the entity or the list in the response, `from` in the request. */
export type Action =
  | ListAction
  | CreateAction
  | ItemAction
  /** A resource without an ID, such as `/settings`. What is saved at a path is loaded from it. */
  | { readonly kind: "save" | "load"; readonly at: Path; readonly from?: Path };

export interface CreateAction {
  readonly kind: "create";
  readonly entity: string;
  readonly at?: Path;
  readonly from: Path;
  /** The argument outside the body with which a caller chooses the ID. */
  readonly id?: Path;
}

export interface ItemAction extends Lookup {
  /** `link` and `unlink` change only whether a list shows the entity, as in `/teams/1/members/2`. */
  readonly kind: "read" | "update" | "upsert" | "delete" | "link" | "unlink";
  readonly at?: Path;
  readonly from?: Path;
}

export interface ListAction {
  readonly kind: "list";
  readonly entity: string;
  readonly at: Path;
  /** The arguments that a property has to equal. */
  readonly filters?: readonly (readonly [argument: Path, property: Path])[];
  readonly paging: Paging;
}

/** The arguments that ask for a page, and the places in the response that describe one. */
export interface Paging {
  readonly size?: Path;
  readonly defaultSize?: number;
  readonly position?: {
    /** `after` is the ID of the last item read. */
    readonly style: "offset" | "page" | "cursor" | "after";
    readonly argument: Path;
    readonly first?: number;
  };
  /** The ID of the item that a page ends before. */
  readonly before?: Path;
  readonly linkHeader?: boolean;
  readonly fields?: readonly (readonly [place: Path, meaning: PageField])[];
}

export type PageField =
  | "total"
  | "totalPages"
  | "page"
  | "offset"
  | "size"
  /** How many items this page has. */
  | "length"
  | "hasMore"
  | "hasPrevious"
  | "isFirst"
  | "isLast"
  | "isEmpty"
  | "next"
  | "previous"
  | `${"next" | "previous" | "self" | "first" | "last"}Url`
  /** A link or a cursor that the mock does not follow, so it stays empty. */
  | "none";
