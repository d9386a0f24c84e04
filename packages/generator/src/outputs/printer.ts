import type { Module } from "../emit/declarations.js";
import type { Imports } from "../emit/index.js";
import type { BodySyntax } from "../emit/render.js";
import type { Model } from "../model/model.js";
import type { Spec } from "../normalize/api.js";

/** What the folder of an output exports. */
export type PrintOutput = (
  model: Model,
  imports: Imports,
  syntax: BodySyntax,
  spec: Spec | undefined,
) => Module | Promise<Module>;
