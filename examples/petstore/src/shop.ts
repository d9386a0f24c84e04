// What the server does. It checks its input with the same generated models as the client.
import { randomUUID } from "node:crypto";
import {
  err,
  type Order,
  OrderId,
  OrderInput,
  type Pet,
  PetId,
  PetInput,
  type Photo,
  PhotoId,
  type Result,
} from "./api/index.js";

export const TOKEN = "let-me-in";

/** Asking for this pet shows what a client does when a server breaks its contract. */
export const BROKEN_PET = PetId(13);

type Handler = (request: Request, id: string) => Response | Promise<Response>;
type Issues = readonly { path: readonly PropertyKey[]; message: string }[];

export function createShop(stock: readonly Pet[] = []): (request: Request) => Promise<Response> {
  const pets: Pet[] = [{ id: PetId(1), kind: "dog", name: "Biscuit", breed: "beagle" }, ...stock];
  const orders: Order[] = [];

  function findPet(text: string): Pet | undefined {
    const id = PetId.fromString(text);
    return id.success ? pets.find((pet) => pet.id === id.data) : undefined;
  }

  /** Reads a pet from a request. No two pets share a name, which is a rule that no schema can state. */
  async function readPet(request: Request, replaced?: Pet): Promise<Result<PetInput, Issues>> {
    const input = PetInput.parse(await request.json().catch(() => undefined));
    if (!input.success) return input;
    const twin = pets.find((pet) => pet !== replaced && pet.name.toLowerCase() === input.data.name.toLowerCase());
    return twin ? err([{ path: ["name"], message: `Another pet is already called ${twin.name}.` }]) : input;
  }

  const routes: Record<string, Handler> = {
    "GET /v1/pets": (request) => {
      const query = new URL(request.url).searchParams;
      const found = pets.filter((pet) => !query.has("kind") || pet.kind === query.get("kind"));
      const offset = Number(query.get("offset") ?? 0);
      const page = found.slice(offset, offset + Number(query.get("limit") ?? 20));
      return Response.json(page, { headers: { "X-Total-Count": String(found.length) } });
    },

    "POST /v1/pets": withToken(async (request) => {
      const input = await readPet(request);
      if (!input.success) return invalid(input.error);
      const pet: Pet = { ...input.data, id: PetId(Math.max(BROKEN_PET, ...pets.map(({ id }) => id)) + 1) };
      pets.unshift(pet);
      return Response.json(pet, { status: 201 });
    }),

    "GET /v1/pets/{id}": (_request, id) => {
      if (id === String(BROKEN_PET)) return Response.json({ id: BROKEN_PET, kind: "cat", name: "Jinx", lives: "nine" });
      const pet = findPet(id);
      return pet ? Response.json(pet) : problem(404, `there is no pet ${id}`);
    },

    "PUT /v1/pets/{id}": withToken(async (request, id) => {
      const old = findPet(id);
      if (!old) return problem(404, `there is no pet ${id}`);
      const input = await readPet(request, old);
      if (!input.success) return invalid(input.error);
      const pet: Pet = { ...input.data, id: old.id };
      pets[pets.findIndex(({ id }) => id === old.id)] = pet;
      return Response.json(pet);
    }),

    "POST /v1/pets/{id}/photos": withToken(async (request, id) => {
      const pet = findPet(id);
      if (!pet) return problem(404, `there is no pet ${id}`);
      const form = await request.formData().catch(() => new FormData());
      const [file, caption] = [form.get("file"), form.get("caption")];
      if (!file || typeof file === "string") return invalid([{ path: ["file"], message: "expected a file" }]);
      const photo: Photo = { id: PhotoId(randomUUID()), petId: pet.id, fileName: file.name, size: file.size };
      return Response.json(typeof caption === "string" ? { ...photo, caption } : photo, { status: 201 });
    }),

    "POST /v1/orders": withToken(async (request) => {
      const input = OrderInput.parse(await request.json().catch(() => undefined));
      if (!input.success) return invalid(input.error);
      const { petId, customerId } = input.data;
      if (!pets.some((pet) => pet.id === petId)) return problem(404, `there is no pet ${petId}`);
      const earlier = orders.find((order) => order.petId === petId);
      if (earlier) return Response.json({ orderId: earlier.id }, { status: 409 });
      const order: Order = { id: OrderId(`ord_${orders.length + 1}`), petId, customerId, state: { status: "placed" } };
      orders.push(order);
      return Response.json(order, { status: 201 });
    }),

    "GET /v1/orders/{id}": withToken((_request, id) => {
      const order = orders.find((order) => order.id === id);
      return order ? Response.json(order) : problem(404, `there is no order ${id}`);
    }),
  };

  return async (request) => {
    const segments = new URL(request.url).pathname.split("/");
    // Every path with an ID has it in the same place: /v1/things/ID.
    const template = segments.map((segment, index) => (index === 3 ? "{id}" : segment)).join("/");
    const handler = routes[`${request.method} ${template}`];
    return handler ? handler(request, segments[3] ?? "") : problem(404, "there is no such route");
  };
}

function withToken(handler: Handler): Handler {
  return (request, id) =>
    request.headers.get("authorization") === `Bearer ${TOKEN}`
      ? handler(request, id)
      : problem(401, "a bearer token is needed");
}

function problem(status: number, message: string): Response {
  return Response.json({ message }, { status });
}

function invalid(issues: Issues): Response {
  const fields = Object.fromEntries(issues.map(({ path, message }) => [path.join("."), message]));
  return Response.json({ fields }, { status: 422 });
}
