import { type ReactNode, useSyncExternalStore } from "react";
import { PetId } from "../src/api/index.js";
import { NewPet } from "./new-pet.js";
import { Notice } from "./notice.js";
import { PetDetail } from "./pet-detail.js";
import { PetList } from "./pet-list.js";

function onHashChange(notify: () => void): () => void {
  addEventListener("hashchange", notify);
  return () => removeEventListener("hashchange", notify);
}

/** The address says what is open: `#new`, or a pet's ID. */
export function App(): ReactNode {
  const route = useSyncExternalStore(onHashChange, () => location.hash.slice(1) || "1");
  const petId = PetId.fromString(route);
  return (
    <>
      <header>
        <h1>Petstore</h1>
        <a className="button" href="#new">
          Add a pet
        </a>
      </header>
      <main>
        <PetList selected={petId.success ? petId.data : undefined} />
        <section className="panel" aria-label="Details">
          {route === "new" ? (
            <NewPet />
          ) : petId.success ? (
            <PetDetail key={petId.data} petId={petId.data} />
          ) : (
            <Notice title="Not sent">“{route}” is not a pet’s ID.</Notice>
          )}
        </section>
      </main>
      <footer>
        See how a call can fail: <a href="#404">A missing pet</a> <a href="#13">A broken response</a>{" "}
        <a href="#rex">A bad ID</a>
      </footer>
    </>
  );
}
