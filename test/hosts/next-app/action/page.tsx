"use client";

import { useState } from "react";
import { Note } from "@/api";
import { save } from "./actions";

export default function Page() {
  const [shown, show] = useState<string>();
  async function submit(form: FormData) {
    const result = await save(String(form.get("name")));
    if (result.success) show(`saved ${result.status} ${Note.is(result.data)}`);
    else show(`${result.error.kind} ${"status" in result.error ? result.error.status : "without a status"}`);
  }
  return (
    <form action={submit}>
      <input name="name" />
      <button type="submit">Save</button>
      {shown && <output>{shown}</output>}
    </form>
  );
}
