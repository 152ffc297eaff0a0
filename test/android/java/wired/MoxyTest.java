package com.example.books.ui.signup;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import androidx.fragment.app.FragmentManager;
import com.example.books.BooksApp;
import com.example.books.MainActivity;
import com.example.books.R;
import com.example.books.Screens;
import com.example.books.ui.shelf.ShelfFragment;
import java.util.Set;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.annotation.Config;
import org.robolectric.shadows.ShadowLooper;

/** The router opens the Fragment, Moxy attaches it, and its Back handler leaves it. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 35)
public class MoxyTest {
    @Test
    public void opens() {
        MainActivity activity = Robolectric.buildActivity(MainActivity.class).setup().get();
        FragmentManager fragments = activity.getSupportFragmentManager();
        ((BooksApp) activity.getApplication()).getRouter().navigateTo(Screens.INSTANCE.signup());
        ShadowLooper.idleMainLooper();
        SignupFragment fragment = (SignupFragment) fragments.findFragmentById(R.id.container);

        assertTrue(fragment.isVisible());
        assertEquals(Set.of(fragment), fragment.presenter.getAttachedViews());

        fragment.onBackPressed();
        ShadowLooper.idleMainLooper();
        assertEquals(ShelfFragment.class, fragments.findFragmentById(R.id.container).getClass());
        assertEquals(Set.of(), fragment.presenter.getAttachedViews());
    }
}
