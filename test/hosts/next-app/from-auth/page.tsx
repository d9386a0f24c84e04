import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import { hitsOf } from "../client";

const bearer = async () => (await cookies()).get("token")?.value ?? redirect("/login");

export default async function Page() {
  return <output>{await hitsOf("auth", { auth: { bearer } })}</output>;
}
