import os

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


@pytest.fixture(autouse=True, scope="session")
def _own_cache(tmp_path_factory):
    """The tests never touch the user's cache."""
    os.environ["CALCGEN_CACHE"] = str(tmp_path_factory.mktemp("cache"))
