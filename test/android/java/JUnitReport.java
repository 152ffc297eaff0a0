package rig;

import org.junit.runner.Description;
import org.junit.runner.JUnitCore;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunListener;

/** Runs the named test classes and prints one line a test: {@code RESULT}, its class, name and outcome. */
public class JUnitReport extends RunListener {
    private String outcome;

    public static void main(String[] classNames) throws Exception {
        JUnitCore junit = new JUnitCore();
        junit.addListener(new JUnitReport());
        for (String className : classNames) {
            junit.run(Class.forName(className));
        }
        // Robolectric leaves threads behind.
        System.exit(0);
    }

    @Override
    public void testStarted(Description test) {
        outcome = "passed";
    }

    @Override
    public void testFailure(Failure failure) {
        outcome = failure.getTrimmedTrace().replaceAll("\\s+", " ");
    }

    @Override
    public void testAssumptionFailure(Failure failure) {
        testFailure(failure);
    }

    @Override
    public void testFinished(Description test) {
        System.out.println(String.join("\t", "\nRESULT", test.getClassName(), test.getMethodName(), outcome));
    }
}
