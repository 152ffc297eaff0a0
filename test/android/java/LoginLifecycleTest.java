package rig;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNotSame;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import android.content.ComponentName;
import android.content.Context;
import android.content.res.Configuration;
import android.os.Bundle;
import android.os.Parcel;
import android.view.View;
import android.view.ViewGroup;
import android.widget.TextView;
import androidx.fragment.app.Fragment;
import androidx.fragment.app.FragmentManager;
import androidx.test.runner.lifecycle.ActivityLifecycleCallback;
import androidx.test.runner.lifecycle.ActivityLifecycleMonitorRegistry;
import androidx.test.runner.lifecycle.Stage;
import com.example.app.R;
import com.example.app.base.MvpBaseFragment;
import com.example.app.login.LoginActivity;
import com.example.app.login.LoginFragment;
import com.example.app.login.LoginPresenter;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.RuntimeEnvironment;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;
import org.robolectric.util.ReflectionHelpers;

/** Drives a generated Login screen. rig/scenarios.mjs rewrites it for other screens and Fragment classes. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 35)
public class LoginLifecycleTest {
    private ActivityController<LoginActivity> controller;

    @Test
    public void isDeclaredAndNotExported() throws Exception {
        // Launching would not show this: Robolectric declares a missing Activity by itself.
        Context context = RuntimeEnvironment.getApplication();
        ComponentName name = new ComponentName(context, LoginActivity.class);
        assertFalse("exported", context.getPackageManager().getActivityInfo(name, 0).exported);
    }

    @Test
    public void launches() {
        launch();
        assertShowsOnce();
    }

    @Test
    public void keepsItsPresenterThroughRotation() {
        launch();
        LoginPresenter presenter = presenter();

        rotate();

        assertSame("the presenter after rotation", presenter, presenter());
        assertShowsOnce();
    }

    @Test
    public void letsGoOfTheViewDuringRotation() {
        launch();
        LoginPresenter presenter = presenter();
        List<Object> viewsBetweenActivities = new ArrayList<>();
        ActivityLifecycleCallback watcher = (activity, stage) -> {
            if (stage == Stage.PRE_ON_CREATE) {
                viewsBetweenActivities.add(viewOf(presenter));
            }
        };
        ActivityLifecycleMonitorRegistry.getInstance().addLifecycleCallback(watcher);

        rotate();

        ActivityLifecycleMonitorRegistry.getInstance().removeLifecycleCallback(watcher);
        assertEquals("the presenter's view", Collections.singletonList(null), viewsBetweenActivities);
    }

    @Test
    public void isRestoredAfterProcessDeath() {
        launch();
        LoginPresenter oldPresenter = presenter();
        Bundle state = new Bundle();
        controller.pause().stop().saveInstanceState(state).destroy();
        assertNull("the presenter's view after destruction", viewOf(oldPresenter));

        controller = Robolectric.buildActivity(LoginActivity.class).setup(throughBytes(state));

        assertNotSame("a presenter outlived the process", oldPresenter, presenter());
        assertShowsOnce();
    }

    @Test
    public void returnsFromTheBackground() {
        launch();
        controller.pause().stop();
        ((LoginFragment) fragment()).showMessage("");

        controller.restart().resume();

        assertShowsOnce();
    }

    @Test
    public void returnsFromTheBackStack() {
        launch();
        Fragment fragment = fragment();
        LoginPresenter presenter = presenter();

        pushAnotherFragment();
        assertNull("the presenter's view on the back stack", viewOf(presenter));
        assertHoldsNoViews(fragment);
        goBack();

        assertSame("the presenter after the back stack", presenter, presenter());
        assertShowsOnce();
    }

    @Test
    public void rotatesWhileOnTheBackStack() {
        launch();
        LoginPresenter presenter = presenter();
        pushAnotherFragment();

        rotate();
        assertNull("the presenter's view on the back stack", viewOf(presenter));
        goBack();

        assertSame("the presenter after the back stack", presenter, presenter());
        assertShowsOnce();
    }

    @Test
    public void letsGoOfTheViewWhenFinished() {
        launch();
        Fragment fragment = fragment();
        LoginPresenter presenter = presenter();

        controller.get().finish();
        controller.pause().stop().destroy();

        assertNull("the presenter's view after finishing", viewOf(presenter));
        assertHoldsNoViews(fragment);
    }

    @Test
    public void staysClearOfTheSystemBars() {
        launch();
        assertIsClearOfTheSystemBars();
    }

    private void launch() {
        controller = Robolectric.buildActivity(LoginActivity.class).setup();
    }

    private void rotate() {
        LoginActivity portrait = controller.get();
        Configuration landscape = new Configuration(portrait.getResources().getConfiguration());
        landscape.orientation = Configuration.ORIENTATION_LANDSCAPE;
        controller.configurationChange(landscape).visible();
        assertNotSame("the Activity was not recreated", portrait, controller.get());
    }

    private void pushAnotherFragment() {
        fragments().beginTransaction().replace(R.id.fragment_container, new Fragment()).addToBackStack(null).commit();
        fragments().executePendingTransactions();
    }

    private void assertShowsOnce() {
        assertEquals("Fragments in the container", 1, container().getChildCount());
        assertEquals(LoginFragment.class, fragment().getClass());
        assertSame("the presenter's view", fragment(), viewOf(presenter()));
        assertShowsTheMessage();
    }

    private void assertShowsTheMessage() {
        TextView message = container().findViewById(R.id.message);
        // A TextView does not save its text, so only a started presenter can have put it there.
        assertEquals("Login", message.getText().toString());
        assertTrue("the message is not visible", message.isShown());
    }

    private void assertIsClearOfTheSystemBars() {
        new WindowWithBars(controller.get()).assertContentIsClearOfTheSystemBars();
    }

    private void goBack() {
        assertTrue(fragments().popBackStackImmediate());
    }

    private void assertHoldsNoViews(Fragment fragment) {
        for (Field field : LoginFragment.class.getDeclaredFields()) {
            if (View.class.isAssignableFrom(field.getType()) || field.getType().getName().endsWith("Binding")) {
                assertNull("LoginFragment." + field.getName(), ReflectionHelpers.getField(fragment, field.getName()));
            }
        }
    }

    private FragmentManager fragments() {
        return controller.get().getSupportFragmentManager();
    }

    private Fragment fragment() {
        return fragments().findFragmentById(R.id.fragment_container);
    }

    private ViewGroup container() {
        return (ViewGroup) controller.get().findViewById(R.id.fragment_container);
    }

    private LoginPresenter presenter() {
        Object presenter = ReflectionHelpers.callInstanceMethod(MvpBaseFragment.class, fragment(), "getPresenter");
        assertNotNull("the presenter", presenter);
        return (LoginPresenter) presenter;
    }

    private static Object viewOf(LoginPresenter presenter) {
        return ReflectionHelpers.getField(presenter, "view");
    }

    /** Only bytes survive the death of a process. */
    private static Bundle throughBytes(Bundle state) {
        Parcel saved = Parcel.obtain();
        saved.writeBundle(state);
        byte[] bytes = saved.marshall();
        Parcel restored = Parcel.obtain();
        restored.unmarshall(bytes, 0, bytes.length);
        restored.setDataPosition(0);
        return restored.readBundle(LoginActivity.class.getClassLoader());
    }
}
