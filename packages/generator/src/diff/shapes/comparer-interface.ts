import type { Shape } from "../../model/shape.js";
import type { ComparisonUnit, Differences, DiffLocation } from "../location.js";
import type { Solver } from "../logic/solver.js";
import type { Types } from "./unwrap.js";

/**
 * What the comparison of one kind of shape needs in order to compare the shapes inside it. `ShapeComparer` implements
 * this and imports those comparisons, so they depend on the interface rather than on the class.
 */
export interface Comparer {
  readonly before: Types;
  readonly after: Types;
  readonly found: Differences;
  readonly solver: Solver;
  /** Maps the old name of each renamed type to its new name. */
  readonly renames: ReadonlyMap<string, string>;
  /** `branded` means that the value has a brand, so the old client checks its constraints. */
  compare(before: Shape, after: Shape, location: DiffLocation, branded?: boolean): void;
  /** The unit for a pair of named types. The first call queues their comparison. */
  unitFor(oldName: string, newName: string, branded?: boolean): ComparisonUnit;
  /** Records a rename. Returns false if either name is in both specs, or is part of another rename. */
  rename(oldName: string, newName: string): boolean;
  /** Runs the queued comparisons. */
  finish(): void;
}
