package templatia.fuzz.targets;

import java.math.BigDecimal;
import java.math.BigInteger;

/** The numbers and their formats. */
final class NumberTarget extends ValueTarget<NumberTarget.Numbers> {
  record Numbers(
      byte b, int n, long l, BigInteger big, float f, double d, BigDecimal dec, String rest) {}

  NumberTarget() {
    super(
        Numbers.class,
        """
        b:#b = -0b10000000
        n = -2147483648
        n:*^+8 = **+42***
        l:#018x = 0x7fffffffffffffff
        l:,|locale:sv-SE = \u22121\u00a0000
        big:, = 1,000,000,000,000,000,000,000
        n:.1% = 200.0%
        f = 1.5e10
        d = -Infinity
        d:.3f = 4.1E-02
        d:+012.1e = +00001.5e+03
        dec = 1.50E+3
        dec:f = 1000
        dec:,.2f|locale:fr-FR = 12 500,00
        """);
  }

  @Override
  boolean mayLose(String placeholder) {
    return placeholder.contains(":") || placeholder.contains("|");
  }
}
