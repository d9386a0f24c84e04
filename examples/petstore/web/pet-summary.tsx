import type { ReactNode } from "react";
import { Pet, type PetKind } from "../src/api/index.js";

const HEADS: Record<PetKind, string> = {
  cat: "M11 10l8 6h10l8-6v16c0 7-6 11-13 11s-13-4-13-11z",
  dog: "M18 12h12c6 0 10 6 10 14-2 3-5 2-6-1v3c0 6-4 10-10 10s-10-4-10-10v-3c-1 3-4 4-6 1 0-8 4-14 10-14z",
};

/** A pet's picture, name and one line about it. A new kind of pet in the spec stops this from compiling. */
export function PetSummary({ pet }: { pet: Pet }): ReactNode {
  const line = Pet.match(pet, {
    dog: ({ breed }) => (breed ? `Dog, ${breed}` : "Dog"),
    cat: ({ lives }) => `Cat, ${lives} ${lives === 1 ? "life" : "lives"} left`,
  });
  return (
    <div className="summary">
      <svg className={pet.kind} viewBox="0 0 48 48" aria-hidden="true">
        <path d={HEADS[pet.kind]} />
        <path className="face" d="M19.5 23v1M28.5 23v1M23 30h2" />
      </svg>
      <div>
        <strong>{pet.name}</strong>
        <span>{line}</span>
      </div>
    </div>
  );
}
