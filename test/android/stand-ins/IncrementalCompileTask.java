package org.gradle.internal.compiler.java;

import java.util.Locale;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler.CompilationTask;

/**
 * Gradle wraps javac in a class of this name, which the gradle-api jar lacks. The real one gathers facts for
 * incremental compilation. This one only compiles, so init.gradle turns that off.
 */
public class IncrementalCompileTask implements CompilationTask {
    private final CompilationTask javac;

    public IncrementalCompileTask(CompilationTask javac, Object a, Object b, Object c, Object d, Object e) {
        this.javac = javac;
    }

    @Override
    public void addModules(Iterable<String> names) {
        javac.addModules(names);
    }

    @Override
    public void setProcessors(Iterable<? extends Processor> processors) {
        javac.setProcessors(processors);
    }

    @Override
    public void setLocale(Locale locale) {
        javac.setLocale(locale);
    }

    @Override
    public Boolean call() {
        return javac.call();
    }
}
