"""A pytest plugin that runs the tests once to learn what each covers, then tries each mutant in a fork."""

import functools
import gc
import mmap
import os
import signal
import sys
import time
from collections import defaultdict
from types import FunctionType

import pytest
from _pytest.runner import runtestprotocol

from tests.mutation.mutants import CODES, import_again, swap_functions

_ENDLESS = 60  # seconds of processor time
_PREFIX = str(CODES)
_REMEMBER_RESULTS = ("tests", "verification", "calcgen.codes", "calcgen.structure", "calcgen.kinds")


class Trials:
    def __init__(self, mutants, killers, edited, jobs, report):
        """`killers` maps a mutant's name to the test that last noticed it. `report` gets each mutant and that test."""
        self.mutants, self.killers, self.jobs, self.report = mutants, killers, jobs, report
        self.edited = edited  # test files that are newer than those verdicts
        self.covering = defaultdict(set)  # the tests that run each line, by file and number
        self.seconds = {}
        self.recent = defaultdict(list)  # by file, the tests that noticed its last mutants
        self.in_trial = False

    def pytest_runtestloop(self, session):
        if session.testsfailed:
            pytest.exit("The tests cannot be collected.", 2)
        self.tests = [item for item in session.items if not item.get_closest_marker("hypothesis")]
        self._learn_coverage()
        gc.collect()
        self.functions = [each for each in gc.get_objects() if type(each) is FunctionType]
        self.functions = [each for each in self.functions if each.__code__.co_filename.startswith(_PREFIX)]
        _forget_results()
        gc.freeze()
        self._check_harness()
        for mutant, killer in self._try_all(self.mutants):
            if killer:
                self.recent[mutant.path].insert(0, killer)
            self.report(mutant, killer)
        return True

    @pytest.hookimpl(tryfirst=True)
    def pytest_runtest_makereport(self, call):
        if self.in_trial and call.excinfo and not call.excinfo.errisinstance(pytest.skip.Exception):
            os._exit(1)

    def _learn_coverage(self):
        def on_call(frame, event, argument):
            return on_line if frame.f_code.co_filename.startswith(_PREFIX) else None

        def on_line(frame, event, argument):
            lines.add((frame.f_code.co_filename, frame.f_lineno))
            return on_line

        previous = set()
        for test, following in zip(self.tests, [*self.tests[1:], None], strict=True):
            lines, start = set(), time.process_time()
            sys.settrace(on_call)
            reports = runtestprotocol(test, log=False, nextitem=following)
            sys.settrace(None)
            self.seconds[test] = time.process_time() - start
            if any(report.failed for report in reports):
                pytest.exit(f"{test.nodeid} fails with nothing changed.", 2)
            previous = lines or previous  # a test that runs nothing reads the results that the last one made
            for line in previous:
                self.covering[line].add(test)

    def _check_harness(self):
        """Neither way of loading a mutant may fail a test by itself, or every mutant would seem to be noticed."""
        samples = {(mutant.path.parent, self._is_swapped(mutant)): mutant for mutant in self.mutants}
        unchanged = [mutant._replace(source=mutant.path.read_bytes()) for mutant in samples.values()]
        for mutant, killer in self._try_all(unchanged):
            if killer:
                pytest.exit(f"{killer} fails when {mutant.file} is loaded again unchanged.", 2)

    def _reaching(self, mutant):
        return {test for line in mutant.lines for test in self.covering[str(mutant.path), line]}

    def _is_swapped(self, mutant):
        return mutant.in_function and bool(self._reaching(mutant))

    def _tests_for(self, mutant):
        """The likeliest to notice first, then the quickest."""
        if self._is_swapped(mutant):
            tests = self._reaching(mutant)
        else:
            folder = str(mutant.path.parent)
            tests = {test for (file, _), tests in self.covering.items() if file.startswith(folder) for test in tests}
            tests.update(test for test in self.tests if test.path.parent.name == mutant.path.parent.name)
        likely = list(dict.fromkeys([self.killers.get(mutant.name), *self.recent[mutant.path]]))[:12]
        related = {name.partition("[")[0] for name in likely[:3] if name}

        def order(test):
            place = likely.index(test.nodeid) if test.nodeid in likely else len(likely)
            is_related = test.nodeid.partition("[")[0] in related
            is_namesake = test.path.stem.removeprefix("test_") in mutant.path.stem
            return place, not is_related, test.path not in self.edited, not is_namesake, self.seconds[test]

        return sorted(tests, key=order)

    def _try_all(self, mutants):
        """Each mutant with the test that noticed it, or None."""
        waiting, running = list(reversed(mutants)), {}
        while waiting or running:
            if waiting and len(running) < self.jobs:
                mutant, progress = waiting.pop(), mmap.mmap(-1, 4)
                tests = self._tests_for(mutant)
                running[os.fork() or self._try(mutant, tests, progress)] = mutant, tests, progress
                continue
            process, status = os.wait()
            mutant, tests, progress = running.pop(process)
            begun = int.from_bytes(progress[:])
            yield mutant, (tests[begun - 1].nodeid if begun else "import") if status else None

    def _try(self, mutant, tests, progress):
        """In the fork. It never returns."""
        status, self.in_trial = 1, True
        try:
            signal.setitimer(signal.ITIMER_VIRTUAL, _ENDLESS)
            swap_functions(mutant, self.functions) if self._is_swapped(mutant) else import_again(mutant)
            for begun, test in enumerate(tests, 1):
                progress[:] = begun.to_bytes(4)
                runtestprotocol(test, log=False, nextitem=tests[begun] if begun < len(tests) else None)
            status = 0
        finally:
            os._exit(status)


def _forget_results():
    """What the first run remembered would hide a mutant."""
    for each in gc.get_objects():
        if type(each) is functools._lru_cache_wrapper and each.__module__.startswith(_REMEMBER_RESULTS):
            each.cache_clear()
