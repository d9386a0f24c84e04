import { expectTypeOf, test } from "vitest";
import type { ApiError, Failure, HttpError, RequestOptions, Status, Success } from "../src/client/index.js";
import { type Brand, defineBrand, flatMap, map, match, type Result, serializable, unwrap } from "../src/index.js";

type Pet = { kind: "dog" | "puppy"; breed: string } | { kind: "cat"; lives: number };
declare const pet: Pet;

test("brands are their base type, stack, and do not mix", () => {
  type UserId = Brand<string, "UserId">;
  expectTypeOf(defineBrand("UserId", "string")("a")).toEqualTypeOf<UserId>();
  expectTypeOf<Brand<UserId, "AdminId">>().toExtend<UserId>();
  expectTypeOf<UserId>().toExtend<string>();
  expectTypeOf<UserId>().not.toExtend<Brand<string, "OrderId">>();
  expectTypeOf<string>().not.toExtend<UserId>();
});

test("match narrows each handler's value and gives the union of their results", () => {
  const result = match(pet, "kind", { dog: (dog) => dog.breed, puppy: () => null, cat: (cat) => cat.lives });
  expectTypeOf(result).toEqualTypeOf<string | number | null>();
  expectTypeOf(match(pet.kind, { cat: () => "red", _: () => "blue" })).toEqualTypeOf<"red" | "blue">();
});

test("match refuses a missing handler and a stray one", () => {
  // @ts-expect-error
  match(pet, "kind", { dog: () => 1, cat: () => 2 });
  // @ts-expect-error
  match(pet, "kind", { dgo: () => 1, _: () => 2 });
  // @ts-expect-error
  match("any" as string, { a: () => 1 });
});

test("the helpers see every success of a result", () => {
  const result = {} as { success: true; status: 200; data: string } | Result<number, "failed">;
  expectTypeOf(unwrap(result)).toEqualTypeOf<string | number>();
  expectTypeOf(map(result, String)).toEqualTypeOf<Result<string, "failed">>();
  expectTypeOf(flatMap(result, () => ({}) as Result<boolean, 1>)).toEqualTypeOf<Result<boolean, "failed" | 1>>();
});

test("a serializable result narrows as before, and has no response or cause", () => {
  const plain = serializable({} as Success<200, string> | Success<202, number> | Failure<HttpError<404, boolean>>);
  if (plain.success) {
    expectTypeOf(plain).not.toHaveProperty("response");
    if (plain.status === 202) expectTypeOf(plain.data).toEqualTypeOf<number>();
  } else if (plain.error.kind === "http") {
    expectTypeOf(plain.error.body).toEqualTypeOf<boolean>();
    expectTypeOf(plain.error).not.toHaveProperty("response");
  } else if (plain.error.kind === "network") {
    expectTypeOf(plain.error).not.toHaveProperty("cause");
  }
});

test("the fetch option takes functions with a second parameter of their own", () => {
  expectTypeOf<typeof fetch>().toExtend<RequestOptions["fetch"]>();
  expectTypeOf<(request: Request, init?: { agent?: object }) => Response>().toExtend<RequestOptions["fetch"]>();
});

test("the status narrows the body of an error", () => {
  type Declared = HttpError<404, string> | HttpError<Exclude<Status<4>, 404>, number, { a?: 1 }>;
  const bodyOf = ({ error }: Failure<Declared>) => (error.kind === "http" && error.status === 404 ? error.body : null);
  expectTypeOf(bodyOf).returns.toEqualTypeOf<string | null>();
  expectTypeOf<Failure<Declared>["error"]>().toExtend<ApiError>();
});
