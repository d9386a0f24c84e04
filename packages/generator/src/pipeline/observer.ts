import type { UnneededAction } from "../load/overlay/unneeded-actions.js";

export type Stage = "load" | "validate" | "infer" | "model" | "emit" | "write";

export interface Observer {
  /** Called before each stage. */
  readonly onStage?: (stage: Stage) => void;
  /** Given every absolute path and URL that was tried, also in a run that goes on to fail. */
  readonly onSources?: (files: readonly string[]) => void;
  /** Given the actions of the overlays that the spec no longer needs. They are looked for only if this is set. */
  readonly onUnneededActions?: (actions: readonly UnneededAction[]) => void;
}
