import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Makes the jars of an SDK platform. Arguments: Robolectric's android-all jar, and the folder to fill. */
public class PlatformJars {
    private static final Pattern FRAMEWORK = Pattern.compile(
            "(android|dalvik|org/json|org/xmlpull|com/android/internal)/.*\\.class|resources\\.arsc|AndroidManifest\\.xml");
    // ct.sym holds each class under the releases that have it, as in 879/java.base/java/lang/Object.sig.
    private static final Pattern JAVA_8 = Pattern.compile("\\w*8\\w*/java\\.(?:base|logging|sql|xml)/(.*)\\.sig");

    public static void main(String[] args) throws IOException {
        try (ZipOutputStream jar = create(args[1] + "/android.jar")) {
            copyFramework(args[0], jar);
            copyJavaClasses(jar);
        }
        // Sources in Java 9 or later take java.* from this one.
        try (ZipOutputStream jar = create(args[1] + "/core-for-system-modules.jar")) {
            copyJavaClasses(jar);
        }
    }

    private static ZipOutputStream create(String path) throws IOException {
        ZipOutputStream jar = new ZipOutputStream(new BufferedOutputStream(new FileOutputStream(path)));
        jar.setLevel(Deflater.NO_COMPRESSION);
        return jar;
    }

    private static void copyFramework(String androidAll, ZipOutputStream jar) throws IOException {
        try (ZipFile framework = new ZipFile(androidAll)) {
            for (ZipEntry entry : Collections.list(framework.entries())) {
                if (FRAMEWORK.matcher(entry.getName()).matches()) {
                    byte[] bytes = framework.getInputStream(entry).readAllBytes();
                    jar.putNextEntry(new ZipEntry(entry.getName()));
                    jar.write(entry.getName().endsWith(".class") ? stubOf(bytes) : bytes);
                }
            }
        }
    }

    /** android-all has no java.* classes, so the JDK's signatures of Java 8 stand in. */
    private static void copyJavaClasses(ZipOutputStream jar) throws IOException {
        try (ZipFile jdk = new ZipFile(System.getProperty("java.home") + "/lib/ct.sym")) {
            for (ZipEntry entry : Collections.list(jdk.entries())) {
                Matcher signature = JAVA_8.matcher(entry.getName());
                if (signature.matches()) {
                    jar.putNextEntry(new ZipEntry(signature.group(1) + ".class"));
                    jdk.getInputStream(entry).transferTo(jar);
                }
            }
        }
    }

    /** As in the SDK, only the members that an app can see remain, and each method just throws. */
    private static byte[] stubOf(byte[] bytes) {
        ClassNode type = new ClassNode();
        new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE);
        type.fields.removeIf(field -> !isVisible(field.access));
        type.methods.removeIf(method -> !isVisible(method.access));
        for (MethodNode method : type.methods) {
            if ((method.access & (Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE)) == 0) {
                method.visitInsn(Opcodes.ACONST_NULL);
                method.visitInsn(Opcodes.ATHROW);
            }
        }
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.accept(writer);
        return writer.toByteArray();
    }

    private static boolean isVisible(int access) {
        return (access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)) != 0;
    }
}
