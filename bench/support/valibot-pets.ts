// The tagged objects' schema in valibot. The workspace has no valibot, so the little that is used of it is typed here.

export type Valibot = Record<
  | "array"
  | "boolean"
  | "literal"
  | "number"
  | "object"
  | "optional"
  | "picklist"
  | "pipe"
  | "safeInteger"
  | "string"
  | "variant",
  (...args: unknown[]) => object
> & {
  safeParse(schema: object, value: unknown): { success: boolean };
};

export function valibotPets(v: Valibot): object {
  const integer = v.pipe(v.number(), v.safeInteger());
  const variant = (kind: string, own: Record<string, object>): object =>
    v.object({ kind: v.literal(kind), id: integer, name: v.string(), ...own, note: v.optional(v.string()) });
  return v.array(
    v.variant("kind", [
      variant("dog", { breed: v.string(), tricks: v.array(v.string()) }),
      variant("cat", { lives: integer, indoor: v.boolean() }),
      variant("bird", { wingspan: v.number(), size: v.picklist(["small", "large"]) }),
    ]),
  );
}
