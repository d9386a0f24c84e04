import { type ClientOptions, createClient, createTask, getTask, listTasks, updateTask } from "./api/index.js";
import { TaskId } from "./api/models.js";

export async function flow(options: ClientOptions, title: string) {
  const client = createClient(options);
  const create = await createTask(client, { body: { title, assignee: { name: "reviewer" } } });
  // The first task exists by now, even if the answer was refused.
  const path = { task_id: create.success ? create.data.id : TaskId(1) };
  const list = await listTasks(client);
  const update = await updateTask(client, { path, body: { done: true } });
  const get = await getTask(client, { path });
  return { create, list, update, get };
}
