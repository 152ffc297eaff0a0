package com.example.notes.ui.signup;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;

import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;

/** The component injects a presenter, and the toolbar has a title of its own. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 35)
public class DaggerTest {
    @Test
    public void opens() {
        ActivityController<SignupActivity> controller = Robolectric.buildActivity(SignupActivity.class).setup();
        SignupActivity activity = controller.get();

        assertSame(activity, activity.presenter.getView());
        assertEquals("Signup", activity.getSupportActionBar().getTitle());

        controller.pause().stop().destroy();
        assertNull(activity.presenter.getView());
    }
}
