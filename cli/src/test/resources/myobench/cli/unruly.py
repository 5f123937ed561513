"""A plug-in that misbehaves as its argument says. It notes its processes in pids, and its requests in requests."""

import json
import os
import subprocess
import sys
import time

mode = sys.argv[1]
pids = [os.getpid()]
if mode != "honest":
    pids.append(subprocess.Popen(["sleep", "600"]).pid)
with open("pids", "a") as file:
    print(*pids, sep="\n", file=file)
print("my last words", file=sys.stderr, flush=True)

for line in sys.stdin:
    request = json.loads(line)
    with open("requests", "a") as file:
        file.write(line)
    reply = {"id": request["id"], "model": [None, 1]} if request["type"] == "fit" else {"id": request["id"]}
    if request["type"] in ("samples", "decompose"):
        reply.update(json.loads(mode) if mode.startswith("{") else {"label": "left"})
        if mode == "crash":
            sys.exit(7)
        if mode == "prose":
            print("Loading the model...")
        if mode == "twice":
            print(json.dumps(reply))
        while mode in ("stdout", "stderr"):
            getattr(sys, mode).write("my last words" * 10000)
    if request["type"] == "batch":
        reply["answers"] = [{"label": "left" if mode == "honest" else mode}] * (request["windows"] - (mode == "short"))
    if mode == "hang":
        time.sleep(600)
    print(json.dumps(reply), flush=True)
if mode == "linger":
    time.sleep(600)
