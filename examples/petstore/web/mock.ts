// The shop of `pnpm demo:mock`. The spec gives it its routes, its checks and its state.
import { PetId, type PetInput } from "../src/api/index.js";
import { createMock, type Mock } from "../src/api/mocks.js";
import { STOCK } from "../src/stock.js";

/** A schema cannot say that names are unique, so this rule is written by hand. */
function refuseTakenName({ name }: PetInput, ownId?: PetId) {
  if (!mock.all("Pet").some((pet) => pet.name === name && pet.id !== ownId)) return undefined;
  return { status: 422, body: { fields: { name: `Another pet is already called ${name}.` } } } as const;
}

export const mock: Mock = createMock({
  // The mock makes up what these pets lack.
  entities: { Pet: [{ id: PetId(1), name: "Biscuit" }, ...STOCK.map(({ id, name }) => ({ id, name }))] },
  delay: 150,
  handlers: {
    // Only a `Response` can break the contract. Any other ID is left to the mock.
    getPet: ({ path }) =>
      path.petId === 13 ? Response.json({ id: 13, kind: "cat", name: "Jinx", lives: "nine" }) : undefined,
    createPet: ({ body }) => refuseTakenName(body),
    updatePet: ({ path, body }) => refuseTakenName(body, path.petId),
  },
});
