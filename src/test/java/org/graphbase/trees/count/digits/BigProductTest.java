package org.graphbase.trees.count.digits;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BigProductTest {
  @Property(tries = 100, seed = "1")
  void isTheSameInBinaryAndInDecimal(@ForAll long seed) {
    Random random = new Random(seed);
    BigProduct product = new BigProduct();
    BigInteger expected = BigInteger.ONE;
    for (int kinds = random.nextInt(5); kinds > 0; kinds--) {
      BigInteger factor =
          switch (random.nextInt(4)) {
            case 0 -> BigInteger.TEN;
            case 1 -> new BigInteger(random.nextInt(70), random).add(BigInteger.ONE);
            default -> BigInteger.valueOf(1 + random.nextInt(300));
          };
      int exponent = random.nextInt(1 << random.nextInt(14));
      expected = expected.multiply(factor.pow(exponent));
      for (int left = exponent; left > 0; left--) {
        product.multiply(factor);
      }
    }
    assertThat(product.value()).isEqualTo(expected);
    assertThat(product.digits()).isEqualTo(expected.toString());
  }
}
