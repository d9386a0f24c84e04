import {
  assertNever,
  CustomerId,
  createClient,
  createPet,
  type GetPetResult,
  getOrder,
  getPet,
  listPets,
  OrderState,
  Pet,
  PetId,
  placeOrder,
  unwrap,
  uploadPhoto,
} from "./api/index.js";
import { startServer } from "./server.js";
import { BROKEN_PET, TOKEN } from "./shop.js";

function describePet(pet: Pet): string {
  return Pet.match(pet, {
    dog: (dog) => `${dog.name}, a ${dog.breed}`,
    cat: (cat) => `${cat.name}, a cat with ${cat.lives} lives`,
  });
}

/** Leave out one way that the call can end, and this no longer compiles. */
function describeResult(result: GetPetResult): string {
  if (result.success) return describePet(result.data);
  const { error } = result;
  switch (error.kind) {
    case "http":
      return `${error.status}: ${error.body.message}`;
    case "invalid-response":
      return error.issues.map((at) => `the server broke the contract at ${at.path.join(".")}: ${at.message}`).join();
    case "unexpected-status":
    case "invalid-request":
    case "network":
    case "timeout":
    case "aborted":
      return error.message;
    default:
      return assertNever(error);
  }
}

function show(title: string, text: string): void {
  console.log(`${title.padEnd(24)}${text}`);
}

const server = await startServer();
const client = createClient({ baseUrl: server.baseUrl, auth: { bearerAuth: () => TOKEN } });

show("A success", describeResult(await getPet(client, { path: { petId: PetId(1) } })));
show("A typed 404", describeResult(await getPet(client, { path: { petId: PetId(404) } })));
show("A contract violation", describeResult(await getPet(client, { path: { petId: BROKEN_PET } })));
console.log();

// The ID is readOnly: a request has none, and the answer has one that is already a PetId.
const cat = unwrap(await createPet(client, { body: { kind: "cat", name: "Mochi", lives: 9 } }));
show("A new pet", describePet(cat));

const file = new File([new Uint8Array([0x89, 0x50, 0x4e, 0x47])], "portrait.png", { type: "image/png" });
const photo = unwrap(await uploadPhoto(client, { path: { petId: cat.id }, body: { file, caption: "Asleep" } }));
show("An upload", `stored ${photo.fileName} (${photo.size} bytes)`);

const cats = await listPets(client, { query: { kind: "cat" } });
if (cats.success) {
  show("A filter and a header", `cats: ${cats.data.map((pet) => pet.name)} (${cats.headers["X-Total-Count"]} in all)`);
}

const body = { petId: cat.id, customerId: CustomerId(7) };
const order = unwrap(await placeOrder(client, { body }));
const state = OrderState.match(order.state, {
  placed: () => "placed",
  shipped: ({ trackingCode }) => `on its way as ${trackingCode}`,
  cancelled: ({ reason }) => `cancelled: ${reason}`,
});
show("A tagged state", `${order.id} is ${state}`);

// Each status has its own body: only a 409 names an order.
const again = await placeOrder(client, { body });
if (!again.success && again.error.kind === "http" && again.error.status === 409) {
  show("A typed conflict", `409: ${again.error.body.orderId} already holds this pet`);
}

const refused = await getOrder(createClient({ baseUrl: server.baseUrl }), { path: { orderId: order.id } });
if (!refused.success && refused.error.kind === "http") {
  show("No credentials", `${refused.error.status}: ${refused.error.body.message}`);
}

server.close();
