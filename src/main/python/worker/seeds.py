"""Makes people's random numbers repeat from run to run, as those of formulas do."""
import random
from typing import Any

from worker.names import HAS_NUMPY, SHARED

if HAS_NUMPY:
    _numpy_random = SHARED["np"].random
    _fresh_generator = _numpy_random.default_rng

    def _seeded_generator(seed: Any = None) -> Any:
        return _fresh_generator(_numpy_random.randint(2**31, size=4) if seed is None else seed)

    _numpy_random.default_rng = _seeded_generator


def sow(seed: int) -> None:
    random.seed(seed)
    if HAS_NUMPY:
        _numpy_random.seed(seed % 2**32)
