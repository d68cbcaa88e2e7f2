"""Runs the named test modules, and ends with one line that counts the results."""
import sys
import unittest

result = unittest.main(module=None, exit=False).result
for test, reason in result.skipped:
    print(f"skipped {test.id()}: {reason}")
failed = len({getattr(test, "test_case", test).id() for test, _ in result.failures + result.errors})
print(
    f"{result.testsRun - failed - len(result.skipped)} passed, {failed} failed, {len(result.skipped)} skipped"
)
sys.exit(0 if result.wasSuccessful() and result.testsRun else 1)
