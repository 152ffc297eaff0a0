package com.example.news.ui.signup;

import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import com.example.news.R;
import com.example.news.ui.main.MainActivity;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;

/** The host injects the Fragment. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 35)
public class DaggerAndroidFragmentTest {
    @Test
    public void opens() {
        ActivityController<MainActivity> controller = Robolectric.buildActivity(MainActivity.class).setup();
        SignupFragment fragment = SignupFragment.newInstance();
        controller.get().getSupportFragmentManager().beginTransaction().replace(R.id.container, fragment).commitNow();
        SignupPresenter presenter = (SignupPresenter) fragment.presenter;

        assertTrue(fragment.isVisible());
        assertSame(fragment, presenter.getView());

        controller.pause().stop().destroy();
        assertNull(presenter.getView());
    }
}
