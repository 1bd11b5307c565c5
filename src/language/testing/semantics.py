# Each line that this prints must be what CPython prints: `python3 semantics.py > semantics.txt`.
from __future__ import division, print_function
import math
from math import pi as π, sqrt

# Numbers
print(1 + 2*3, 7/2, 7//2, -7//2, 7 % -3, -7 % 3, 2**10, 2**-1, -2**2, 2**3**2, (-2)**3, 0**0, --3, +-+3)
print(7.5//2, -7.5//2, 7.5 % -2, -0.0, 0.0 % -1, 1//0.1, 1 % 0.1, 6.0//3, -0.0//1, 4**0.5, 1e308*10, -1e308*10)
print(1.e-3, 2., .5, 1_000, 0x1F, 0o17, 0b101, 1E3, 1e16, 1e15, 1e-4, 1e-5, 0.1 + 0.2, 1/3, 123456789.123456789, 00)
print(10**30, 10**30//7, 10**30/10**28, 10**400/10**399, 2**53 + 1 > 2.0**53, 3**100 % 7, (-1)**(10**30 + 1))
print(True + True, -True, True*2.5, abs(-True), 1 == 1.0 == True, 1 < 2 < 2, 3 > 2 >= 2 != 5, π is None)
print(round(0.5), round(1.5), round(2.5), round(-2.5), round(2.675, 2), round(1250, -2), round(1234.5, -1), round(7, 2), round(-0.4, 0))
print(int(-2.9), int(" 12 "), int(True), float("1e3"), float("-inf"), float(2), int(), float(), bool(0.0), bool([0]), pow(2, 5))
print(sqrt(16), math.floor(-2.5), math.ceil(2.1), math.trunc(-2.7), math.factorial(25), math.comb(10, 3), math.gcd(12, -18), π)
print(math.log(8, 2), math.hypot(3, 4), math.copysign(2, -0.0), math.fmod(-7, 3), math.isclose(1, 1 + 1e-10), math.prod([2, 3]), math.pow(2, 3))
print(["%.12e" % f(x) for f in (math.erf, math.erfc, math.gamma) for x in (-2.5, 0.3, 1.9, 2.1, 6.0, 20.5)])

# Truth and choice
print(0 or [] or "x", 1 and 0 and 5, not [], not None, None or 0, 1 if "" else 2 if () else 3, 0 and 1/0, 1 or 1/0)
print(2 in [1, 2], 3 not in (1, 2), "el" in "hello", 1 in {1: 2}, 4 in range(0, 9, 2), None is None, [] is not [])

# Assignment
a = b = [1]
b += [2]
b = b + [3]
b *= 2
print(a, b)
(x, [y, z]), w = (1, (2, 3)), 4
x, y = y, x
first, *middle, last = range(5)
[only], = [[9]]
print(x, y, z, w, first, middle, last, only)
n = 10; n -= 1; n *= 2; n //= 4; n **= 2; n %= 5; n /= 2;
table = [[0]*2]*2
table[0][1] += 5
counts = {}
counts["k"], a[-1] = 1, 7
counts["k"] += 1
t = u = (1,)
t += (2,)
size: int = 3
print(n, table, counts, a, t, u, size)

# Sequences
s = list(range(8))
print(s[2:5], s[::-1], s[-3:], s[:-20], s[6:1:-2], s[::3], s[5:2], s[-1], s[True], tuple(s)[1:2], "hello"[::-2], "é𝛼z"[1], len("é𝛼z"))
s[1:3] = "abc"
s[::4] = [None]*3
print(s, [1, 2] < [1, 3], (1, 2) < (1,), [1] == (1,), [[1.0]] == [[1]], 2*(1, 2), [1]*-1, (), [*range(2), *"ab"], "a" < "b")
print(range(5), range(1, 9, 3), len(range(9, 0, -2)), range(10)[-2], list(range(10)[8:1:-3]), list(range(0)), range(0, 3) == range(3))
items = [3, 1, 2]
print(items.append(1), items.index(1), items.count(1), items.pop(), items.pop(0), items)
items.extend(x*x for x in (3, 4)); items.insert(-1, 0); items.insert(99, 5); items.remove(9); items.reverse()
copy = items.copy(); items.sort(key=lambda x: x % 3, reverse=True); print(items, copy, (1, 2).index(2))
items.clear(); print(items)

# Dicts
d = {1: "a", 1.0: "b", True: "c", (1, "x"): None, "1": 2, 0.5: 1, None: 0}
print(d, d[1, "x"], d.get(5), d.get(5, 6), d.get((1, "x"), 7), len(d), d == dict(d), {1: 2, 3: 4} == {3: 4, 1: 2})
e = dict([("p", 1)], q=2); e.update({"r": 3}, p=0)
print(list(e.keys()), list(e.values()), list(e.items()), e.pop("q"), e.pop("z", None), e.setdefault("s", []), e.setdefault("p", 9), e.copy())
print({k: v*v for k, v in zip("ab", (2, 3))}, sorted(e), dict(zip(range(2), "xy")), {"__proto__": 1, "constructor": 2})

# Functions
def f(p, q=2, *rest, scale=1, **named):
    """A docstring."""
    return p, q, rest, scale, named
print(f(1), f(1, 3, 4, 5), f(q=1, p=0), f(*[1, 2, 3], scale=None), f(0, **{"z": 1}, y=2), f(1, None))
def shared(item, into=[]):
    into.append(item)
    return into
shared(1)
def counter(start: int) -> list:
    return lambda step=1: start + step
def nothing(): return
def fibonacci(n): return n if n < 2 else fibonacci(n - 1) + fibonacci(n - 2)
def keyed(a, *, b=1): return a + b
late = [lambda: k for k in range(3)]
early = [lambda k=k: k for k in range(3)]
print(shared(2), counter(5)(), counter(5)(step=2), nothing(), fibonacci(15), keyed(1, b=2), [g() for g in late], [g() for g in early])
def outer():
    def inner(): return later
    later = 4
    return inner
def reads_global(): return defined_below
defined_below = 8
print(outer()(), reads_global(), (lambda *args: args)(), (lambda: 1)())

# Loops
for k in range(10):
    if k % 2: continue
    elif k > 5: break
    else: print(k, end=" ")
else:
    print("never")
while k:
    k -= 2
else:
    print("done", k, sep="|")
def find(rows):
    for row in rows:
        for item in row:
            while True:
                if item > 1: return item
                break
growing = [1]
for item in growing:
    if item < 4: growing.append(item + 1)
print(find([[0, 1], [2]]), find([]), growing)
if __name__ == "__main__": pass

# Comprehensions and generators
k = "kept"
print([(k, m) for k in range(3) if k for m in range(k) if m != 5 if True], k, [k for k in k])
squares = (x*x for x in range(4))
print(1 in squares, list(squares), list(squares), any(1/x > 0 for x in (1, 0)), all([]), sum(x for x in range(10**3)))
pairs = zip("abc", range(10**20))
for pair in pairs: break
print(list(pairs), list(map(pow, (2, 3), (3, 2))), list(enumerate("ab", 1)), list(reversed(range(3))), list(zip()), list(zip(*[(1, 2), (3, 4)])))
print(min(3, 1.0, 1), max([1, 3, 3.0]), max("ab", "c", key=len), min([], default=0), sum([[1], [2]], []), sum([0.1]*3), sorted([(2, "a"), (1, "b")], reverse=True))

# Classes
class Shape:
    """A docstring."""
    sides, made = 0, []
    def __init__(self, size, **named):
        self.size, self.named = size, named
        Shape.made.append(type_name(self))
    def area(self): return sides
    @property
    def double(self): return 2*self.size
    @double.setter
    def double(self, value): self.size = value/2
    @staticmethod
    def unit(): return 1
    @classmethod
    def of(cls, size): return cls(size)
class Coloured(Shape):
    def __init__(self, size, colour="red", **named):
        super(Coloured, self).__init__(size, **named)
        self.colour = colour
class Square(Shape):
    sides = 4
    def __init__(self, size, **named):
        super().__init__(size + 1, **named)
    def area(self): return self.size**2, super().area()
class Tile(Square, Coloured): pass
def type_name(value): return value.__class__.__name__
sides = "of the file"
tile = Tile(2, colour="blue", glaze=1)
tile.size += 1; tile.double *= 3; tile.sides = 5
print(tile.area(), tile.colour, tile.named, tile.sides, Tile.sides, Tile.of(1).size, tile.unit(), Shape.made, Square.area(tile), Tile)
del tile.sides
print(tile.sides, isinstance(tile, Coloured), isinstance(Shape(1), (Tile, int)), isinstance(True, int), isinstance(1, float), isinstance([], (tuple, list)), hasattr(tile, "hue"), getattr(tile, "size"))
class Pair(object):
    def __init__(self, *items): self.items = list(items)
    def __repr__(self): return f"Pair{tuple(self.items)}"
    def __str__(self): return "a pair"
    def __add__(self, other): return Pair(*(p + q for p, q in zip(self, other)))
    def __rmul__(self, factor): return Pair(*(factor*p for p in self))
    def __neg__(self): return -1*self
    def __lt__(self, other): return self.items < other.items
    def __iter__(self): return (p for p in self.items)
    def __len__(self): return len(self.items)
    def __getitem__(self, k): return self.items[k]
    def __setitem__(self, k, p): self.items[k] = p
    def __call__(self, t): return self[0] + t*self[1]
pair = Pair(1, 2)
pair[0] += 4
print(pair, [pair + -pair], f"{pair} {2*pair!r}", pair(10), len(pair), bool(Pair()), 2 in pair, pair > Pair(0), sorted([pair, Pair(1)]), pair == Pair(5, 2))
def twice(function): return lambda x: function(function(x))
def plus(n): return lambda function: lambda x: function(x) + n
@twice
@plus(1)
def tripled(x): return 3*x
print(tripled(1))

# Exceptions
class Diverged(RuntimeError):
    def __init__(self, step):
        super().__init__(f"at step {step}")
        self.step = step
def outcome(action):
    try:
        action()
    except (KeyError, IndexError): return "lookup"
    except ArithmeticError: return "arithmetic"
    except Diverged as error: return error.step, str(error), error.args, repr(error)
    except Exception as error: return type_name(error)
    else: return "fine"
    finally: print(".", end="")
def throw(what): raise what
def unpack(): p, q = [1]
def check(): assert False
def load(): import no_such_module
print([outcome(action) for action in (lambda: {}[1], lambda: [].pop(), lambda: 1/0, lambda: math.exp(1e3), lambda: sqrt(-1), lambda: int("x"), lambda: [].index(1), lambda: tile.hue, unpack, check, load, lambda: throw(Diverged(3)), lambda: throw(TypeError), list)])
def overruled():
    for k in range(3):
        try:
            try: raise ValueError("inner", k)
            except KeyError: print("never")
            finally:
                if k == 0: continue
        except ValueError as error:
            try: raise
            except: return str(error)
print(overruled(), len([outcome(lambda: fibonacci(1/0)) for k in range(250)]))
class Noisy:
    def __init__(self, name): self.name = name
    def __enter__(self): print("in", self.name, end=" "); return self.name
    def __exit__(self, kind, error, trace): print("out", self.name, error, end=" "); return self.name == "a"
with Noisy("a") as p, Noisy("b") as q:
    raise RuntimeError(p + q)
def early():
    with Noisy("c"): return 1
print(early())

# Scopes, sets and bits
count = 0
def bump():
    global count, fresh
    count += 1
    fresh = 0
    def inner():
        nonlocal step
        step *= 2
        return count
    step = 3
    return inner(), step
print(bump(), bump(), count, fresh)
s, d = list(range(6)), {1: 2, 3: 4}
del s[0], s[::2], d[1], fresh
marks = same = {3, 1, 1.0, 2}
marks |= {4}; marks.add(0); marks.discard(9); marks.remove(2); marks.update([5])
print(s, d, same, marks & {1, 7}, marks - {0}, set(), {k % 3 for k in range(9)}, {1} < {1, 2} <= {2, 1}, {1, 2} == {2, 1}, 3 in marks, len(set("aba")), marks.union([6]))
print(1 << 70, -9 >> 1, 6 & 3, 6 | 3, ~5, True & False, True | 0, 1 + 1 << 2 | 1 & 3, 1 | 2 == 3, -~2)

# Text
print('a' "b" '''c
d''', r"\n", "\x41\u00e9\101\q\'", repr("it's"), repr('"\''), ["a\n\\", None, True, 1.0], "ab"*2 + "c", str(), str(1e22), "a\
b")
print("%d %5.2f|%-5s|%05d %+g %e %r %% %x %.3s %i" % (3.9, 2.345, "ab", -42, 1e-5, 12345.678, "q", 255, "abcdef", True))
print("%s" % [1], "%s" % ((1, 2),), "%(n)d" % {"n": 2}, "%.0f %.0f %.1f" % (0.5, 1.5, 0.25), "%g %g %G %.3g" % (100000, 1e6, 1e-10, 999.9), "%f" % 1e22)
width = 7
print(f"{width} {width/2:.2f} {width:>{width}} {'q'!r} {{}} {width=} {width:03d} {1234567.891:,.1f} {0.256:.1%} {[1, 2][0] != 3} {-1.5:=+8.2f} {'c':*^4}")
print(f"{2.0:.3} {1234.5:.3} {123.0:.3} {1e-7:g} {5:e} {0.0:e} {9.9999999:.2e} {True} {True:d} {10:b} {1e100:8} {float('nan'):f}", format(3, "4"))
print("{} {:.1f} {name!r}".format(1, 2, name="n"), "{1}{0}{{".format("a", "b"), "-".join("abc"), " a b ".split(), "a,,b".split(","))
print("Ab".lower(), "Ab".upper(), " x ".strip(), "aXa".replace("a", "bb"), "CG1".startswith("CG"), "CG1".endswith("2"))
ﬁeld = 1  # Names are normalised.
total = (field +  # a comment
         2) \
    + 3
print(total)
print()
assert total == 6, "never evaluated" + 1
