import { assertNever, createClient, getPet, Pet, PetId } from "../src/api/index.js";

interface View {
  state: "loading" | "success" | "error";
  label: string;
  title: string;
  detail: string;
}

const client = createClient({ timeout: 10_000 });
let latest = new AbortController();

async function viewOf(text: string, signal: AbortSignal): Promise<View> {
  const petId = PetId.fromString(text);
  if (!petId.success) return failure("Not sent", "That is no pet's ID", `"${text}" is not a whole number above 0.`);

  const result = await getPet(client, { path: { petId: petId.data } }, { signal });
  if (result.success) {
    const detail = Pet.match(result.data, {
      dog: (dog) => `A dog of the ${dog.breed} breed.`,
      cat: (cat) => `A cat with ${cat.lives} lives left.`,
    });
    return { state: "success", label: `Pet ${result.data.id}`, title: result.data.name, detail };
  }

  const { error } = result;
  switch (error.kind) {
    case "http":
      return failure(`HTTP ${error.status}`, "No such pet", `The shop says: ${error.body.message}.`);
    case "invalid-response": {
      const issues = error.issues.map(({ path, message }) => `${path.join(".")}: ${message}`);
      return failure("Invalid response", "The shop broke its contract", issues.join("; "));
    }
    case "unexpected-status":
    case "invalid-request":
    case "network":
    case "timeout":
    case "aborted":
      return failure(error.kind, "The shop cannot be reached", error.message);
    default:
      return assertNever(error);
  }
}

function failure(label: string, title: string, detail: string): View {
  return { state: "error", label, title, detail };
}

function render({ state, ...texts }: View): void {
  document.getElementById("card")?.setAttribute("data-state", state);
  for (const [id, text] of Object.entries(texts)) document.getElementById(id)?.replaceChildren(text);
}

async function navigate(): Promise<void> {
  latest.abort();
  latest = new AbortController();
  const { signal } = latest;
  const text = location.hash.slice(1) || "1";
  for (const link of document.querySelectorAll("a")) link.ariaCurrent = String(link.hash === `#${text}`);
  render({ state: "loading", label: `Pet ${text}`, title: "Loading…", detail: "Asking the shop." });
  const view = await viewOf(text, signal);
  if (!signal.aborted) render(view);
}

addEventListener("hashchange", navigate);
void navigate();
