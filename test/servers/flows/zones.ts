import { type ClientOptions, createClient, createZone, listZone, listZones, patchZone } from "./api/index.js";
import { ServerId, ZoneId } from "./api/models.js";

export async function flow(options: ClientOptions, label: string) {
  const client = createClient(options);
  const name = `${label}.example.test.`;
  const server = { server_id: ServerId("localhost") };
  // PowerDNS uses a zone's name as its ID, so the flow can go on when an answer is refused.
  const path = { ...server, zone_id: ZoneId(name) };
  const records = [{ content: "192.0.2.7" }];

  const create = await createZone(client, {
    path: server,
    body: { name, kind: "Native", nameservers: [`ns.${name}`] },
  });
  const list = await listZones(client, { path: server });
  const update = await patchZone(client, {
    path,
    body: { rrsets: [{ name: `www.${name}`, type: "A", ttl: 60, changetype: "REPLACE", records }] },
  });
  const get = await listZone(client, { path });
  return { create, list, update, get };
}
