// React Native's JavaScript runs here as it ships. This stands in for what is below it: the native modules for
// networking and blobs, and an engine that has no more globals than Hermes.
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import http from "node:http";
import { buffer } from "node:stream/consumers";
import vm from "node:vm";

interface BlobData {
  blobId: string;
  offset: number;
  size: number;
  type?: string;
}

interface Body {
  string?: string;
  base64?: string;
  blob?: BlobData;
  uri?: string;
  formData?: (Body & { headers: Record<string, string> })[];
}

interface NativeRequest {
  method: string;
  url: string;
  headers: Record<string, string>;
  data: Body;
  responseType: "text" | "base64" | "blob";
}

function nativeModules(emit: (event: string, values: unknown[]) => void): Record<string, object> {
  const blobs = new Map<string, Buffer>();
  const requests: http.ClientRequest[] = [];
  const read = ({ blobId, offset, size }: BlobData): Buffer =>
    (blobs.get(blobId) as Buffer).subarray(offset, offset + size);

  const bytesOf = ({ string, base64, blob, uri, formData }: Body): Buffer => {
    if (blob) return read(blob);
    if (uri) return fs.readFileSync(new URL(uri));
    if (base64) return Buffer.from(base64, "base64");
    if (!formData) return Buffer.from(string ?? "");
    const parts = formData.flatMap((part) => {
      const head = Object.entries(part.headers).map(([name, value]) => `${name}: ${value}\r\n`);
      // Android and iOS know only these two kinds of part.
      return [
        Buffer.from(`--native\r\n${head.join("")}\r\n`),
        bytesOf(part.uri ? { uri: part.uri } : { string: part.string ?? "" }),
        Buffer.from("\r\n"),
      ];
    });
    return Buffer.concat([...parts, Buffer.from("--native--\r\n")]);
  };

  const sendRequest = (
    { method, url, headers, data, responseType }: NativeRequest,
    started: (id: number) => void,
  ): void => {
    const id = requests.length + 1;
    const fail = (error: Error): void => emit("didCompleteNetworkResponse", [id, error.message, false]);
    const type = data.formData && { "content-type": "multipart/form-data; boundary=native" };
    const request = http.request(url, { method, headers: { ...headers, ...type } }, (response) => {
      emit("didReceiveNetworkResponse", [id, response.statusCode, response.headers, url]);
      buffer(response).then((bytes) => {
        const blob = { blobId: randomUUID(), offset: 0, size: bytes.length, type: response.headers["content-type"] };
        blobs.set(blob.blobId, bytes);
        const text = bytes.toString(responseType === "base64" ? "base64" : "utf8");
        emit("didReceiveNetworkData", [id, responseType === "blob" ? blob : text]);
        emit("didCompleteNetworkResponse", [id, null, false]);
      }, fail);
    });
    started(requests.push(request));
    request.on("error", fail).end(bytesOf(data));
  };

  return {
    Networking: { sendRequest, abortRequest: (id: number) => requests[id - 1]?.destroy() },
    BlobModule: {
      getConstants: () => ({}),
      addNetworkingHandler() {},
      release: (id: string) => blobs.delete(id),
      createFromParts(parts: { data: string | BlobData }[], id: string) {
        blobs.set(
          id,
          Buffer.concat(parts.map(({ data }) => (typeof data === "string" ? Buffer.from(data) : read(data)))),
        );
      },
    },
    FileReaderModule: {
      readAsText: async (blob: BlobData, charset: string) => new TextDecoder(charset).decode(read(blob)),
      readAsDataURL: async (blob: BlobData) => `data:${blob.type};base64,${read(blob).toString("base64")}`,
    },
  };
}

/** Hermes has no `Symbol.asyncIterator`. The real one cannot be deleted, so `Symbol` is replaced. */
const WITHOUT_ASYNC_ITERATOR = `{
  const real = Symbol;
  globalThis.Symbol = function Symbol(name) { return real(name); };
  for (const name of Object.getOwnPropertyNames(real)) if (name !== "asyncIterator") Symbol[name] = real[name];
}`;

/** Runs a bundle from Metro, and gives what it passes to the global `report`. */
export function runOnReactNative(bundle: string): Promise<string> {
  return new Promise((report) => {
    const modules = nativeModules((event, values) => context["__rctDeviceEventEmitter"].emit(event, values));
    const context: vm.Context = vm.createContext({
      ...{ setTimeout, clearTimeout, setImmediate, queueMicrotask, TextEncoder, atob, btoa, performance, report },
      RN$Bridgeless: true,
      nativeModuleProxy: {},
      __turboModuleProxy: (name: string) => modules[name],
    });
    vm.runInContext(WITHOUT_ASYNC_ITERATOR, context);
    vm.runInContext(bundle, context);
  });
}
