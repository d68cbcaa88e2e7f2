"""Following the advice of a message."""
import re
import shlex

OPTION = re.compile(r"(?<![\w%-])(?:--[a-z][a-z-]*|-[pofd]\b)")


def follow(command, way, message):
    """
    The words of the command after one change. '+ WORDS' adds options, which the message must name and the command
    must lack. 'OLD => NEW' replaces words, and NEW may be empty.
    """
    if way.startswith("+ "):
        added = set(OPTION.findall(way))
        assert added & set(OPTION.findall(message)), f"the message does not propose {way}: {message}"
        assert not added & set(OPTION.findall(command)), f"{way} is already given"
        return shlex.split(command + way[1:])
    old, new = (side.strip() for side in way.split("=>"))
    assert f" {old} " in f" {command} ", f"{old} is not in {command}"
    return shlex.split(f" {command} ".replace(f" {old} ", f" {new} ", 1))
