import { hitsOf } from "../client";

export default async function Page() {
  return <output>{await hitsOf("live", { cache: "no-store" })}</output>;
}
