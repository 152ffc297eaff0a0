package com.example.shop.signup;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import androidx.fragment.app.FragmentManager;
import com.example.shop.MainActivity;
import com.example.shop.R;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;
import org.robolectric.shadows.ShadowLooper;

/** The graph leads to the Fragment, with no argument and under its own title, and Hilt injects it. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 35)
public class HiltTest {
    @Test
    public void opens() {
        ActivityController<MainActivity> controller = Robolectric.buildActivity(MainActivity.class).setup();
        MainActivity activity = controller.get();
        activity.getNavController().navigate(R.id.signupFragment);
        ShadowLooper.idleMainLooper();
        FragmentManager host = activity.getSupportFragmentManager().findFragmentById(R.id.nav_host).getChildFragmentManager();
        SignupFragment fragment = (SignupFragment) host.getPrimaryNavigationFragment();
        SignupPresenter presenter = (SignupPresenter) fragment.presenter;

        assertTrue(fragment.isVisible());
        assertSame(fragment, presenter.getView());
        assertEquals("Signup", activity.getTitle().toString());

        controller.pause().stop().destroy();
        assertNull(presenter.getView());
    }
}
