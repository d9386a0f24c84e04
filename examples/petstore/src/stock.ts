// The pets that the page's shop opens with: enough for several pages.
import { type Pet, PetId } from "./api/index.js";

const NAMES = `Mochi Waffles Pickle Noodle Truffle Pretzel Tofu Nacho Pumpkin Bagel Miso Churro Paprika Crumpet Sushi
  Peanut Nutmeg Dumpling Wasabi Toffee Sprout Gnocchi Marzipan Turnip Custard Popcorn Licorice Muffin Radish`;
const BREEDS = ["corgi", "whippet", "poodle", "dachshund", "husky"];

export const STOCK: readonly Pet[] = NAMES.split(/\s+/).map((name, index) => {
  const id = PetId(100 - index);
  return index % 2 === 0
    ? { id, name, kind: "cat", lives: 9 - (index % 7) }
    : { id, name, kind: "dog", breed: BREEDS[index % BREEDS.length] ?? "mixed" };
});
