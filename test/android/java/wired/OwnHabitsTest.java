package com.shop.ui.signup;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import android.widget.TextView;
import com.shop.R;
import com.shop.core.Ledger;
import java.util.Collections;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.Robolectric;
import org.robolectric.RobolectricTestRunner;
import org.robolectric.android.controller.ActivityController;
import org.robolectric.annotation.Config;
import org.robolectric.util.ReflectionHelpers;

/** The heading, the start that happens only once, and the Back handler are all kept. */
@RunWith(RobolectricTestRunner.class)
@Config(sdk = 35)
public class OwnHabitsTest {
    @Test
    public void opens() {
        ActivityController<SignupActivity> controller = Robolectric.buildActivity(SignupActivity.class).setup();
        SignupActivity activity = controller.recreate().get();
        SignupPresenter presenter = ReflectionHelpers.getField(activity, "brain");

        assertTrue(presenter.isTied());
        assertEquals("Signup", activity.<TextView>findViewById(R.id.ribbon).getText().toString());
        assertEquals(1, Collections.frequency(Ledger.SHARED.lines, "signup"));

        activity.onBackPressed();
        assertTrue(activity.isFinishing());

        controller.pause().stop().destroy();
        assertFalse(presenter.isTied());
    }
}
