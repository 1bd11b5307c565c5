/**
 * Arithmetic and comparisons on numbers that carry a bound on their error. None of it raises `doubt`:
 * a result that is undefined or out of range is LOST, which spreads like NaN and which `choose` can drop.
 */
export const ARITHMETIC = `
// The true number is within error of value.
struct Estimate { value: f32, error: f32 }

// Stands for NaN and infinity, which WGSL may replace by any number.
const LOST = Estimate(0.0, 0x1p110f);

// The relative error of one rounding.
const ROUNDING = 0x1p-24f;

fn exact(x: f32) -> Estimate { return Estimate(x, 0.0); }

fn rounded(x: f32) -> Estimate { return Estimate(x, ROUNDING*abs(x)); }

fn either(first: bool, a: Estimate, b: Estimate) -> Estimate {
  return Estimate(select(b.value, a.value, first), select(b.error, a.error, first));
}

fn estimate(value: f32, error: f32, defined: bool) -> Estimate {
  return either(defined & (abs(value) + error <= LARGEST), Estimate(value, error), LOST);
}

fn is_exactly(x: Estimate, value: f32) -> bool { return (x.value == value) & (x.error == 0.0); }

fn negative(x: Estimate) -> Estimate { return Estimate(-x.value, x.error); }

fn absolute(x: Estimate) -> Estimate { return Estimate(abs(x.value), x.error); }

// A sum is rounded by no more than its smaller term, so adding zero is exact.
fn plus(a: Estimate, b: Estimate) -> Estimate {
  let value = a.value + b.value;
  let rounding = min(ROUNDING*abs(value), min(abs(a.value), abs(b.value)));
  return estimate(value, a.error + b.error + rounding, true);
}

fn minus(a: Estimate, b: Estimate) -> Estimate { return plus(a, negative(b)); }

// A sum that forgets errors which are small beside its terms: ln(J) has few digits near J = 1, but 1 + ln(J) has all.
fn absorbed(a: Estimate, b: Estimate) -> Estimate {
  let error = a.error + b.error;
  let is_small = error <= TOLERANCE*(abs(a.value) + abs(b.value));
  return estimate(a.value + b.value, select(error, 0.0, is_small), true);
}

// Multiplying by 1 is exact, which keeps the products of conditions so.
fn product(a: Estimate, b: Estimate) -> Estimate {
  let most_b = abs(b.value) + b.error;
  let fits = product_fits(abs(a.value) + a.error, most_b) & (max(a.error, b.error) <= LARGEST);
  let value = a.value*b.value;
  let rounding = select(ROUNDING*abs(value), 0.0, (abs(a.value) == 1.0) | (abs(b.value) == 1.0));
  return either(fits, Estimate(value, a.error*most_b + b.error*abs(a.value) + rounding), LOST);
}

fn reciprocal(x: Estimate) -> Estimate {
  let defined = (abs(x.value) >= SMALLEST) & (x.error <= TOLERANCE*abs(x.value));
  let value = 1.0/x.value;
  return estimate(value, abs(value)*(x.error*abs(value) + 3.0*ROUNDING), defined);
}

// Whether the true numbers are certain to compare as the values do.
fn comparable(a: Estimate, b: Estimate) -> bool {
  let error = a.error + b.error;
  return (abs(a.value - b.value) > error) | (error == 0.0);
}

fn less(a: Estimate, b: Estimate) -> Estimate { return estimate(f32(a.value < b.value), 0.0, comparable(a, b)); }

fn at_most(a: Estimate, b: Estimate) -> Estimate { return estimate(f32(a.value <= b.value), 0.0, comparable(a, b)); }

fn equal(a: Estimate, b: Estimate) -> Estimate { return estimate(f32(a.value == b.value), 0.0, comparable(a, b)); }

fn signum(x: Estimate) -> Estimate { return estimate(sign(x.value), 0.0, comparable(x, exact(0.0))); }

fn minimum(a: Estimate, b: Estimate) -> Estimate {
  let least = either(a.value < b.value, a, b);
  return estimate(least.value, select(max(a.error, b.error), least.error, comparable(a, b)), true);
}

fn maximum(a: Estimate, b: Estimate) -> Estimate { return negative(minimum(negative(a), negative(b))); }

fn choose(condition: Estimate, if_true: Estimate, if_false: Estimate) -> Estimate {
  return either(comparable(condition, exact(0.0)), either(condition.value != 0.0, if_true, if_false), LOST);
}
`;
