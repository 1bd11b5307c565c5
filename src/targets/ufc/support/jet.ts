import { block } from '../../text/lines';

/** The C++ of arithmetic on Taylor series, which gives the derivatives of J, K and det J from their formulas alone. */
export const JET = block`
  /// A function near a point of the reference cell, as its Taylor series there up to some order.
  struct jet
  {
    /// The power of each variable takes 16 bits, and their sum the highest 16. Adding two multiplies them.
    using monomial = unsigned long long;
    static monomial variable(unsigned int a) { return 1ull << 48 | 1ull << 16*a; }

    std::map<monomial, double> terms;
    unsigned int order = ~0u; // A constant is right to any order.

    jet(double constant = 0.0) : terms{{0, constant}} {}
    double value() const { return terms.at(0); }

    /// The derivative along a reference axis.
    jet partial(unsigned int a) const
    {
      jet result;
      result.order = order - 1;
      for (const auto& term : terms)
        if (const monomial power = term.first >> 16*a & 0xffff)
          result.terms[term.first - variable(a)] = power*term.second;
      return result;
    }

    jet& operator+=(const jet& other)
    {
      order = std::min(order, other.order);
      for (const auto& term : other.terms)
        terms[term.first] += term.second;
      return *this;
    }

    friend jet operator*(const jet& f, const jet& g)
    {
      jet product;
      product.order = std::min(f.order, g.order);
      for (const auto& s : f.terms)
        for (const auto& t : g.terms)
        {
          if ((s.first + t.first) >> 48 > product.order)
            break;
          product.terms[s.first + t.first] += s.second*t.second;
        }
      return product;
    }

    /// The binomial series of (1 + h)^exponent, where h is the relative change from the value.
    jet raised(double exponent) const
    {
      jet h = *this*(1.0/value()), sum = 1.0;
      h.terms[0] = 0.0;
      for (unsigned int k = order; k > 0; --k)
        sum = 1.0 + (exponent - k + 1)/k*h*sum;
      return std::pow(value(), exponent)*sum;
    }

    friend jet operator+(jet f, const jet& g) { return f += g; }
    friend jet operator-(const jet& f) { return -1.0*f; }
    friend jet operator-(const jet& f, const jet& g) { return f + -g; }
    friend jet operator/(const jet& f, const jet& g) { return f*g.raised(-1.0); }
    friend jet sqrt(const jet& f) { return f.raised(0.5); }
  };`;
