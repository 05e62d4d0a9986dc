"""Prints the seconds from a kernel's start to its first result, and the slowest of some warm completions.

Usage: kernel_times.py KERNEL FOLDER
"""

import sys
import time

from jupyter_client.manager import start_new_kernel

PATIENCE = 180
CELLS = ["#!import setup.csx", "var run = new Nsga2().Solve(JobShop.Lawrence(2));\nrun"]
TYPED = ["JobShop.Lawr", "Exper", "run.Front.", "run.Front.Select(point => point.Va", "new Nsga2 { P"]


def main(kernel: str, folder: str) -> None:
    started = time.perf_counter()
    manager, client = start_new_kernel(kernel_name=kernel, cwd=folder, startup_timeout=PATIENCE)
    try:
        for cell in CELLS:
            reply = client.execute_interactive(cell, timeout=PATIENCE, output_hook=lambda _: None)
            if reply["content"]["status"] != "ok":
                sys.exit(f"The kernel {kernel} could not run {cell!r}.")
        first_result = time.perf_counter() - started

        def seconds_to_complete(code: str) -> float:
            asked = time.perf_counter()
            client.complete(code, reply=True, timeout=PATIENCE)
            return time.perf_counter() - asked

        for code in TYPED:
            seconds_to_complete(code)
        print(first_result, max(seconds_to_complete(code) for code in TYPED))
    finally:
        manager.shutdown_kernel(now=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
