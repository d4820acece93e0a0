package org.graphbase.cli.packaging;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Gives each lambda in a jar an ordinary class. The JVM would make one at the lambda's first use,
 * which takes several times as long as loading it, and a small call meets dozens of lambdas.
 *
 * <p>This is done to the command's own copies of our jars. The library's jar stays as javac made
 * it.
 */
public final class LambdaLinker {
  private static final String CLASS = ".class";

  private LambdaLinker() {}

  /** Rewrites the jars in place, in the order given. */
  public static void main(String[] jars) throws IOException {
    for (String jar : jars) {
      rewrite(Path.of(jar));
    }
  }

  private static void rewrite(Path jar) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    LocalDateTime time;
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      time = zip.entries().nextElement().getTimeLocal();
      for (ZipEntry entry : Collections.list(zip.entries())) {
        files.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
    link(files);
    Path part = Path.of(jar + ".part");
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(part)))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(time);
        zip.putNextEntry(entry);
        zip.write(file.getValue());
      }
    }
    Files.move(part, jar, StandardCopyOption.ATOMIC_MOVE);
  }

  private static void link(Map<String, byte[]> files) {
    Map<String, ClassNode> classes = new LinkedHashMap<>();
    files.forEach(
        (name, bytes) -> {
          if (name.endsWith(CLASS) && !name.endsWith("-info" + CLASS)) {
            ClassNode type = new ClassNode();
            new ClassReader(bytes).accept(type, 0);
            classes.put(type.name, type);
          }
        });
    List<ClassNode> lambdas = new ArrayList<>();
    for (ClassNode type : classes.values()) {
      String host = Objects.requireNonNullElse(type.nestHostClass, type.name);
      lambdas.addAll(link(type, Objects.requireNonNull(classes.get(host), host)));
    }
    lambdas.forEach(lambda -> classes.put(lambda.name, lambda));
    for (ClassNode type : classes.values()) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      type.accept(writer);
      files.put(type.name + CLASS, writer.toByteArray());
    }
  }

  /** Returns the new classes. They join the nest, since the body of a lambda is private. */
  private static List<ClassNode> link(ClassNode type, ClassNode nestHost) {
    List<ClassNode> lambdas = new ArrayList<>();
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction instanceof InvokeDynamicInsnNode site && LambdaClass.canServe(site)) {
          String name = type.name + "$$Linked$" + lambdas.size();
          LambdaClass lambda = new LambdaClass(name, site);
          lambdas.add(lambda.define(nestHost));
          nestHost.visitNestMember(name);
          method.instructions.set(site, lambda.factoryCall());
        }
      }
    }
    return lambdas;
  }
}
