import { useMutation, useQueryClient } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { createPetInvalidates, createPetMutation } from "../src/api/query.js";
import { client } from "./client.js";
import { PetForm } from "./pet-form.js";

export function NewPet(): ReactNode {
  const queryClient = useQueryClient();
  const create = useMutation({
    ...createPetMutation(client),
    onSuccess: async (pet, args) => {
      await queryClient.invalidateQueries(createPetInvalidates(client, args));
      location.hash = String(pet.id);
    },
  });
  return (
    <article>
      <h2 className="hero">A new pet</h2>
      <PetForm
        initial={{ kind: "cat", name: "", lives: 9 }}
        action="Add to the shop"
        mutation={create}
        onSubmit={(body) => create.mutate({ body })}
      />
    </article>
  );
}
