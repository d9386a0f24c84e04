// Mistakes that the compiler rejects. Nothing here runs: the tests compile this file, and a
// `@ts-expect-error` above a line that compiles is itself an error.
import {
  type Client,
  createClient,
  createPet,
  getOrder,
  getPet,
  listPets,
  type Order,
  OrderState,
  Pet,
  PetId,
  placeOrder,
  uploadPhoto,
} from "./api/index.js";

export async function mixingUpIds(client: Client, order: Order): Promise<void> {
  await getPet(client, { path: { petId: order.petId } });

  // @ts-expect-error A CustomerId is an integer too, but it is no PetId.
  await getPet(client, { path: { petId: order.customerId } });

  // @ts-expect-error A plain number has not been checked: write PetId(42).
  await getPet(client, { path: { petId: 42 } });

  // @ts-expect-error Arithmetic on an ID gives a plain number.
  await getPet(client, { path: { petId: order.petId + 1 } });

  // @ts-expect-error Nor is any string an OrderId.
  await getOrder(client, { path: { orderId: "ord_1" } });
}

export function forgettingAVariant(pet: Pet, order: Order): void {
  // @ts-expect-error Cats are not handled.
  Pet.match(pet, { dog: (dog) => dog.breed });

  // @ts-expect-error Only a dog has a breed: test `kind` first.
  console.log(pet.breed);

  // @ts-expect-error A cancelled order is not handled.
  OrderState.match(order.state, { placed: () => "soon", shipped: () => "on its way" });

  // @ts-expect-error An order has no tracking code until it is shipped.
  if (order.state.status === "placed") console.log(order.state.trackingCode);
}

export async function ignoringFailure(client: Client, order: Order): Promise<void> {
  const result = await placeOrder(client, { body: order });

  // @ts-expect-error There is no data until `success` has been tested.
  console.log(result.data);

  if (result.success) return;

  // @ts-expect-error A network failure has no status: test `kind` first.
  console.log(result.error.status);

  if (result.error.kind !== "http") return;

  // @ts-expect-error Only the body of a 409 names an order.
  if (result.error.status === 404) console.log(result.error.body.orderId);

  // @ts-expect-error The spec gives this operation no 418.
  if (result.error.status === 418) return;
}

export async function sendingTheWrongThing(client: Client): Promise<void> {
  // @ts-expect-error The path parameter is required.
  await getPet(client);

  // @ts-expect-error The shop has no fish.
  await listPets(client, { query: { kind: "fish" } });

  // @ts-expect-error A cat has lives, not a breed.
  await createPet(client, { body: { kind: "cat", name: "Mochi", breed: "beagle" } });

  // @ts-expect-error A photo is a file, not the name of one.
  await uploadPhoto(client, { path: { petId: PetId(1) }, body: { file: "portrait.png" } });

  // @ts-expect-error The spec's security scheme is called bearerAuth.
  createClient({ auth: { apiKey: "let-me-in" } });
}
