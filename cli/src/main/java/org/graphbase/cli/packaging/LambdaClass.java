package org.graphbase.cli.packaging;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The class for one lambda or method reference, as {@link java.lang.invoke.LambdaMetafactory}
 * specifies it: fields for the captured values, and a method that passes them on with its
 * arguments.
 */
final class LambdaClass {
  private static final String FACTORY = "of";
  private static final String INSTANCE = "INSTANCE";
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Map<Type, Type> UNBOXED =
      Map.of(
          Type.getType(Boolean.class), Type.BOOLEAN_TYPE,
          Type.getType(Character.class), Type.CHAR_TYPE,
          Type.getType(Byte.class), Type.BYTE_TYPE,
          Type.getType(Short.class), Type.SHORT_TYPE,
          Type.getType(Integer.class), Type.INT_TYPE,
          Type.getType(Long.class), Type.LONG_TYPE,
          Type.getType(Float.class), Type.FLOAT_TYPE,
          Type.getType(Double.class), Type.DOUBLE_TYPE);

  private final Type self;
  private final InvokeDynamicInsnNode site;
  private final Type[] captured;
  private final Method constructor;
  private final ClassNode node = new ClassNode();

  LambdaClass(String name, InvokeDynamicInsnNode site) {
    this.site = site;
    self = Type.getObjectType(name);
    captured = Type.getArgumentTypes(site.desc);
    constructor = new Method("<init>", Type.VOID_TYPE, captured);
  }

  /** The rest is left to the JVM, such as serializable lambdas and those with bridge methods. */
  static boolean canServe(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        && site.bsm.getName().equals("metafactory")
        && ((Handle) site.bsmArgs[1]).getTag() != H_INVOKESPECIAL;
  }

  /** What takes the place of the site. It has the same effect on the stack. */
  MethodInsnNode factoryCall() {
    return new MethodInsnNode(INVOKESTATIC, self.getInternalName(), FACTORY, site.desc, false);
  }

  ClassNode define(ClassNode nestHost) {
    node.visit(
        nestHost.version,
        ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
        self.getInternalName(),
        null,
        OBJECT.getInternalName(),
        new String[] {Type.getReturnType(site.desc).getInternalName()});
    node.visitNestHost(nestHost.name);
    defineConstructor();
    defineFactory();
    defineCall();
    return node;
  }

  private void defineConstructor() {
    GeneratorAdapter code = method(ACC_PRIVATE, constructor);
    code.loadThis();
    code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
    for (int at = 0; at < captured.length; at++) {
      node.visitField(ACC_PRIVATE | ACC_FINAL, field(at), captured[at].getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(at);
      code.putField(self, field(at), captured[at]);
    }
    code.returnValue();
  }

  /** A lambda that captures nothing is made once. */
  private void defineFactory() {
    GeneratorAdapter code = method(ACC_STATIC, new Method(FACTORY, site.desc));
    if (captured.length == 0) {
      node.visitField(
          ACC_PRIVATE | ACC_STATIC | ACC_FINAL, INSTANCE, self.getDescriptor(), null, null);
      GeneratorAdapter once = method(ACC_STATIC, Method.getMethod("void <clinit>()"));
      construct(once);
      once.putStatic(self, INSTANCE, self);
      once.returnValue();
      code.getStatic(self, INSTANCE, self);
    } else {
      construct(code);
    }
    code.returnValue();
  }

  private void construct(GeneratorAdapter code) {
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
  }

  private void defineCall() {
    Type erased = (Type) site.bsmArgs[0];
    Handle body = (Handle) site.bsmArgs[1];
    Type[] arguments = ((Type) site.bsmArgs[2]).getArgumentTypes();
    Type owner = Type.getObjectType(body.getOwner());
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
    Type result = Type.getReturnType(body.getDesc());
    GeneratorAdapter code = method(ACC_PUBLIC, new Method(site.name, erased.getDescriptor()));
    if (body.getTag() == H_NEWINVOKESPECIAL) {
      code.newInstance(owner);
      code.dup();
      result = owner;
    } else if (body.getTag() != H_INVOKESTATIC) {
      parameters.add(0, owner);
    }
    for (int at = 0; at < captured.length; at++) {
      code.loadThis();
      code.getField(self, field(at), captured[at]);
    }
    for (int at = 0; at < arguments.length; at++) {
      code.loadArg(at);
      convert(code, erased.getArgumentTypes()[at], arguments[at]);
      convert(code, arguments[at], parameters.get(captured.length + at));
    }
    code.visitMethodInsn(
        opcode(body), body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
    // A result that is not wanted may stay on the stack.
    if (erased.getReturnType().getSort() != Type.VOID) {
      convert(code, result, erased.getReturnType());
    }
    code.returnValue();
  }

  private static int opcode(Handle body) {
    return switch (body.getTag()) {
      case H_INVOKESTATIC -> INVOKESTATIC;
      case H_INVOKEVIRTUAL -> INVOKEVIRTUAL;
      case H_INVOKEINTERFACE -> INVOKEINTERFACE;
      case H_NEWINVOKESPECIAL -> INVOKESPECIAL;
      default -> throw new IllegalArgumentException("Not the body of a lambda: " + body);
    };
  }

  /** Casts, boxes, unboxes or widens the value on top of the stack. */
  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (isPrimitive(to)) {
      Type unboxed = UNBOXED.getOrDefault(from, to);
      code.unbox(unboxed);
      code.cast(unboxed, to);
    } else {
      code.checkCast(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  private static String field(int at) {
    return "captured" + at;
  }

  private GeneratorAdapter method(int access, Method method) {
    return new GeneratorAdapter(access, method, null, null, node);
  }
}
