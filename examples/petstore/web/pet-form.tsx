import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { type ReactNode, useEffect, useId } from "react";
import { FormProvider, useForm, useFormContext } from "react-hook-form";
import {
  type CreatePetResult,
  type ErrorOf,
  PetInput,
  PetKind,
  type UpdatePetResult,
  withMessages,
} from "../src/api/index.js";
import type { QueryError } from "../src/api/query.js";
import { messageOf } from "./messages.js";

const resolver = standardSchemaResolver(withMessages(PetInput, messageOf));
const FIELDS = ["name", "breed", "lives"] as const;

interface Props {
  initial: PetInput;
  action: string;
  mutation: {
    isPending: boolean;
    isSuccess: boolean;
    error: QueryError<ErrorOf<CreatePetResult | UpdatePetResult>> | null;
  };
  onSubmit: (pet: PetInput) => void;
}

/** Shows beside each field what the schema says before sending, and what a 422 says afterwards. */
export function PetForm({ initial, action, mutation: { isPending, isSuccess, error }, onSubmit }: Props): ReactNode {
  // Only the fields on the screen are sent, so a dog that becomes a cat loses its breed.
  const form = useForm<PetInput>({ resolver, defaultValues: initial, shouldUnregister: true });
  const { setError, formState } = form;

  useEffect(() => {
    if (!error) return;
    const fields = error.cause.kind === "http" && error.cause.status === 422 ? error.cause.body.fields : {};
    const refused = FIELDS.filter((name) => fields[name]);
    for (const name of refused) setError(name, { message: fields[name] ?? "" }, { shouldFocus: true });
    if (refused.length === 0) setError("root", { message: `Not saved: ${error.message}` });
  }, [error, setError]);

  const submit = form.handleSubmit((pet) => {
    form.reset(pet, { keepValues: true, keepIsSubmitted: true, keepFieldsRef: true });
    onSubmit(pet);
  });

  return (
    <FormProvider {...form}>
      <form noValidate onSubmit={submit}>
        <Field name="name" label="Name" />
        <fieldset>
          <legend>Kind</legend>
          {PetKind.values.map((kind) => (
            <label className="choice" key={kind}>
              <input type="radio" value={kind} {...form.register("kind")} /> {kind}
            </label>
          ))}
        </fieldset>
        {form.watch("kind", initial.kind) === "dog" ? (
          <Field key="breed" name="breed" label="Breed" />
        ) : (
          <Field key="lives" name="lives" label="Lives left" type="number" />
        )}
        <div className="actions">
          <button className="button" type="submit" disabled={isPending}>
            {action}
          </button>
          <output>{isSuccess && !formState.isDirty && "Saved."}</output>
          {formState.errors.root && <p role="alert">{formState.errors.root.message}</p>}
        </div>
      </form>
    </FormProvider>
  );
}

function Field({ name, label, type }: { name: (typeof FIELDS)[number]; label: string; type?: "number" }): ReactNode {
  const { register, getFieldState, formState } = useFormContext<PetInput>();
  const { error } = getFieldState(name, formState);
  const id = useId();
  return (
    <div className={`field ${name}`}>
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type={type}
        autoComplete="off"
        aria-invalid={Boolean(error)}
        aria-describedby={`${id}-error`}
        {...register(name, { valueAsNumber: type === "number" })}
      />
      <p id={`${id}-error`} role="alert">
        {error?.message}
      </p>
    </div>
  );
}
