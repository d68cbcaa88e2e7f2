"""Servers for LCDproc's protocol, ours and the real one, each on a free port of 127.0.0.1; and a client."""
import re
import socket
import subprocess
import tempfile
import time
from pathlib import Path

from harness import BUILD

LOOPBACK = "127.0.0.1"


def lcdproc_package():
    """Debian's package, unpacked into the build folder. Installing it would start a service."""
    home = BUILD / "lcdproc"
    if not home.exists():
        with tempfile.TemporaryDirectory(dir=BUILD) as folder:
            subprocess.run("apt-get -qq download lcdproc && dpkg -x lcdproc_*.deb files", shell=True, cwd=folder, check=True)
            Path(folder, "files").rename(home)
    return home


def port_of(server):
    """Waits until `lcdpush serve --listen 127.0.0.1:0` says which port it has."""
    said = ""
    while line := server.stderr.readline().decode():
        said += line
        if found := re.search(r"listening on 127\.0\.0\.1:(\d+)", line):
            return int(found[1])
    raise AssertionError(f"the server has ended: {said}")


def start_lcdd(folder, stdout):
    """The real server, with a 20x4 that it prints. Returns the process and its port."""
    package = lcdproc_package()
    with socket.create_server((LOOPBACK, 0)) as probe:
        port = probe.getsockname()[1]
    settings = Path(folder, f"LCDd-{port}.conf")
    settings.write_text(
        f"[server]\nDriverPath={next(package.rglob('text.so')).parent}/\nDriver=text\nBind={LOOPBACK}\nPort={port}\n"
        "Foreground=yes\nServerScreen=no\nReportToSyslog=no\nReportLevel=0\n[text]\nSize=20x4\n"
    )
    words = ["stdbuf", "-oL", package / "usr/sbin/LCDd", "-c", settings]
    process = subprocess.Popen(words, stdout=stdout, stderr=subprocess.DEVNULL)
    listening = f"0100007F:{port:04X} 00000000:0000 0A"
    while listening not in Path("/proc/net/tcp").read_text():
        assert process.poll() is None, "LCDd has ended"
        time.sleep(0.01)
    return process, port


class Client:
    def __init__(self, port):
        self.socket = socket.create_connection((LOOPBACK, port), timeout=60)
        self.socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self.replies = self.socket.makefile("rb")
        self.events = []

    def close(self):
        self.replies.close()
        self.socket.close()

    def send(self, *lines):
        self.socket.sendall(b"".join((line if isinstance(line, bytes) else line.encode()) + b"\n" for line in lines))

    def read(self):
        return self.replies.readline().decode("latin1").rstrip("\n")

    def ask(self, *lines):
        """The replies. 'listen' and 'ignore' come at times of their own, so they go to `events`."""
        replies = []
        # LCDd loses commands if it gets many at once.
        for start in range(0, len(lines), 40):
            self.send(*lines[start : start + 40], "noop")
            while (line := self.read()) != "noop complete":
                assert line, f"the server has hung up after {replies[-3:]}"
                (self.events if line.startswith(("listen ", "ignore ")) else replies).append(line)
        return replies

    def next_event(self):
        return self.events.pop(0) if self.events else self.read()
