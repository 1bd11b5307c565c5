# arrays.txt is what this prints under CPython 3.11 with NumPy 1.24.
import math
import numpy as np


def show(*values):
    print(*[value.tolist() for value in values])


def grid():
    return np.array([[1.0, 2, 3], [4, 5, 6]])


# A write to a view reaches the array, and a write to a copy does not.
for part in [
    lambda A: A.T, lambda A: A.T.T, lambda A: np.transpose(A), lambda A: A.transpose(1, 0), lambda A: A[1],
    lambda A: A[:, 1], lambda A: A[::-1, 1:], lambda A: A[None, 1], lambda A: A.reshape(3, -1), lambda A: A.ravel(),
    lambda A: A[:, ::2].reshape(2, 2, 1), lambda A: list(A.T)[2], lambda A: np.reshape(A, 6)[::2],
    lambda A: A.T.reshape(6), lambda A: A.T.ravel(), lambda A: A[:, 0].ravel(), lambda A: A.flatten(),
    lambda A: A.copy(), lambda A: np.array(A), lambda A: A[[0, 1]], lambda A: A[A > 2], lambda A: +A,
]:
    A = grid()
    B = part(A)
    B[0] = -1
    B *= 2
    show(A, B)

A = np.array([[1.0, 2], [3, 4]])
A.T[0, 1] = 7
A += A.T
show(A)
A[0], A[1] = A[1], A[0]
show(A)
b = np.array([1, 2, 3, 4])
b[1:] = b[:-1]
b[[0, 0, 3]] += 10
show(b)
A = grid()
A[A > 4] = 0
A[:, [0, 2]] = [[8], [9]]
show(A)

# Comparisons, masks and broadcasting.
A = grid()
show(np.array([1.5, 2]) == 1.5, 2 != A, A == [1, 5, 3], [[1], [5]] == A, A[0] == range(1, 4), A[0] == None)
show(A <= A[:, :1] + 1, (A > 1) * (A < 5), (A < 2) + (A > 5), (A > 2) * A, np.where(A > 2, A, 0))
print((A == A).all(), np.any(A == 7), 5 in A, 7 in A, [1, 0, 0] in A, bool(A[0, :1] == 1), (A > 2).sum())
T = np.array([[[1, 2], [3, 4]], [[5, 6], [7, 8]]])
show(T[0, :, [1, 0]], T[:, [0, 1], [1, 0]], T[[[0], [1]], [0, 1]], T[:, T[0] > 1], T.sum(axis=1))
print(A[:0].shape, A[:0].T.shape, np.zeros((0, 3)).shape, A[:, None].shape)

# An array has one type.
A, k = np.zeros(2), np.array([1, 2])
A[0], k[0] = 1, 2.75
show(A, k, k / 2, k // 2, np.array([1.9, -1.9], dtype=int), np.ones(2, dtype=int), np.array([True, 2]))
show(np.eye(2, dtype=bool), np.array([1, 2], dtype="d"), (k > 0).astype(float), np.dot([[True]], [[True]]))

# Plain Python.
print(10**-5, 5.0**-4, 1.1**100, 0.1**3, 2.0**-1074, (-1.0)**math.inf, -5 // math.inf, 5 // math.inf)
print(all(10**-n == float(f"1e-{n}") for n in range(1, 23)), "\U0001f600" < "\uffff")
zero = 0.0
print(math.nan is math.nan, math.nan in [math.nan], math.nan == math.nan, zero is -zero)
items = [1, 2]
backwards = reversed(items)
items[0] = 5
print(list(backwards))

# Masks combine, and small systems are solved.
x = np.array([-2, 0, 1, 3])
print(x[(x > -1) & ~(x == 1) | (x < -1)].tolist(), (x & 1).tolist(), (~x).tolist(), (x << 2).tolist())
M = np.array([[0, 2, 1], [1, 1, 0], [4, 0, 3]])
rounded = lambda values: [round(value, 12) for value in np.array(values).ravel().tolist()]
print(rounded(np.linalg.inv(M)), rounded(np.linalg.solve(M, [1, 2, 3])), rounded(np.linalg.solve(M, M[:, :2] + 1)))
print(rounded([np.linalg.det(M), np.linalg.norm(M), np.linalg.norm(x, 1), np.linalg.norm(x, float("inf"))]), rounded(np.linalg.norm(M, axis=0)))
