import { createClient } from "../src/api/index.js";

/** Every request of the page goes through this client. A real application would get its token from a sign-in. */
export const client = createClient({ timeout: 10_000, auth: { bearerAuth: "let-me-in" } });
