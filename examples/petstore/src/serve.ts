// Serves the shop at the address that the README's first example calls.
import http from "node:http";
import { createListener } from "./server.js";

http.createServer(createListener()).listen(8000, "localhost", () => {
  console.log("The petstore is at http://localhost:8000/v1");
});
