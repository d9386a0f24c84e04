// The tagged objects' schema in zod. The workspace has no zod, so the little that is used of it is typed here.

export interface ZodType {
  safeParse(value: unknown): { success: boolean };
}

export type Zod = Record<
  "array" | "boolean" | "discriminatedUnion" | "enum" | "int" | "literal" | "number" | "object" | "optional" | "string",
  (...args: unknown[]) => ZodType
> & {
  compile(schema: ZodType): ZodType;
};

export function zodPets(z: Zod): ZodType {
  const variant = (kind: string, own: Record<string, ZodType>): ZodType =>
    z.object({ kind: z.literal(kind), id: z.int(), name: z.string(), ...own, note: z.optional(z.string()) });
  return z.array(
    z.discriminatedUnion("kind", [
      variant("dog", { breed: z.string(), tricks: z.array(z.string()) }),
      variant("cat", { lives: z.int(), indoor: z.boolean() }),
      variant("bird", { wingspan: z.number(), size: z.enum(["small", "large"]) }),
    ]),
  );
}
