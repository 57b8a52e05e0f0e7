"""What may be done to a process that is ours alone, and never to a program that embeds us."""

import gc
import sys
from importlib.util import find_spec, module_from_spec


def prepare_process() -> None:
    """Spare it work that it has no need of."""
    # Records live until the command ends, and searching them for garbage would take long.
    gc.disable()
    # geopy's __init__ only imports its clients for web services, which would be a fifth of a start.
    if "geopy" not in sys.modules and (package := find_spec("geopy")):
        sys.modules["geopy"] = module_from_spec(package)
