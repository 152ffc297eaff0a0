package com.example.weather.signup;

import static org.junit.Assert.assertNotNull;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;

import org.junit.After;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.koin.core.context.GlobalContext;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;

/** Koin makes the presenter, and the toolbar is set. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 35)
public class KoinTest {
    // Koin outlives a test's Application, and refuses to start twice.
    @After
    public void stopKoin() {
        GlobalContext.INSTANCE.stopKoin();
    }

    @Test
    public void opens() {
        ActivityController<SignupActivity> controller = Robolectric.buildActivity(SignupActivity.class).setup();
        SignupActivity activity = controller.get();
        SignupPresenter presenter = (SignupPresenter) activity.getPresenter();

        assertSame(activity, presenter.getView());
        assertNotNull(activity.getSupportActionBar());

        controller.pause().stop().destroy();
        assertNull(presenter.getView());
    }
}
