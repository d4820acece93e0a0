package org.graphbase.cli.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.IntToLongFunction;
import java.util.function.LongConsumer;
import java.util.function.LongToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LambdaLinkerTest {
  @TempDir Path folder;

  /** Lambdas and method references of every form. */
  @SuppressWarnings("UnnecessaryLambda")
  public static final class Sample implements Supplier<List<Object>> {
    private final long base = 1L << 40;

    interface Greeter {
      private String name() {
        return "Ada";
      }

      default Supplier<String> greeting() {
        return () -> "Hello, " + name();
      }
    }

    private static final class Inner {
      private final int value;

      private Inner(int value) {
        this.value = value;
      }

      IntSupplier doubled() {
        return () -> 2 * value;
      }
    }

    private long plus(long more) {
      return base + more;
    }

    private static Runnable nothing() {
      return () -> {};
    }

    @Override
    @SuppressWarnings({"unchecked", "rawtypes"})
    public List<Object> get() {
      double half = Double.parseDouble("0.5");
      List<Integer> numbers = new ArrayList<>(List.of(7, 8));
      LongToDoubleFunction capturing = x -> x * half + base + numbers.size();
      IntToLongFunction widening = this::plus;
      Function<Integer, Long> unboxingAndBoxing = this::plus;
      Function<Character, Object> fromCharacter = this::plus;
      IntToLongFunction genericResult = numbers::get;
      IntConsumer unwantedResult = numbers::add;
      LongConsumer unwantedLong = this::plus;
      ToIntFunction<List<?>> unbound = List::size;
      IntFunction<Inner> constructor = Inner::new;
      IntFunction<int[]> array = int[]::new;
      Predicate<Boolean> truth = Boolean::booleanValue;
      Function raw = (Function<String, Integer>) String::length;
      Supplier<String> serializable = (Supplier<String> & Serializable) () -> "kept";
      unwantedResult.accept(9);
      unwantedLong.accept(1);
      Object wrongType;
      try {
        wrongType = raw.apply(1);
      } catch (ClassCastException e) {
        wrongType = "refused";
      }
      return List.of(
          capturing.applyAsDouble(3),
          widening.applyAsLong(-1),
          unboxingAndBoxing.apply(2),
          fromCharacter.apply('a'),
          genericResult.applyAsLong(2),
          unbound.applyAsInt(numbers),
          constructor.apply(4).doubled().getAsInt(),
          array.apply(5).length,
          truth.test(true),
          wrongType,
          serializable.get(),
          serializable instanceof Serializable,
          new Greeter() {}.greeting().get(),
          nothing().equals(nothing()));
    }
  }

  @Test
  void everyFormOfLambdaDoesWhatItDid() throws Exception {
    try (URLClassLoader loader = loaderOf(linkedJar())) {
      Supplier<?> linked =
          (Supplier<?>) loader.loadClass(Sample.class.getName()).getConstructor().newInstance();
      assertThat(linked.get()).isEqualTo(new Sample().get());
    }
  }

  @Test
  void aLambdaIsThenAnOrdinaryClass() throws Exception {
    try (URLClassLoader loader = loaderOf(linkedJar())) {
      var nothing = loader.loadClass(Sample.class.getName()).getDeclaredMethod("nothing");
      nothing.setAccessible(true);
      assertThat(nothing.invoke(null).getClass().isHidden()).isFalse();
      assertThat(Sample.nothing().getClass().isHidden()).isTrue();
    }
  }

  @Test
  void linkingAgainChangesNothing() throws IOException {
    Path jar = linkedJar();
    byte[] once = Files.readAllBytes(jar);
    LambdaLinker.main(new String[] {jar.toString()});
    assertThat(jar).hasBinaryContent(once);
  }

  private Path linkedJar() throws IOException {
    Path jar = folder.resolve("sample.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Class<?> member : getClass().getNestMembers()) {
        String name = member.getName().replace('.', '/') + ".class";
        zip.putNextEntry(new ZipEntry(name));
        try (InputStream in = member.getResourceAsStream("/" + name)) {
          in.transferTo(zip);
        }
      }
    }
    LambdaLinker.main(new String[] {jar.toString()});
    return jar;
  }

  private static URLClassLoader loaderOf(Path jar) throws IOException {
    return new URLClassLoader(
        new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
  }
}
