package org.graphbase.server.ambit;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import org.graphbase.ambit.Program;
import org.graphbase.ambit.Run;
import org.graphbase.ide.gb.GbDocument;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.Refusal;
import org.graphbase.support.GraphBaseException;
import org.jspecify.annotations.Nullable;

/**
 * Brings a program to the step that a command asks for. Runs repeat exactly, so a client needs no
 * session: it names a step. The latest run is kept, so that going forward does not start over.
 */
final class Runner {
  /**
   * The bound on the steps of a command that names none. There must be one, since not every editor
   * can cancel.
   */
  private static final long DEFAULT_STEPS = 100_000_000;

  private record Key(String program, @Nullable String data, @Nullable String start) {}

  private record Kept(Key key, Run run) {}

  /**
   * The latest run. A command takes it out while it uses it, so that no two threads share a run.
   */
  private final AtomicReference<@Nullable SoftReference<Kept>> kept = new AtomicReference<>();

  /** Shows the run to a viewer, with the error that stopped it early, if one did. */
  <T> T at(Call call, Program program, BiFunction<Run, @Nullable String, T> viewer) {
    JsonElement options = call.arguments().json(1);
    if (options != null && !options.isJsonObject()) {
      throw Refusal.invalidParams("The options must be an object with steps, data and start.");
    }
    long steps = steps(option(options, "steps"));
    String dataUri = option(options, "data");
    GbDocument data = dataUri == null ? null : call.document(dataUri);
    Key key =
        new Key(program.text(), data == null ? null : data.fingerprint(), option(options, "start"));

    SoftReference<Kept> reference = kept.getAndSet(null);
    Kept last = reference == null ? null : reference.get();
    Run run =
        last != null && last.key.equals(key) && last.run.steps() <= steps
            ? last.run
            : program.start(data == null ? null : data.graph(), key.start);
    String error = null;
    try {
      run.advance(steps - run.steps(), call.progress());
    } catch (GraphBaseException e) {
      error = e.getMessage();
    }
    T view = viewer.apply(run, error);
    kept.set(new SoftReference<>(new Kept(key, run)));
    return view;
  }

  private static @Nullable String option(@Nullable JsonElement options, String name) {
    JsonElement value = options instanceof JsonObject object ? object.get(name) : null;
    if (value == null || value.isJsonNull()) {
      return null;
    } else if (value instanceof JsonPrimitive primitive) {
      return primitive.getAsString();
    }
    throw Refusal.invalidParams("The option " + name + " must be a string or a number.");
  }

  private static long steps(@Nullable String option) {
    if (option != null && !option.matches("[0-9]{1,18}")) {
      throw Refusal.invalidParams("The option steps must be a whole number, 0 or more.");
    }
    return option == null ? DEFAULT_STEPS : Long.parseLong(option);
  }
}
