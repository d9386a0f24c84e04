import type { ReactNode } from "react";

export function Notice({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="notice" role="alert" data-state="error">
      <h2>{title}</h2>
      <p>{children}</p>
    </div>
  );
}
