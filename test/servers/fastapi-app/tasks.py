"""A task list, written as FastAPI's tutorial teaches. Under Pydantic 1 its spec hides that an Optional can be null."""

import os
from datetime import date, datetime, timezone
from typing import Optional

from fastapi import Depends, FastAPI, HTTPException
from fastapi.security import APIKeyHeader
from pydantic import BaseModel


def check_key(key: str = Depends(APIKeyHeader(name="X-API-Key"))):
    if key != os.environ["TASKS_API_KEY"]:
        raise HTTPException(403, "Wrong key")


app = FastAPI(title="Tasks", dependencies=[Depends(check_key)], generate_unique_id_function=lambda route: route.name)


class Assignee(BaseModel):
    name: str
    email: Optional[str] = None


class TaskCreate(BaseModel):
    title: str
    notes: Optional[str] = None
    due: Optional[date] = None
    assignee: Optional[Assignee] = None


class TaskUpdate(BaseModel):
    title: Optional[str] = None
    notes: Optional[str] = None
    done: Optional[bool] = None


class Task(TaskCreate):
    id: int
    done: bool = False
    created_at: datetime
    reviewer: Optional[Assignee] = None


tasks: dict[int, Task] = {}


@app.post("/tasks", response_model=Task, status_code=201)
def create_task(body: TaskCreate):
    task = Task(id=len(tasks) + 1, created_at=datetime.now(timezone.utc), **body.dict())
    tasks[task.id] = task
    return task


@app.get("/tasks", response_model=list[Task])
def list_tasks():
    return list(tasks.values())


@app.get("/tasks/{task_id}", response_model=Task)
def get_task(task_id: int):
    if task_id not in tasks:
        raise HTTPException(404, "No such task")
    return tasks[task_id]


@app.patch("/tasks/{task_id}", response_model=Task)
def update_task(task_id: int, body: TaskUpdate):
    tasks[task_id] = get_task(task_id).copy(update=body.dict(exclude_unset=True))
    return tasks[task_id]
