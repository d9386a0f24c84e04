import { createClient } from "../src/api/index.js";

// Vite writes the mode in as a constant, so a production build drops this import.
const mock = import.meta.env.MODE === "mock" ? (await import("./mock.js")).mock : undefined;

/** Every request of the page goes through this client. A real application would get its token from a sign-in. */
export const client = createClient({ timeout: 10_000, auth: { bearerAuth: "let-me-in" }, fetch: mock?.fetch });
