import { redirect } from "next/navigation";
import type { Middleware } from "@/api";
import { hitsOf } from "../client";

const signIn: Middleware = async (request, next) => {
  const response = await next(request);
  return response.status === 401 ? redirect("/login") : response;
};

export default async function Page() {
  return <output>{await hitsOf("private", { cache: "no-store", middleware: [signIn] })}</output>;
}
