import { useInfiniteQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect, useRef } from "react";
import type { PetId } from "../src/api/index.js";
import { listPetsInfiniteOptions } from "../src/api/query.js";
import { client } from "./client.js";
import { Notice } from "./notice.js";
import { PetSummary } from "./pet-summary.js";

/** Loads the next page when the end of the list scrolls into view. */
export function PetList({ selected }: { selected: PetId | undefined }): ReactNode {
  const { data, error, hasNextPage, isFetching, fetchNextPage } = useInfiniteQuery(
    listPetsInfiniteOptions(client, { query: { limit: 12 } }),
  );
  const end = useRef<HTMLParagraphElement>(null);
  const canLoad = hasNextPage && !isFetching && !error;

  useEffect(() => {
    if (!canLoad || !end.current) return;
    const observer = new IntersectionObserver((entries) => {
      if (entries.some((entry) => entry.isIntersecting)) void fetchNextPage({ cancelRefetch: false });
    });
    observer.observe(end.current);
    return () => observer.disconnect();
  }, [canLoad, fetchNextPage]);

  return (
    <nav className="panel" aria-label="Pets">
      <ul>
        {data?.pages.flat().map((pet) => (
          <li key={pet.id}>
            <a href={`#${pet.id}`} aria-current={pet.id === selected}>
              <PetSummary pet={pet} />
            </a>
          </li>
        ))}
      </ul>
      {error ? (
        <Notice title="The list cannot be loaded">{error.message}</Notice>
      ) : (
        <p className="status" ref={end}>
          {!data || hasNextPage ? "Loading…" : "That is every pet."}
        </p>
      )}
    </nav>
  );
}
