import type { Folder } from "../host/folder.js";
import type { PackageManager } from "../host/package-manager.js";
import type { HostProject } from "../host/project.js";
import type { Tool } from "../host/tools.js";
import type { Model } from "../model/model.js";
import type { GenerateOptions } from "../options/index.js";

/** Something that is left to the user, and the lines to copy for it. */
export interface Step {
  readonly title: string;
  readonly lines: readonly string[];
}

export interface Setup {
  readonly cwd: string;
  readonly project: HostProject;
  readonly tools: ReadonlyMap<Tool, Folder>;
  readonly manager: PackageManager;
  /** The config's file name, and the options of its client with paths from `cwd`. */
  readonly config: string;
  readonly options: GenerateOptions;
  readonly model: Model;
}
