/** Tells real Beam how to send a module's values to its workers. Here nothing is sent anywhere. */
export function requireForSerialization(_moduleName: string, _values?: object): void {}
