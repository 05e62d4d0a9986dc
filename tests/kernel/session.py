"""A running kernel, as a front end sees it. The current folder must be a workspace that `nbkit lab` has prepared."""

import time
from dataclasses import dataclass, field

from jupyter_client.manager import KernelManager

PATIENCE = 180


@dataclass
class Cell:
    reply: dict
    outputs: list = field(default_factory=list)

    @property
    def status(self):
        return self.reply["status"]

    @property
    def text(self):
        return "\n".join(text_of(output) for output in self.outputs)


def text_of(output):
    return output.get("text") or "\n".join(output.get("traceback", [])) or "\n".join(output.get("data", {}).values())


class Session:
    def __init__(self, folder=".", kernel=".net-csharp"):
        self.manager = KernelManager(kernel_name=kernel)
        self.manager.start_kernel(cwd=folder)
        self.client = self.manager.client()
        self.client.start_channels()
        self.client.wait_for_ready(timeout=PATIENCE)
        self.outputs = {}
        self.ended = set()

    def close(self):
        self.client.stop_channels()
        self.manager.shutdown_kernel(now=True)

    def run(self, code):
        return self.finish(self.client.execute(code))

    def finish(self, request):
        """Waits for a cell. Cells must be finished in the order in which they were sent."""
        while request not in self.ended:
            self.listen()
        return Cell(self.reply_to(request), self.outputs.get(request, []))

    def stop_at(self, request, is_time):
        """Interrupts once a condition holds of the cell's last output."""
        while not (self.outputs.get(request) and is_time(text_of(self.outputs[request][-1]))):
            assert request not in self.ended, self.outputs.get(request)
            self.listen()
        self.manager.interrupt_kernel()

    def ask(self, question, code):
        """Asks for completions or help, where | stands in the code."""
        request = getattr(self.client, question)(code.replace("|", ""), code.index("|"))
        return self.reply_to(request)

    def reply_to(self, request):
        deadline = time.monotonic() + PATIENCE
        while True:
            reply = self.client.get_shell_msg(timeout=deadline - time.monotonic())
            if reply["parent_header"]["msg_id"] == request:
                return reply["content"]

    def listen(self):
        message = self.client.get_iopub_msg(timeout=PATIENCE)
        request = message["parent_header"].get("msg_id")
        if message["msg_type"] == "status":
            if message["content"]["execution_state"] == "idle":
                self.ended.add(request)
        elif message["msg_type"] != "execute_input":
            self.outputs.setdefault(request, []).append({"type": message["msg_type"], **message["content"]})
