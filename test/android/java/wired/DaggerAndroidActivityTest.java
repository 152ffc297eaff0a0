package com.example.news.ui.signup;

import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;

import androidx.appcompat.app.ActionBar;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;

/** The application injects the Activity, whose toolbar has an Up button. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 35)
public class DaggerAndroidActivityTest {
    @Test
    public void opens() {
        ActivityController<SignupActivity> controller = Robolectric.buildActivity(SignupActivity.class).setup();
        SignupActivity activity = controller.get();
        SignupPresenter presenter = (SignupPresenter) activity.presenter;

        assertSame(activity, presenter.getView());
        assertNotEquals(0, activity.getSupportActionBar().getDisplayOptions() & ActionBar.DISPLAY_HOME_AS_UP);

        controller.pause().stop().destroy();
        assertNull(presenter.getView());
    }
}
