package gridveil.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import gridveil.base.InputException;
import gridveil.base.InputFile;
import gridveil.spi.Extension;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles one source file against Gridveil, in memory. */
final class SourceCompiler {
    private SourceCompiler() {}

    /** The class files, by their paths within a jar. */
    static SortedMap<String, byte[]> compile(InputFile file) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new InputException(
                    file.location(), "this Java runtime has no compiler", "Use a JDK, or give the plug-in as a jar.");
        }
        SortedMap<String, byte[]> classes = new TreeMap<>();
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        String text = file.text();
        try (JavaFileManager files =
                inMemory(compiler.getStandardFileManager(diagnostics, Locale.ROOT, UTF_8), classes)) {
            List<String> options = List.of("-g", "-proc:none", "-sourcepath", "", "-classpath", classPath());
            compiler.getTask(new StringWriter(), files, diagnostics, options, null, List.of(source(file, text)))
                    .call();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<Diagnostic<? extends JavaFileObject>> errors = diagnostics.getDiagnostics().stream()
                .filter(found -> found.getKind() == Diagnostic.Kind.ERROR)
                .toList();
        if (!errors.isEmpty()) {
            int line = (int) Math.max(errors.get(0).getLineNumber(), 0);
            String quoted = text.lines()
                    .skip(Math.max(line - 1, 0))
                    .findFirst()
                    .map(String::strip)
                    .orElse("");
            throw new InputException(
                    file.location().atLine(line),
                    errors.get(0)
                            .getMessage(Locale.ROOT)
                            .lines()
                            .map(part -> part.strip().replaceAll("\\s+", " "))
                            .collect(Collectors.joining("; ")),
                    "Correct this line" + (errors.size() > 1 ? ", the first of " + errors.size() + " errors" : "")
                            + ": " + quoted.substring(0, Math.min(quoted.length(), 200)));
        }
        return classes;
    }

    /** A host program's own class path may not name Gridveil, as under a build tool. */
    private static String classPath() {
        CodeSource own = Extension.class.getProtectionDomain().getCodeSource();
        String rest = System.getProperty("java.class.path");
        return own == null || !own.getLocation().getProtocol().equals("file")
                ? rest
                : Path.of(URI.create(own.getLocation().toString())) + File.pathSeparator + rest;
    }

    private static JavaFileObject source(InputFile file, String text) {
        return new SimpleJavaFileObject(file.path().toUri(), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }

            /** A copy of an example runs before its class is renamed. */
            @Override
            public boolean isNameCompatible(String simpleName, JavaFileObject.Kind kind) {
                return !simpleName.endsWith("-info");
            }
        };
    }

    private static JavaFileManager inMemory(JavaFileManager standard, Map<String, byte[]> classes) {
        return new ForwardingJavaFileManager<>(standard) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:///class"), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return new ByteArrayOutputStream() {
                            @Override
                            public void close() {
                                classes.put(PluginClasses.pathOf(className), toByteArray());
                            }
                        };
                    }
                };
            }
        };
    }
}
