// One call, as a user of each generator writes it.
import {
  brandwright,
  type Generator,
  HEY_APIS,
  inferring,
  inferringJs,
  oazapfts,
  openapiTypescript,
  orval,
} from "./generators.js";

export interface Usage {
  readonly name: string;
  readonly generator: Generator;
  /** A module beside `api`. It sets the global `call`, which keeps the call from being dropped as dead code. */
  readonly source: string;
}

function usage(generator: Generator, head: string, call: string, name: string = generator.name): Usage {
  return { name, generator, source: `${head}\nObject.assign(globalThis, { call: ${call} });\n` };
}

const imports = (names: string): string => `import { ${names} } from "./api/index.js";`;
// Only a stub ever sees the request.
const OPTIONS = '{ baseUrl: "http://127.0.0.1" }';
const ours = (names: string): string =>
  `${imports(`createClient, ${names}`)}\nconst client = createClient(${OPTIONS});`;
const OPENAPI_FETCH = `import createClient from "openapi-fetch";
import type { paths } from "./api/index.js";
const client = createClient<paths>(${OPTIONS});`;

const REPO = "(owner: string, repo: string) =>";
const ourReposGet = (generator: Generator): Usage =>
  usage(generator, ours("reposGet"), `${REPO} reposGet(client, { path: { owner, repo } })`);

export const REPOS_GET: readonly Usage[] = [
  ourReposGet(inferring),
  usage(oazapfts, imports("reposGet"), `${REPO} reposGet(owner, repo)`),
  usage(orval, imports("reposGet"), `${REPO} reposGet(owner, repo)`),
  usage(
    openapiTypescript,
    OPENAPI_FETCH,
    `${REPO} client.GET("/repos/{owner}/{repo}", { params: { path: { owner, repo } } })`,
    "openapi-fetch",
  ),
  ...HEY_APIS.map((heyApi) =>
    usage(heyApi, imports("reposGet"), `${REPO} reposGet({ ...${OPTIONS}, path: { owner, repo } })`),
  ),
];

/** The language matters only to the compiler and the editor. */
export const REPOS_GET_IN_BOTH_LANGUAGES: readonly Usage[] = [ourReposGet(inferringJs), ...REPOS_GET];

const PET = "(petId: number) =>";
export const GET_PET: readonly Usage[] = [
  usage(
    brandwright,
    ours("getPet, type PetId"),
    "(petId: PetId) => getPet(client, { path: { petId } })",
    "Brandwright, ID passed in",
  ),
  usage(
    brandwright,
    ours("getPet, PetId"),
    `${PET} getPet(client, { path: { petId: PetId(petId) } })`,
    "Brandwright, with `PetId(…)`",
  ),
  usage(oazapfts, imports("getPet"), `${PET} getPet(petId)`),
  usage(orval, imports("getPet"), `${PET} getPet(petId)`),
  usage(
    openapiTypescript,
    OPENAPI_FETCH,
    `${PET} client.GET("/pets/{petId}", { params: { path: { petId } } })`,
    "openapi-fetch",
  ),
  ...HEY_APIS.map((heyApi) => usage(heyApi, imports("getPet"), `${PET} getPet({ ...${OPTIONS}, path: { petId } })`)),
];
