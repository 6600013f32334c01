"""Locks. A worker has one thread here, so nothing ever waits for one."""

from _markers import Ignored

class _Lock:
    """Keeps other threads out between `acquire` and `release`, or inside a `with`."""

    def acquire(self, blocking: Ignored[bool] = True, timeout: Ignored[float] = -1) -> bool:
        """Takes the lock."""

    def release(self) -> None:
        """Gives the lock up."""

def Lock() -> _Lock:
    """Makes a lock that one thread holds at a time."""

def RLock() -> _Lock:
    """Makes a lock that the thread which holds it may take again."""
