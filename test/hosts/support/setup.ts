import { HOSTS } from "./hosts.js";

export async function setup(): Promise<void> {
  await Promise.all(Object.values(HOSTS).map((install) => install()));
}
