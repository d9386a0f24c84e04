import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { assertNever, type ErrorOf, type GetPetResult, type PetId } from "../src/api/index.js";
import { getPetOptions, updatePetInvalidates, updatePetMutation } from "../src/api/query.js";
import { client } from "./client.js";
import { Notice } from "./notice.js";
import { PetForm } from "./pet-form.js";
import { PetSummary } from "./pet-summary.js";

export function PetDetail({ petId }: { petId: PetId }): ReactNode {
  const queryClient = useQueryClient();
  const { data: pet, error } = useQuery(getPetOptions(client, { path: { petId } }));
  const update = useMutation({
    ...updatePetMutation(client),
    // This reaches the pet and the list, and leaves other pets in the cache.
    onSuccess: (_pet, args) => queryClient.invalidateQueries(updatePetInvalidates(client, args)),
  });

  if (error) return <Failure error={error.cause} />;
  if (!pet)
    return (
      <p className="status" data-state="loading">
        Loading…
      </p>
    );
  return (
    <article data-state="success">
      <div className="hero">
        <PetSummary pet={pet} />
        <span className="tag">No. {pet.id}</span>
      </div>
      <PetForm
        initial={pet}
        action="Save changes"
        mutation={update}
        onSubmit={(body) => update.mutate({ path: { petId }, body })}
      />
    </article>
  );
}

/** Leave out one way that the call can fail, and this no longer compiles. */
function Failure({ error }: { error: ErrorOf<GetPetResult> }): ReactNode {
  switch (error.kind) {
    case "http":
      return <Notice title="No such pet">The shop says: {error.body.message}.</Notice>;
    case "invalid-response": {
      const issues = error.issues.map(({ path, message }) => `${path.join(".")}: ${message}`);
      return <Notice title="The shop broke its contract">{issues.join("; ")}</Notice>;
    }
    case "unexpected-status":
    case "invalid-request":
    case "network":
    case "timeout":
    case "aborted":
      return <Notice title="The shop cannot be reached">{error.message}</Notice>;
    default:
      return assertNever(error);
  }
}
