// The mock API links entities by brands, inferred ones too, whatever the client's own options are. So each shape is read
// beside its twin: the same shape in a second model that has those brands.
import type { Model, NamedShape, Operation } from "../../model/model.js";
import type { Shape } from "../../model/shape.js";

const keyOf = ({ at, inputOf }: NamedShape): string => `${at} ${inputOf !== undefined}`;

export class Twins {
  readonly #own: ReadonlyMap<string, Shape>;
  readonly #branded: ReadonlyMap<string, Shape>;
  readonly #types: ReadonlyMap<string, Shape>;
  readonly #operations: ReadonlyMap<string, Operation>;

  constructor(model: Model, branded: Model) {
    this.#own = new Map(model.types.map(({ name, shape }) => [name, shape]));
    this.#branded = new Map(branded.types.map(({ name, shape }) => [name, shape]));
    this.#types = new Map(branded.types.map((type) => [keyOf(type), type.shape]));
    this.#operations = new Map(branded.operations.map((it) => [`${it.method} ${it.path}`, it]));
  }

  ofType(type: NamedShape): Shape | undefined {
    return this.#types.get(keyOf(type));
  }

  ofOperation({ method, path }: Operation): Operation | undefined {
    return this.#operations.get(`${method} ${path}`);
  }

  /** A brand may have made the twin of a shape that is written out into a reference. */
  alike(shape: Shape, twin: Shape | undefined): Shape | undefined {
    return twin?.kind === "ref" && shape.kind !== "ref" ? this.#branded.get(twin.name) : twin;
  }

  brandOf(shape: Shape, twin: Shape | undefined): string | undefined {
    return (twin && brandIn(twin, this.#branded)) ?? brandIn(shape, this.#own);
  }
}

function brandIn(shape: Shape, types: ReadonlyMap<string, Shape>): string | undefined {
  switch (shape.kind) {
    case "brand":
      return shape.name;
    case "ref":
      return brandIn(types.get(shape.name) ?? { kind: "unknown" }, types);
    case "nullable":
    case "refined":
      return brandIn(shape.base, types);
    case "intersection":
      return shape.members.map((member) => brandIn(member, types)).find(Boolean);
    default:
      return undefined;
  }
}
