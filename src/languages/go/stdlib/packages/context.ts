/** Go passes a context to whatever may be cancelled or logs. Here it carries nothing. */
export interface Context {
  String(): string;
}

/** The empty context that a program starts from. */
export function Background(): Context {
  return { String: () => "context.Background" };
}

/** An empty context that stands in for one yet to be chosen. */
export function TODO(): Context {
  return { String: () => "context.TODO" };
}
