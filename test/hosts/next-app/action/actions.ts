"use server";

import { postNote, serializable } from "@/api";
import { client } from "../client";

export async function save(name: string) {
  return serializable(await postNote(client, { path: { name }, body: { text: "Fed" } }));
}
