"""Runs a command with its output discarded, and prints its wall and CPU seconds and peak memory as JSON."""
import json
import os
import subprocess
import sys
import time

started = time.perf_counter()
process = subprocess.Popen(sys.argv[1:], stdout=subprocess.DEVNULL)
_, status, usage = os.wait4(process.pid, 0)
seconds = time.perf_counter() - started
kilobytes = usage.ru_maxrss / (1024 if sys.platform == "darwin" else 1)
print(json.dumps({"seconds": seconds, "cpu": usage.ru_utime + usage.ru_stime, "megabytes": kilobytes * 1024 / 1e6}))
sys.exit(os.waitstatus_to_exitcode(status))
