/** Also knows a Blob from another realm, such as an iframe's, or Node's where jsdom has replaced the global class. */
export function isBlob(value: unknown): value is Blob {
  return value instanceof Blob || /^\[object (Blob|File)]$/.test(Object.prototype.toString.call(value));
}

/** A Blob, an ArrayBuffer or a view of one, from any realm. */
export function isBinary(value: unknown): value is Blob | ArrayBuffer | ArrayBufferView {
  return isBlob(value) || ArrayBuffer.isView(value) || Object.prototype.toString.call(value) === "[object ArrayBuffer]";
}
