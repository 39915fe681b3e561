"""Type names for code that takes a number or an array alike."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
# A float or an array of floats. NumPy's stubs cannot say "the same shape as the arguments".
Values: TypeAlias = Any
