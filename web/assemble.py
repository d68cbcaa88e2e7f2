"""Puts the page and all that it needs in one file: assemble.py CORE.js OUT.html"""
import base64
import re
import sys
from pathlib import Path

HERE = Path(__file__).parent


def main(core: str, out: str) -> None:
    def part(match: re.Match[str]) -> str:
        path = Path(core) if match[1] == "core.js" else HERE / match[1]
        if path.parent.name == "samples":
            return base64.b64encode(path.read_bytes()).decode()
        text = path.read_text(encoding="utf-8")
        if re.search("</(script|style)|<!--", text, re.I):
            sys.exit(f"{path} would end the element that holds it")
        return text

    page = (HERE / "page.html").read_text(encoding="utf-8")
    Path(out).write_text(re.sub(r"/\* insert (\S+) \*/", part, page), encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
