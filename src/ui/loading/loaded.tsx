import type { ComponentType, ReactNode } from "react";
import { ErrorBoundary } from "./error-boundary";
import { type Resource, resource, useResource } from "./resource";
import { Failure, Pending } from "./status";

interface LoadedProps<T> {
  resource: Resource<T>;
  /** Its name in a sentence, such as "the course". */
  what: string;
  children(value: T): ReactNode;
}

/** Shows progress until the resource is there, and Retry if it does not come. */
export function Loaded<T>({ resource: wanted, what, children }: LoadedProps<T>): ReactNode {
  const { value, error } = useResource(wanted);
  if (value !== undefined) return <ErrorBoundary what={what}>{children(value)}</ErrorBoundary>;
  if (!error) return <Pending what={what} />;
  return <Failure title={`Could not load ${what}.`} error={error} onRetry={wanted.load} />;
}

/** A component whose code is fetched when it is first shown. */
export function lazyView<Props extends object>(
  what: string,
  importView: () => Promise<ComponentType<Props>>,
): (props: Props) => ReactNode {
  const code = resource(importView);
  return function LazyView(props) {
    return (
      <Loaded resource={code} what={what}>
        {(View) => <View {...props} />}
      </Loaded>
    );
  };
}
