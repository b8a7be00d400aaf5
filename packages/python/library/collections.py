"""The containers of CPython's collections that games use. MicroPython's own are missing, or take other arguments."""

from ucollections import OrderedDict
from ucollections import namedtuple as _namedtuple


def namedtuple(typename, field_names):
    names = field_names.replace(",", " ").split() if isinstance(field_names, str) else list(field_names)
    return _namedtuple(typename, names)


class defaultdict(dict):
    def __init__(self, default_factory=None, items=()):
        # MicroPython's dict takes a subclass of its own for a list of pairs, and would split the keys.
        super().__init__(items.items() if isinstance(items, dict) else items)
        self.default_factory = default_factory

    def __getitem__(self, key):
        if key not in self:
            return self.__missing__(key)
        return self.get(key)

    def __missing__(self, key):
        if self.default_factory is None:
            raise KeyError(key)
        value = self[key] = self.default_factory()
        return value

    def copy(self):
        return defaultdict(self.default_factory, self)


class Counter(defaultdict):
    def __init__(self, items=()):
        super().__init__()
        self.update(items)

    def __missing__(self, key):
        return 0

    def update(self, items):
        for key in items:
            self[key] += items[key] if isinstance(items, dict) else 1

    def copy(self):
        return Counter(self)

    def most_common(self, n=None):
        return sorted(self.items(), key=lambda item: -item[1])[:n]

    def total(self):
        return sum(self.values())


class deque(list):
    def __init__(self, iterable=(), maxlen=None):
        super().__init__()
        self.maxlen = maxlen
        self.extend(iterable)

    def append(self, item):
        self.insert(len(self), item)
        if self.maxlen is not None and len(self) > self.maxlen:
            self.pop(0)

    def appendleft(self, item):
        self.insert(0, item)
        if self.maxlen is not None and len(self) > self.maxlen:
            self.pop()

    def extend(self, iterable):
        for item in list(iterable):
            self.append(item)

    def __iadd__(self, iterable):
        self.extend(iterable)
        return self

    def copy(self):
        return deque(self, self.maxlen)

    def extendleft(self, iterable):
        for item in list(iterable):
            self.appendleft(item)

    def popleft(self):
        return self.pop(0)

    def rotate(self, n=1):
        for _ in range(n % len(self) if self else 0):
            self.insert(0, self.pop())
