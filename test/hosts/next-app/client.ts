import { unstable_rethrow } from "next/navigation";
import { createClient, getNote, type RequestOptions } from "@/api";

export const client = createClient({ baseUrl: process.env.BACKEND_URL, rethrow: unstable_rethrow, retry: 1 });

/** The backend answers with how often it has been asked for this name. */
export async function hitsOf(name: string, options?: RequestOptions): Promise<string> {
  const result = await getNote(client, { path: { name } }, options);
  return result.success ? result.data.text : result.error.message;
}
